/* Fakes of the system calls that reach outside the process. Part of the askeleton runtime.
   A program that uses them is linked with --wrap. Each call is real until a case sets up a fake of any of them. */
#undef _GNU_SOURCE
#define _GNU_SOURCE

#include "askeleton_value_internal.h"

#ifdef __linux__

#include <errno.h>
#include <fcntl.h>
#include <netdb.h>
#include <netinet/in.h>
#include <poll.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <sys/socket.h>

/* No real descriptor is this high, so a call that has no fake fails on these. They still fit an fd_set. */
#define FIRST_DESCRIPTOR 700
#define MOST_ADDRESSES 8

#define FAILURES(...)                         \
  static const int failure_values[] = {0, __VA_ARGS__}; \
  static const askeleton_enum failures = {"ok, " #__VA_ARGS__, failure_values, sizeof failure_values / sizeof(int), sizeof(int), 0}
FAILURES(EPERM, ENOENT, ESRCH, EINTR, EIO, EBADF, EAGAIN, ENOMEM, EACCES, EBUSY, ENODEV, EINVAL, EMFILE, ENOTTY,
         ENOSPC, EPIPE, ENOPROTOOPT, EAFNOSUPPORT, EADDRINUSE, EADDRNOTAVAIL, ENETUNREACH, ECONNABORTED,
         ECONNRESET, EISCONN, ENOTCONN, ETIMEDOUT, ECONNREFUSED, EHOSTUNREACH, EALREADY, EINPROGRESS, EAI_NONAME,
         EAI_AGAIN, EAI_FAIL, EAI_MEMORY);

static int is_faking, next_descriptor;

static void stop_faking(void *unused) {
  (void)unused;
  is_faking = 0;
}

void askeleton_fake_system_call(const char *key, const char *signature) {
  if (!is_faking) {
    next_descriptor = FIRST_DESCRIPTOR;
    askeleton_defer(stop_faking, NULL);
  }
  is_faking = 1;
  askeleton_fake(key, signature);
}

/* ---- Noting a call, and reading its reply. ---- */

typedef askeleton_fake_argument argument;

static void write_number(askeleton_sink *sink, const void *value, const void *type) {
  (void)type;
  askeleton_write_scalar(sink, value, sizeof(long), ASKELETON_SIGNED);
}

#define NUMBER(value) {.count = (size_t)(value), .address = &(long){(long)(value)}, .write = write_number}
#define BYTES(pointer) {.is_pointer = 1, .address = (void *)(pointer), .size = 1, .is_text = 1}
#define STRING(pointer) {.is_pointer = 1, .address = (void *)(pointer), .is_string = 1}
#define UNSEEN(pointer) {.is_pointer = 1, .address = (void *)(pointer)}

typedef struct {
  int failure;              /* 0, or the errno that the case lists */
  askeleton_source *detail; /* the fake's second list, if an item is left in it */
} reply;

static reply answer(const char *signature, const argument *arguments, size_t count) {
  reply given = {0, NULL};
  askeleton_stub *const stub = askeleton_stub_named(signature, strcspn(signature, "(") + 1);
  askeleton_count_call(stub);
  askeleton_serve(NULL, signature, arguments, count);
  if (askeleton_has_result(stub)) {
    const askeleton_source next = askeleton_next(&stub->results, NULL);
    askeleton_read_enum(&next, &given.failure, sizeof given.failure, ASKELETON_SIGNED, &failures);
  }
  if (stub && !given.failure && stub->fills[0] && stub->fills[0]->count > 0) given.detail = stub->fills[0];
  return given;
}

#define ANSWER(signature, ...) \
  answer(signature, (argument[]){__VA_ARGS__}, sizeof((argument[]){__VA_ARGS__}) / sizeof(argument))

static int status_of(reply given, int result) {
  if (!given.failure) return result;
  errno = given.failure;
  return -1;
}

static int number_in(reply given, int otherwise) {
  if (!given.detail) return otherwise;
  const askeleton_source next = askeleton_next(given.detail, NULL);
  askeleton_read_scalar(&next, &otherwise, sizeof otherwise, ASKELETON_SIGNED);
  return otherwise;
}

/* Gives as much of the next text as there is room for. After the last one comes the end of the stream. */
static ssize_t received(reply given, void *buffer, size_t room) {
  size_t length;
  if (!given.detail) return status_of(given, 0);
  const askeleton_source next = askeleton_next(given.detail, NULL);
  const void *const text = askeleton_read_text(&next, 1, 0, &length);
  if (length > room) length = room;
  if (length > 0) memcpy(buffer, text, length);
  return (ssize_t)length;
}

/* Takes all, unless the case lists less. */
static ssize_t sent(reply given, size_t length) {
  const int most = number_in(given, -1);
  if (given.failure) return status_of(given, 0);
  return most >= 0 && (size_t)most < length ? most : (ssize_t)length;
}

static int opened(reply given) { return status_of(given, given.failure ? 0 : next_descriptor++); }

/* The peer has no address. */
static reply from_nowhere(reply given, void *address, const socklen_t *length) {
  if (!given.failure && address && length) memset(address, 0, *length);
  return given;
}

/* ---- The fakes. ---- */

#define FAKE(result, name, parameters, arguments, faked) \
  ASKELETON_WRAPPER(result, name, parameters) { return is_faking ? (faked) : __real_##name arguments; }

FAKE(int, socket, (int domain, int type, int protocol), (domain, type, protocol),
     opened(ANSWER("socket(domain, type, protocol)", NUMBER(domain), NUMBER(type), NUMBER(protocol))))
FAKE(int, connect, (int fd, const void *address, socklen_t length), (fd, address, length),
     status_of(ANSWER("connect(fd, address, length)", NUMBER(fd), UNSEEN(address), NUMBER(length)), 0))
FAKE(int, bind, (int fd, const void *address, socklen_t length), (fd, address, length),
     status_of(ANSWER("bind(fd, address, length)", NUMBER(fd), UNSEEN(address), NUMBER(length)), 0))
FAKE(int, listen, (int fd, int backlog), (fd, backlog),
     status_of(ANSWER("listen(fd, backlog)", NUMBER(fd), NUMBER(backlog)), 0))
FAKE(int, accept, (int fd, void *address, socklen_t *length), (fd, address, length),
     opened(from_nowhere(ANSWER("accept(fd)", NUMBER(fd)), address, length)))
FAKE(int, getsockname, (int fd, void *address, socklen_t *length), (fd, address, length),
     status_of(from_nowhere(ANSWER("getsockname(fd)", NUMBER(fd)), address, length), 0))
FAKE(int, getpeername, (int fd, void *address, socklen_t *length), (fd, address, length),
     status_of(from_nowhere(ANSWER("getpeername(fd)", NUMBER(fd)), address, length), 0))
FAKE(int, shutdown, (int fd, int how), (fd, how), status_of(ANSWER("shutdown(fd, how)", NUMBER(fd), NUMBER(how)), 0))
FAKE(int, setsockopt, (int fd, int level, int name, const void *value, socklen_t length),
     (fd, level, name, value, length),
     status_of(ANSWER("setsockopt(fd, level, name, in value[length], length)", NUMBER(fd), NUMBER(level),
                      NUMBER(name), BYTES(value), NUMBER(length)), 0))
FAKE(ssize_t, recv, (int fd, void *buffer, size_t length, int flags), (fd, buffer, length, flags),
     received(ANSWER("recv(fd, length, flags)", NUMBER(fd), NUMBER(length), NUMBER(flags)), buffer, length))
FAKE(ssize_t, recvfrom, (int fd, void *buffer, size_t length, int flags, void *from, socklen_t *size),
     (fd, buffer, length, flags, from, size),
     received(from_nowhere(ANSWER("recvfrom(fd, length, flags)", NUMBER(fd), NUMBER(length), NUMBER(flags)), from, size),
              buffer, length))
FAKE(ssize_t, read, (int fd, void *buffer, size_t length), (fd, buffer, length),
     received(ANSWER("read(fd, length)", NUMBER(fd), NUMBER(length)), buffer, length))
FAKE(ssize_t, send, (int fd, const void *data, size_t length, int flags), (fd, data, length, flags),
     sent(ANSWER("send(fd, in data[length], length, flags)", NUMBER(fd), BYTES(data), NUMBER(length), NUMBER(flags)),
          length))
FAKE(ssize_t, sendto, (int fd, const void *data, size_t length, int flags, const void *to, socklen_t size),
     (fd, data, length, flags, to, size),
     sent(ANSWER("sendto(fd, in data[length], length, flags)", NUMBER(fd), BYTES(data), NUMBER(length), NUMBER(flags)),
          length))
FAKE(ssize_t, write, (int fd, const void *data, size_t length), (fd, data, length),
     sent(ANSWER("write(fd, in data[length], length)", NUMBER(fd), BYTES(data), NUMBER(length)), length))
FAKE(int, close, (int fd), (fd), status_of(ANSWER("close(fd)", NUMBER(fd)), 0))
FAKE(int, kill, (pid_t process, int number), (process, number),
     status_of(ANSWER("kill(process, number)", NUMBER(process), NUMBER(number)), 0))

ASKELETON_WRAPPER(int, system, (const char *command)) {
  if (!is_faking) return __real_system(command);
  const reply given = ANSWER("system(command)", STRING(command));
  return status_of(given, number_in(given, 0) << 8);
}

ASKELETON_WRAPPER(int, getsockopt, (int fd, int level, int name, void *value, socklen_t *length)) {
  if (!is_faking) return __real_getsockopt(fd, level, name, value, length);
  const reply given = ANSWER("getsockopt(fd, level, name)", NUMBER(fd), NUMBER(level), NUMBER(name));
  const int number = number_in(given, 0);
  if (!given.failure) memset(value, 0, *length);
  if (!given.failure && *length >= sizeof number) memcpy(value, &number, sizeof number);
  return status_of(given, 0);
}

static int control(int fd, int command, void *last) {
  const int takes_number = command == F_SETFL || command == F_SETFD;
  const reply given = ANSWER("fcntl(fd, command, value)", NUMBER(fd), NUMBER(command),
                             NUMBER(takes_number ? (int)(long)last : 0));
  return status_of(given, command == F_GETFL || command == F_GETFD ? number_in(given, 0) : 0);
}

#define FAKE_WITH_LAST(name, second, faked)              \
  ASKELETON_WRAPPER(int, name, (int fd, second command, ...)) {    \
    va_list rest;                                        \
    va_start(rest, command);                             \
    void *const last = va_arg(rest, void *);             \
    va_end(rest);                                        \
    return is_faking ? (faked) : __real_##name(fd, command, last); \
  }

FAKE_WITH_LAST(fcntl, int, control(fd, command, last))
FAKE_WITH_LAST(fcntl64, int, control(fd, command, last))
FAKE_WITH_LAST(ioctl, unsigned long, status_of(ANSWER("ioctl(fd, request)", NUMBER(fd), NUMBER(command)), 0))

/* As many descriptors are ready as the case lists, or else all. None means that the time ran out. */
ASKELETON_WRAPPER(int, poll, (struct pollfd *watched, nfds_t count, int timeout)) {
  if (!is_faking) return __real_poll(watched, count, timeout);
  const reply given = ANSWER("poll(count, timeout)", NUMBER(count), NUMBER(timeout));
  const int ready = (int)sent(given, count);
  for (nfds_t i = 0; i < count; i++) watched[i].revents = (int)i < ready ? watched[i].events : 0;
  return ready;
}

ASKELETON_WRAPPER(int, select, (int count, fd_set *reading, fd_set *writing, fd_set *failing, struct timeval *timeout)) {
  if (!is_faking) return __real_select(count, reading, writing, failing, timeout);
  const int ready = (int)sent(ANSWER("select(count)", NUMBER(count)), 1);
  if (ready == 0 && reading) FD_ZERO(reading);
  if (ready == 0 && writing) FD_ZERO(writing);
  if (ready >= 0 && failing) FD_ZERO(failing);
  return ready;
}

typedef struct {
  struct addrinfo entry;
  struct sockaddr_in6 address;
} found_address;

/* Finds as many addresses as the case lists, and at least one. All are zero. */
ASKELETON_WRAPPER(int, getaddrinfo, (const char *host, const char *port, const struct addrinfo *hints, struct addrinfo **first)) {
  if (!is_faking) return __real_getaddrinfo(host, port, hints, first);
  const int family = hints ? hints->ai_family : AF_UNSPEC;
  const reply given = ANSWER("getaddrinfo(host, port, family)", STRING(host), STRING(port), NUMBER(family));
  if (given.failure) return given.failure;
  const int listed = number_in(given, 1);
  const int count = listed < 1 ? 1 : listed < MOST_ADDRESSES ? listed : MOST_ADDRESSES;
  found_address *const found = (found_address *)calloc((size_t)count, sizeof *found);
  if (!found) return EAI_MEMORY;
  for (int i = 0; i < count; i++) {
    struct addrinfo *const entry = &found[i].entry;
    entry->ai_family = found[i].address.sin6_family = family == AF_INET6 ? AF_INET6 : AF_INET;
    entry->ai_socktype = hints && hints->ai_socktype ? hints->ai_socktype : SOCK_STREAM;
    entry->ai_addr = (struct sockaddr *)&found[i].address;
    entry->ai_addrlen = family == AF_INET6 ? sizeof(struct sockaddr_in6) : sizeof(struct sockaddr_in);
    entry->ai_next = i + 1 < count ? &found[i + 1].entry : NULL;
  }
  *first = &found->entry;
  return 0;
}

ASKELETON_WRAPPER(void, freeaddrinfo, (struct addrinfo *first)) {
  if (is_faking) free(first);
  else __real_freeaddrinfo(first);
}

#endif
