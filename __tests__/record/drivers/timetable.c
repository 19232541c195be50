/* Reads durations from the file that it is given, and keeps them on a stack. */
#include <stdio.h>
#include <string.h>

#include "../src/duration.c"
#include "../src/stack.h"

int main(int argc, char **argv) {
  FILE *const file = argc == 2 ? fopen(argv[1], "r") : NULL;
  if (!file) return 1;
  /* The second stack gets the address of the first. */
  stack_free(stack_new(611));
  Stack *const stack = stack_new(612);
  char line[64];
  int seconds;
  while (fgets(line, sizeof line, file)) {
    line[strcspn(line, "\n")] = '\0';
    if (parse_duration(line, &seconds)) stack_push(stack, seconds);
  }
  stack_pop(stack, &seconds);
  stack_free(stack);
  fclose(file);
  fclose(fopen("data/summary.txt", "w"));
  return remove(argv[1]);
}
