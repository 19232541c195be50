/* Makes one good call, and then ends badly in the way that its first argument names. */
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../src/shipping.h"

int main(int argc, char **argv) {
  if (strcmp(argv[1], "crash") == 0) {
    shipping_cost(17, ZONE_LOCAL);
    raise(SIGSEGV);
  } else if (strcmp(argv[1], "hang") == 0) {
    shipping_cost(18, ZONE_NATIONAL);
    pause();
  } else if (strcmp(argv[1], "write") == 0 && argc == 3) {
    shipping_cost(19, ZONE_ABROAD);
    fopen(argv[2], "w");
  } else {
    for (;;) shipping_cost(-77, ZONE_LOCAL);
  }
  return 0;
}
