// What the tests of values.c need. askeleton regenerates this file.
#ifndef ASKELETON_VALUES_FIXTURE
#define ASKELETON_VALUES_FIXTURE

#include <math.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/types.h>

#include "askeleton_bridge.h"
#include "askeleton_test.hpp"

// Types of values.c that C++ cannot take from a header.
struct flags;
struct label;
struct point;
struct tagged;
enum mode {
  READ = 1,
  WRITE = 2,
  APPEND = 4,
};
struct point {
  int x;
  int y;
};
struct flags {
  unsigned int ready : 1;
  unsigned int level : 3;
};
struct label {
  char text[8];
  double weights[2];
};
struct tagged {
  int tag;
  union {
    int whole;
    float part;
  };
};

extern "C" {
uint64_t twice(uint64_t);
double root(double);
off_t farther(off_t, ssize_t);
bool can_write(enum mode);
point mirrored(point);
unsigned int urgency(const struct flags*);
int whole_of(struct tagged);
size_t label_length(const struct label*);
bool halve(int, int*);
void swap(int*, int*);
long sum(const short*, size_t);
long trace(const short[2][2]);
unsigned int checksum(const void*, size_t);
int greet(char*, size_t, const char*);
size_t span(const char*, const char*);
int count_options(int, char**);
int first_byte(FILE*);
void write_line(FILE*, int);
int apply(int (*)(int), int);
void discard(void*, void (*)(void*), int);
const short* first_of(int, int*);
int total_of(int, ...);
int say(const char*, ...);
int scaled(short);
const char* awkward(int);
int old_style(int, int);
extern int calls;
}

// What only C can see, through values_bridge.c.
namespace bridge {
extern int (&hidden)(int) ASKELETON_BRIDGED(hidden);
extern int& scale ASKELETON_BRIDGED(scale);
}  // namespace bridge

ASKELETON_SAME_SIZE(point, point)
ASKELETON_SAME_SIZE(struct flags, struct_flags)
ASKELETON_SAME_SIZE(struct label, struct_label)
ASKELETON_SAME_SIZE(struct tagged, struct_tagged)

ASKELETON_ENUM(enum mode) {
  ASKELETON_FLAGS(READ, WRITE, APPEND);
}

ASKELETON_STRUCT(point) {
  ASKELETON_MEMBER(x);
  ASKELETON_MEMBER(y);
}

ASKELETON_STRUCT(struct flags) {
  ASKELETON_BIT_FIELD(ready);
  ASKELETON_BIT_FIELD(level);
}

ASKELETON_STRUCT(struct label) {
  ASKELETON_MEMBER(text);
  ASKELETON_MEMBER(weights);
}

ASKELETON_STRUCT(struct tagged) {
  ASKELETON_MEMBER(tag);
  ASKELETON_UNION_MEMBER(whole);
}

#endif
