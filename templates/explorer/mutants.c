/* The switch that planted faults ask. A program's mode says which one is on, and its features which it reached. */
#include "explorer.h"

enum { MAX_MUTANTS = 1 << 14, MUTANT_FEATURE = 7 };

static unsigned char mutants_reached[MAX_MUTANTS];
static int active_mutant, last_mutant_reached;

int askeleton_mutant(int id) {
  mutants_reached[id % MAX_MUTANTS] = 1;
  if (id > last_mutant_reached) last_mutant_reached = id % MAX_MUTANTS;
  /* A static variable keeps its first value for all later programs, so no fault may touch that. */
  return id == active_mutant && !statics_are_being_kept();
}

void mutants_begin_program(int mode) {
  for (; last_mutant_reached > 0; last_mutant_reached--) mutants_reached[last_mutant_reached] = 0;
  active_mutant = mode >> MODE_MUTANT_SHIFT;
}

void mutants_reply(void) {
  for (int id = 1; id <= last_mutant_reached; id++) {
    if (mutants_reached[id]) reply_number(id << 4 | MUTANT_FEATURE);
  }
}
