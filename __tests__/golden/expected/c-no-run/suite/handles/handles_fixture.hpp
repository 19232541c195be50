// What the tests of handles.c need. askeleton regenerates this file.
#ifndef ASKELETON_HANDLES_FIXTURE
#define ASKELETON_HANDLES_FIXTURE

#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "askeleton_bridge.h"
#include "askeleton_test.hpp"

// Types of handles.c that C++ cannot take from a header.
struct account;
struct counter;
struct list;
typedef char* text;
struct list {
  int* items;
  size_t used;
};
struct account {
  int public_;
  int class_;
};

extern "C" {
int account_rank(const struct account*);
int counter_open(counter**, int);
void counter_add(counter*, short);
long counter_value(const counter*);
void counter_close(counter*);
void list_init(list*);
int list_append(list*, int);
int list_last(const list*);
void list_destroy(list*);
text text_new(const char*);
text text_append(text, char);
void text_free(text);
int sensor_or_default(int);
int sensor_is_hot();
}

// What only C can see, through handles_bridge.c.
namespace bridge {
extern struct account* (&as_account)(void*) ASKELETON_BRIDGED(as_account);
}  // namespace bridge

ASKELETON_SAME_SIZE(list, list)
ASKELETON_SAME_SIZE(struct account, struct_account)

ASKELETON_STRUCT(struct account) {
  ASKELETON_MEMBER(public_);
  ASKELETON_MEMBER(class_);
}

#endif
