import { expect, test } from 'vitest';
import { installAdvice, missingPackageIn, withInstallAdvice } from '../../src/lib/project/packages.js';

test.each([
  ['CMake Error at Find.cmake:230 (message):\n  Could NOT find ZLIB (missing: ZLIB_LIBRARY)', 'zlib1g-dev'],
  ["--   Package 'libsystemd', required by 'virtual:world', not found", 'libsystemd-dev'],
  ['meson.build:4:0: ERROR: Dependency "glib-2.0" not found, tried pkgconfig', 'libglib2.0-dev'],
  ['configure: error: cannot find required curses/ncurses library', 'libncurses-dev'],
  ['./autogen.sh: 2: autoreconf: not found', 'autoconf automake libtool'],
  ['configure.ac:9: error: possibly undefined macro: AX_PTHREAD', 'autoconf-archive'],
])('names the package in %j', (output, name) => {
  expect(installAdvice(missingPackageIn(output) ?? '')).toContain(`\`sudo apt-get install ${name}\``);
});

test('an optional package is not blamed for another failure', () => {
  expect(missingPackageIn('CMake Error: name a board\n-- Could NOT find Doxygen')).toBeUndefined();
});

test('names the package of a header, where it knows one', () => {
  expect(withInstallAdvice("'openssl/ssl.h' file not found")).toContain('apt-get install libssl-dev');
  expect(withInstallAdvice('mine.h: No such file or directory')).toBe('mine.h: No such file or directory');
});
