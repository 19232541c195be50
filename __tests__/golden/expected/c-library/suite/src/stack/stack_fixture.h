/* What the tests of src/stack.c need. askeleton regenerates this file. */
#ifndef ASKELETON_STACK_FIXTURE
#define ASKELETON_STACK_FIXTURE

#include "askeleton_types.h"

/* The code under test is compiled here, so that the tests see all that it declares. */
#include "src/stack.c"

#include "askeleton_test.h"

#endif
