#ifndef KINDS_H
#define KINDS_H

#include <stddef.h>

enum shade { DARK, DIM, BRIGHT };
typedef enum { READ = 1, WRITE = 2, RUN = 8 } rights;

struct point {
  int x;
  double y;
};

union amount {
  int whole;
  float part;
};

struct token {
  char text[4];
  union {
    int whole;
    float part;
  } amount;
  struct {
    unsigned char bytes[3];
  } raw;
};

typedef struct {
  struct point corners[2];
  short grid[2][2];
  char label[8];
  enum shade shade : 2;
  signed level : 3;
  union amount amount;
  enum { FLAT, ROUND } form;
  const int *weight;
} figure;

struct __attribute__((packed)) frame {
  char tag;
  long value;
};

struct series {
  int *values;
  size_t count;
  size_t capacity;
  char name[6];
  int name_length;
};

struct node {
  int value;
  enum shade shade;
  float ratio;
  struct node *next, *prev;
  void *extra;
};

struct tally {
  int total;
};
extern struct tally shared_tally;

struct heap {
  void *(*allocate)(size_t);
  void (*release)(void *);
};

typedef enum shade (*judge)(const char *text, size_t length, struct point at);

#endif
