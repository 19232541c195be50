import type { FrameworkDefinition } from './definition.js';

export const catch2: FrameworkDefinition = {
  title: 'Catch2',
  language: 'c++',
  junitOption: '--reporter junit --out ',
  libraries: [],
  findInMake: `\
# Catch2 3 is a library, and Catch2 2 a header.
LIBS := $(shell $(CXX) $(EXTRA_CPPFLAGS) $(EXTRA_CXXFLAGS) -E -x c++ -include catch2/catch_version_macros.hpp \\
  /dev/null >/dev/null 2>&1 && echo -lCatch2)`,
  findInCmake: `\
if(NOT TARGET Catch2::Catch2)
  find_package(Catch2 REQUIRED)
endif()
set(askeleton_framework Catch2::Catch2)`,
  dependency: {
    headers: ['catch2/catch_session.hpp', 'catch2/catch.hpp'],
    usage: /include\s*[<"](catch2\/|catch(_amalgamated)?\.hpp)|\bCatch2\b/,
    packages: {
      'apt-get': 'catch2',
      dnf: 'catch-devel',
      zypper: 'Catch2-devel',
      pacman: 'catch2',
      apk: 'catch2',
      brew: 'catch2',
    },
  },
};
