/* What the tests of src/shipping.c need. askeleton regenerates this file. */
#ifndef ASKELETON_SHIPPING_FIXTURE
#define ASKELETON_SHIPPING_FIXTURE

#include "askeleton_types.h"

/* The code under test is compiled here, so that the tests see all that it declares. */
#include "src/shipping.c"

#include "askeleton_test.h"

ASKELETON_ENUM(as_Zone, Zone, ZONE_LOCAL, ZONE_NATIONAL, ZONE_ABROAD);

#endif
