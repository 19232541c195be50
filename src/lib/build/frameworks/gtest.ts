import type { FrameworkDefinition } from './definition.js';

export const googleTest: FrameworkDefinition = {
  title: 'GoogleTest',
  language: 'c++',
  junitOption: '--gtest_output=xml:',
  libraries: ['-lgtest', '-pthread'],
  findInCmake: `\
if(NOT TARGET GTest::gtest AND NOT TARGET gtest)
  find_package(GTest REQUIRED)
endif()
foreach(candidate GTest::GTest gtest GTest::gtest)
  if(TARGET \${candidate})
    set(askeleton_framework \${candidate})
  endif()
endforeach()`,
  dependency: {
    headers: ['gtest/gtest.h'],
    usage: /include\s*[<"]g(test|mock)\/|\bGTest\b|\bgoogletest\b|\bgtest_main\b|-lgtest\b/,
    packages: {
      'apt-get': 'libgtest-dev',
      dnf: 'gtest-devel',
      zypper: 'gtest',
      pacman: 'gtest',
      apk: 'gtest-dev',
      brew: 'googletest',
    },
  },
};
