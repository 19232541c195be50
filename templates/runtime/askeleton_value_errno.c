/* errno as a result. Part of the askeleton runtime. */
#include <errno.h>

#include "askeleton_values.h"

void askeleton_clear_errno(void) { errno = 0; }

const char *askeleton_errno_name(void) {
#define NAMED(name) {name, #name}
  static const struct {
    int number;
    const char *name;
  } errors[] = {
      NAMED(EPERM), NAMED(ENOENT), NAMED(ESRCH), NAMED(EINTR), NAMED(EIO), NAMED(ENXIO), NAMED(E2BIG),
      NAMED(ENOEXEC), NAMED(EBADF), NAMED(ECHILD), NAMED(EAGAIN), NAMED(ENOMEM), NAMED(EACCES),
      NAMED(EFAULT), NAMED(EBUSY), NAMED(EEXIST), NAMED(EXDEV), NAMED(ENODEV), NAMED(ENOTDIR),
      NAMED(EISDIR), NAMED(EINVAL), NAMED(ENFILE), NAMED(EMFILE), NAMED(ENOTTY), NAMED(EFBIG),
      NAMED(ENOSPC), NAMED(ESPIPE), NAMED(EROFS), NAMED(EMLINK), NAMED(EPIPE), NAMED(EDOM), NAMED(ERANGE),
      NAMED(EDEADLK), NAMED(ENAMETOOLONG), NAMED(ENOLCK), NAMED(ENOSYS), NAMED(ENOTEMPTY), NAMED(ELOOP),
      NAMED(ENOMSG), NAMED(EPROTO), NAMED(EBADMSG), NAMED(EOVERFLOW), NAMED(EILSEQ), NAMED(ENOTSOCK),
      NAMED(EMSGSIZE), NAMED(EPROTONOSUPPORT), NAMED(ENOTSUP), NAMED(EAFNOSUPPORT), NAMED(EADDRINUSE),
      NAMED(EADDRNOTAVAIL), NAMED(ENETDOWN), NAMED(ENETUNREACH), NAMED(ECONNABORTED), NAMED(ECONNRESET),
      NAMED(ENOBUFS), NAMED(EISCONN), NAMED(ENOTCONN), NAMED(ETIMEDOUT), NAMED(ECONNREFUSED),
      NAMED(EHOSTUNREACH), NAMED(EALREADY), NAMED(EINPROGRESS), NAMED(ECANCELED),
  };
#undef NAMED
  static char digits[16];
  for (size_t i = 0; i < sizeof errors / sizeof *errors; i++) {
    if (errors[i].number == errno) return errors[i].name;
  }
  snprintf(digits, sizeof digits, "%d", errno);
  return digits;
}
