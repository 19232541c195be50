// Names the package that a build or a source lacks.

/** Debian's and Ubuntu's packages, each with the names by which builds, headers and shells ask for it. */
const PACKAGES: Record<string, string> = {
  'autoconf automake libtool': 'autoreconf autoconf autoheader aclocal automake libtoolize',
  'autoconf-archive': 'autoconf-archive',
  autopoint: 'autopoint',
  bison: 'bison yacc',
  cmake: 'cmake',
  flex: 'flex lex',
  gettext: 'gettext msgfmt',
  gperf: 'gperf',
  make: 'make',
  meson: 'meson',
  nasm: 'nasm',
  'ninja-build': 'ninja',
  'pkg-config': 'pkg-config pkgconfig',
  re2c: 're2c',
  'libabsl-dev': 'absl',
  'libarchive-dev': 'archive',
  'libasound2-dev': 'alsa',
  'libboost-all-dev': 'boost',
  'libbrotli-dev': 'brotli brotlidec brotlienc',
  'libbz2-dev': 'bzip2 bz2 bzlib',
  'libc-ares-dev': 'ares cares c-ares',
  'libcap-dev': 'cap capability',
  'libcurl4-openssl-dev': 'curl',
  'libdbus-1-dev': 'dbus dbus-1',
  'libedit-dev': 'edit histedit editline',
  'libeigen3-dev': 'eigen eigen3',
  'libelf-dev': 'elf gelf',
  'libev-dev': 'ev',
  'libevent-dev': 'event event2',
  'libexpat1-dev': 'expat',
  'libffi-dev': 'ffi',
  'libfmt-dev': 'fmt',
  'libfreetype-dev': 'freetype freetype2 ft2build',
  'libfuse3-dev': 'fuse3',
  'libgflags-dev': 'gflags',
  'libgl-dev': 'opengl gl',
  'libglfw3-dev': 'glfw glfw3',
  'libglib2.0-dev': 'glib glib-2.0 gio-2.0 gobject-2.0',
  'libgmp-dev': 'gmp',
  'libgnutls28-dev': 'gnutls',
  'libgoogle-glog-dev': 'glog',
  'libgtest-dev': 'gtest',
  'libgtk-3-dev': 'gtk gtk+-3.0',
  'libhwloc-dev': 'hwloc',
  'libicu-dev': 'icu icu-uc unicode',
  'libjansson-dev': 'jansson',
  'libjpeg-dev': 'jpeg jpeglib',
  'libjson-c-dev': 'json-c',
  'liblz4-dev': 'lz4',
  'liblzma-dev': 'lzma',
  'libmbedtls-dev': 'mbedtls',
  'libncurses-dev': 'curses ncurses ncursesw tinfo term',
  'libnl-3-dev': 'netlink nl-3.0',
  'libonig-dev': 'oniguruma',
  'libpcap-dev': 'pcap',
  'libpcre2-dev': 'pcre2 pcre2-8',
  'libpng-dev': 'png',
  'libpq-dev': 'postgresql pq pq-fe',
  'libprotobuf-dev protobuf-compiler': 'protobuf protoc',
  'libreadline-dev': 'readline',
  'libsdl2-dev': 'sdl2 sdl',
  'libsensors-dev': 'sensors',
  'libsnappy-dev': 'snappy',
  'libsodium-dev': 'sodium',
  'libspdlog-dev': 'spdlog',
  'libsqlite3-dev': 'sqlite3',
  'libssl-dev': 'openssl ssl crypto',
  'libsystemd-dev': 'systemd',
  'libtbb-dev': 'tbb',
  'libudev-dev': 'udev',
  'libunwind-dev': 'unwind',
  'liburing-dev': 'uring',
  'libusb-1.0-0-dev': 'usb-1.0 usb',
  'libuv1-dev': 'uv',
  'libx11-dev': 'x11',
  'libxml2-dev': 'xml2 xml xml-2.0',
  'libyaml-cpp-dev': 'yaml-cpp',
  'libyaml-dev': 'yaml yaml-0.1',
  'libzmq3-dev': 'zmq',
  'libzstd-dev': 'zstd',
  'nlohmann-json3-dev': 'nlohmann nlohmann_json',
  'python3-dev': 'python python3',
  'qt6-base-dev': 'qt6',
  'qtbase5-dev': 'qt5',
  'uuid-dev': 'uuid',
  'zlib1g-dev': 'zlib z',
};

// How CMake, pkg-config, Meson, a shell and Perl say that something is not there.
const NOT_FOUND = [
  /Error.*\n\s*Could NOT find ([\w+-]+)/,
  /Error.*\n\s*(?:.*\n\s*){0,4}?Could not find a package configuration file provided by\s+"([\w+-]+)"/,
  /No package '([\w.+-]+)' found|Package '([\w.+-]+)'(?:, required by '[^']*',)? (?:was )?not found/,
  /ERROR: (?:Dependency|Program|C(?:\+\+)? (?:shared or static )?library) ["']([\w.+-]+)["'].* not found/,
  /([\w+-]+): (?:command )?not found$/m,
  /Could not detect (Ninja)/,
  /Can't exec "([\w+-]+)"/,
];
const UNDEFINED_MACROS: [RegExp, string][] = [
  [/undefined macro: AX_|unexpected token.*\n.*\bAX_/, 'autoconf-archive'],
  [/undefined macro: PKG_|unexpected token.*\n.*\bPKG_/, 'pkg-config'],
  [/undefined macro: (LT_INIT|AC_PROG_LIBTOOL)|'LIBTOOL' is undefined/, 'libtoolize'],
];
const MISSING_HEADER = /^(.+): No such file or directory$|^'(.+)' file not found/;

function packageFor(name: string): string | undefined {
  const spellings = [name.toLowerCase(), name.toLowerCase().replace(/^lib/, '')];
  return Object.keys(PACKAGES).find((key) =>
    PACKAGES[key]?.split(' ').some((each) => spellings.includes(each)),
  );
}

/** The library or tool whose absence a build system's output complains of. */
export function missingPackageIn(output: string): string | undefined {
  for (const pattern of NOT_FOUND) {
    const name = pattern.exec(output)?.slice(1).find(Boolean);
    if (name) return name;
  }
  // `configure` says it in the author's own words.
  const words = /^configure: error: (.*)/m.exec(output)?.[1]?.match(/[A-Za-z][\w+-]+/g) ?? [];
  return UNDEFINED_MACROS.find(([pattern]) => pattern.test(output))?.[1] ?? words.find(packageFor);
}

export function installAdvice(name: string): string {
  const known = packageFor(name);
  return known
    ? `${name} is missing: \`sudo apt-get install ${known}\` installs it.`
    : `${name} is missing: \`apt-cache search ${name}\` shows its package.`;
}

/** The header that a compiler's message says it cannot find. */
export function missingHeaderIn(message: string): string | undefined {
  return MISSING_HEADER.exec(message)?.slice(1).find(Boolean);
}

/** The compiler's message, and for a missing header of a known package the line that installs it. */
export function withInstallAdvice(message: string): string {
  const name = missingHeaderIn(message)
    ?.replace(/\.\w+$/, '')
    .split('/')
    .find(packageFor);
  return name ? `${message}. ${installAdvice(name)}` : message;
}
