/* Compiles meter.c as C, and shows its tests what they could not link to. askeleton regenerates this file. */
#include "meter.c"

#include "askeleton_bridge.h"

ASKELETON_SIZE(Reading, Reading);
