/* Has the kernel refuse what the checks should already have stopped. */
#define _GNU_SOURCE

#include "guard.h"

#ifdef __linux__

#include <fcntl.h>
#include <linux/capability.h>
#include <stdint.h>
#include <sys/syscall.h>
#include <unistd.h>

/* Spelled out, since the installed kernel headers are often older than the running kernel. */
enum { CREATE_RULESET = 444, ADD_RULE = 445, RESTRICT_SELF = 446, ASK_VERSION = 1, RULE_PATH_BENEATH = 1 };
enum {
  WRITE_FILE = 1 << 1,
  REMOVE_AND_MAKE = 0x1ff << 4,
  MAKE_DEVICE = 1 << 6 | 1 << 11,
  MOVE_BETWEEN_FOLDERS = 1 << 13, /* since version 2 */
  TRUNCATE = 1 << 14,             /* since version 3 */
  SOCKETS_AND_SIGNALS = 3         /* scopes, since version 6 */
};

struct ruleset {
  uint64_t file_access, network_access, scopes;
};

struct __attribute__((packed)) path_rule {
  uint64_t access;
  int32_t descriptor;
};

/* Root keeps only its way past file permissions, which a checkout of another owner needs. */
void askeleton_guard_drop_capabilities(void) {
  struct __user_cap_header_struct header = {_LINUX_CAPABILITY_VERSION_3, 0};
  struct __user_cap_data_struct held[2] = {{0, 0, 0}, {0, 0, 0}}, kept[2] = {{0, 0, 0}, {0, 0, 0}};
  if (syscall(SYS_capget, &header, held) != 0) return;
  kept[0].permitted = kept[0].effective = held[0].effective & (1u << CAP_DAC_OVERRIDE);
  syscall(SYS_capset, &header, kept);
}

static void allow(int ruleset, const char *path, uint64_t access) {
  const struct path_rule rule = {access, open(path, O_PATH | O_CLOEXEC)};
  if (rule.descriptor < 0) return;
  syscall(ADD_RULE, ruleset, RULE_PATH_BENEATH, &rule, 0);
  close(rule.descriptor);
}

void askeleton_guard_apply_landlock(void) {
  const long version = syscall(CREATE_RULESET, NULL, (size_t)0, ASK_VERSION);
  if (version < 1) return;
  const uint64_t writing = WRITE_FILE | (version >= 3 ? TRUNCATE : 0);
  const uint64_t everything = writing | REMOVE_AND_MAKE | (version >= 2 ? MOVE_BETWEEN_FOLDERS : 0);
  const struct ruleset handled = {everything, 0, version >= 6 ? SOCKETS_AND_SIGNALS : 0};
  const int ruleset = (int)syscall(CREATE_RULESET, &handled, sizeof handled, 0);
  if (ruleset < 0) return;

  const char *path;
  for (size_t i = 0; (path = askeleton_guard_folder(i)); i++) allow(ruleset, path, everything & ~(uint64_t)MAKE_DEVICE);
  for (size_t i = 0; (path = askeleton_guard_harmless_device(i)); i++) allow(ruleset, path, writing);
  syscall(RESTRICT_SELF, ruleset, 0);
  close(ruleset);
}

#else

void askeleton_guard_drop_capabilities(void) {}
void askeleton_guard_apply_landlock(void) {}

#endif
