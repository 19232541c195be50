/* Receives the probes for MC/DC. All cases share one table in a file: a byte for each outcome of each decision. */
#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { OUTCOMES_PER_DECISION = 64 };

static unsigned char *shown;

__attribute__((constructor)) static void map_table(void) {
  const char *const path = getenv("ASKELETON_OUTCOMES");
  const int descriptor = path ? open(path, O_RDWR) : -1;
  if (descriptor < 0) return;
  const off_t size = lseek(descriptor, 0, SEEK_END);
  void *const table = mmap(NULL, (size_t)size, PROT_READ | PROT_WRITE, MAP_SHARED, descriptor, 0);
  if (table != MAP_FAILED) shown = table;
  syscall(SYS_close, descriptor); /* `close` may be a fake */
}

void askeleton_decided(int id, unsigned long long outcomes) {
  for (; shown && outcomes; outcomes &= outcomes - 1) {
    shown[id * OUTCOMES_PER_DECISION + __builtin_ctzll(outcomes)] = 1;
  }
}
