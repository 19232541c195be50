// What the tests of meter.c need. askeleton regenerates this file.
#ifndef ASKELETON_METER_FIXTURE
#define ASKELETON_METER_FIXTURE

#include <stdio.h>
#include <string.h>

#include "askeleton_test.hpp"

extern "C" {
int meter_label(char*, size_t, const char*);
void meter_print(FILE*, int);
int meter_share(int, int);
}

#endif
