// The functions of the C library that the runtime can stand in for, through the linker's --wrap.

export interface SystemCall {
  /** The guard refuses it, or it works only on what a refused call makes. The others also work on files. */
  isRefused: boolean;
  /** Those that the search tries. A person may list any that the runtime knows. */
  failures: Failure[];
  /** The second list of its fake: the bytes that it receives, or a number up to `most`. */
  detail?: { name: string; most?: number };
}

/** As Linux numbers them. */
export const FAILURES = {
  EPERM: 1, ENOENT: 2, ESRCH: 3, EINTR: 4, EIO: 5, EBADF: 9, EAGAIN: 11, ENOMEM: 12, EACCES: 13, EBUSY: 16,
  ENODEV: 19, EINVAL: 22, EMFILE: 24, ENOTTY: 25, ENOSPC: 28, EPIPE: 32, ENOPROTOOPT: 92, EAFNOSUPPORT: 97,
  EADDRINUSE: 98, EADDRNOTAVAIL: 99, ENETUNREACH: 101, ECONNABORTED: 103, ECONNRESET: 104, EISCONN: 106,
  ENOTCONN: 107, ETIMEDOUT: 110, ECONNREFUSED: 111, EHOSTUNREACH: 113, EALREADY: 114, EINPROGRESS: 115,
  EAI_NONAME: -2, EAI_AGAIN: -3, EAI_FAIL: -4, EAI_MEMORY: -10,
}; // prettier-ignore

type Failure = keyof typeof FAILURES;

const refused = (failures: Failure[], detail?: SystemCall['detail']): SystemCall => ({
  isRefused: true,
  failures,
  detail,
});
const allowed = (failures: Failure[], detail?: SystemCall['detail']): SystemCall => ({
  isRefused: false,
  failures,
  detail,
});

const OF_STREAM: Failure[] = ['ECONNRESET', 'EAGAIN', 'EINTR', 'ETIMEDOUT', 'EPIPE', 'EIO'];
const DATA = { name: 'data' };
const COUNT = { name: 'count', most: 4096 };
const READY = { name: 'ready', most: 4 };

export const SYSTEM_CALLS = new Map(
  Object.entries({
    socket: refused(['EMFILE', 'EAFNOSUPPORT', 'EACCES']),
    connect: refused([
      'ECONNREFUSED',
      'EINPROGRESS',
      'EHOSTUNREACH',
      'EADDRNOTAVAIL',
      'EALREADY',
      'EISCONN',
      'EAGAIN',
      'EINTR',
      'ETIMEDOUT',
    ]),
    bind: refused(['EADDRINUSE', 'EACCES', 'EADDRNOTAVAIL']),
    listen: refused(['EADDRINUSE']),
    accept: refused(['EAGAIN', 'EINTR', 'ECONNABORTED', 'EMFILE']),
    getsockname: refused(['EBADF']),
    getpeername: refused(['ENOTCONN']),
    shutdown: refused(['ENOTCONN']),
    setsockopt: refused(['EINVAL', 'ENOPROTOOPT']),
    getsockopt: refused(['EINVAL', 'ENOPROTOOPT'], { name: 'value', most: 65535 }),
    getaddrinfo: refused(['EAI_NONAME', 'EAI_AGAIN', 'EAI_FAIL', 'EAI_MEMORY'], { name: 'count', most: 3 }),
    recv: refused(OF_STREAM, DATA),
    recvfrom: refused(OF_STREAM, DATA),
    send: refused(OF_STREAM, COUNT),
    sendto: refused(OF_STREAM, COUNT),
    ioctl: refused(['EINVAL', 'ENOTTY', 'EBUSY', 'EINTR', 'ENODEV']),
    kill: refused(['ESRCH', 'EPERM']),
    system: refused(['ENOMEM'], { name: 'status', most: 255 }),
    read: allowed(OF_STREAM, DATA),
    write: allowed([...OF_STREAM, 'ENOSPC'], COUNT),
    close: allowed(['EIO', 'EINTR']),
    fcntl: allowed(['EBADF'], { name: 'flags', most: 65535 }),
    poll: allowed(['ENOMEM', 'EINTR'], READY),
    select: allowed(['EBADF', 'EINTR'], READY),
  }),
);

/** What a test calls to set up a fake of one. */
export const SYSTEM_CALL_SET_UP = 'askeleton_fake_system_call';
export const ALLOCATION_SET_UP = 'askeleton_fail_allocation';

/** What the linker must send to the runtime, once a test calls the function that sets it up. */
export const WRAPPED_BY_SET_UP = {
  [SYSTEM_CALL_SET_UP]: [...SYSTEM_CALLS.keys(), 'fcntl64', 'freeaddrinfo'],
  [ALLOCATION_SET_UP]: ['malloc', 'calloc', 'realloc', 'strdup', 'strndup'],
};
