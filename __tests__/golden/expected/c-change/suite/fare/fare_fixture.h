/* What the tests of fare.c need. askeleton regenerates this file. */
#ifndef ASKELETON_FARE_FIXTURE
#define ASKELETON_FARE_FIXTURE

#include "askeleton_types.h"

/* The code under test is compiled here, so that the tests see all that it declares. */
#include "fare.c"

#include "askeleton_test.h"

#endif
