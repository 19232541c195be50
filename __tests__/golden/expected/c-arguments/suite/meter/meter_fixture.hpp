// What the tests of meter.c need. askeleton regenerates this file.
#ifndef ASKELETON_METER_FIXTURE
#define ASKELETON_METER_FIXTURE

#include <stdio.h>
#include <string.h>

#include "askeleton_bridge.h"
#include "askeleton_test.hpp"

// Types of meter.c that C++ cannot take from a header.
struct Reading;
enum Unit {
  UNIT_WATT = 0,
  UNIT_KILOWATT = 1,
};
struct Reading {
  int value;
  Unit unit;
};

extern "C" {
int meter_adjusted(Reading);
int meter_peak(const int*, size_t, size_t*);
int meter_label(char*, size_t, const char*);
void meter_print(FILE*, int);
int meter_sample(int (*)(int), int);
int meter_share(int, int);
extern int meter_offset;
}

ASKELETON_SAME_SIZE(Reading, Reading)

ASKELETON_ENUM(Unit) {
  ASKELETON_ENUMERATORS(UNIT_WATT, UNIT_KILOWATT);
}

ASKELETON_STRUCT(Reading) {
  ASKELETON_MEMBER(value);
  ASKELETON_MEMBER(unit);
}

#endif
