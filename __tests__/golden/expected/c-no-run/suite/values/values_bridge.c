/* Compiles values.c as C, and shows its tests what they could not link to. askeleton regenerates this file. */
#define main askeleton_replaced_main
#include "values.c"

#include "askeleton_bridge.h"

ASKELETON_BRIDGE(hidden);
ASKELETON_BRIDGE(scale);
ASKELETON_SIZE(point, point);
ASKELETON_SIZE(struct flags, struct_flags);
ASKELETON_SIZE(struct label, struct_label);
ASKELETON_SIZE(struct tagged, struct_tagged);
