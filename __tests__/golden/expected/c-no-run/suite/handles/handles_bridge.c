/* Compiles handles.c as C, and shows its tests what they could not link to. askeleton regenerates this file. */
#include "handles.c"

#include "askeleton_bridge.h"

ASKELETON_BRIDGE(as_account);
ASKELETON_SIZE(list, list);
ASKELETON_SIZE(struct account, struct_account);
