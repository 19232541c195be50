/* What the tests of src/duration.c need. askeleton regenerates this file. */
#ifndef ASKELETON_DURATION_FIXTURE
#define ASKELETON_DURATION_FIXTURE

#include "askeleton_types.h"

/* The code under test is compiled here, so that the tests see all that it declares. */
#include "src/duration.c"

#include "askeleton_test.h"

#endif
