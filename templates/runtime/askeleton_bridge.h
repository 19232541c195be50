/* Lets a C++ test use what only a C source can see. Part of the askeleton runtime. */
#ifndef ASKELETON_BRIDGE_H
#define ASKELETON_BRIDGE_H

#ifndef __cplusplus

#define ASKELETON_BRIDGE(name) __typeof__(name) *const askeleton_bridged_##name = &name
#define ASKELETON_SIZE(type, id) const unsigned long askeleton_size_of_##id = sizeof(type)

#else

#include <stdio.h>
#include <stdlib.h>

/* To the linker, a reference is the pointer that the bridge defines. */
#define ASKELETON_BRIDGED(name) __asm__("askeleton_bridged_" #name)

/* A fixture's copy of a type that has changed since would corrupt memory, so the tests refuse to start. */
#define ASKELETON_SAME_SIZE(type, id)                                                       \
  extern "C" const unsigned long askeleton_size_of_##id;                                    \
  __attribute__((constructor)) static void askeleton_check_size_of_##id() {                 \
    if (sizeof(type) == askeleton_size_of_##id) return;                                     \
    fputs(__FILE__ ": " #type " has changed. Run askeleton to regenerate this file.\n", stderr); \
    exit(EXIT_FAILURE);                                                                     \
  }

#endif

#endif
