/* What state.c and the files that know the program's memory ask of each other. */
#ifndef ASKELETON_STATE_H
#define ASKELETON_STATE_H

#include "explorer.h"

static uint64_t state_fingerprint(const slot *held, int count);
/* Leaves out the words that are the same in `unchanged`, if that is not null. */
static uint64_t state_of_range(memory_range range, const char *unchanged);

/* heap.c. A place is a block's turn among the allocations and an offset, or 0 outside any block. */
static uint64_t heap_place_of(const void *address);
static uint64_t heap_state(void);

/* globals.c */
static uint64_t globals_state(void);

/* coverage.c */
static uint64_t mixed(uint64_t value);
static int looks_like_address(int64_t value);

#endif
