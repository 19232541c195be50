import type { FrameworkDefinition } from './definition.js';

export const boostTest: FrameworkDefinition = {
  title: 'Boost.Test',
  language: 'c++',
  junitOption: '--logger=HRF,test_suite --logger=JUNIT,all,',
  libraries: ['-lboost_unit_test_framework'],
  findInCmake: `\
if(NOT TARGET Boost::unit_test_framework)
  find_package(Boost REQUIRED COMPONENTS unit_test_framework)
endif()
set(askeleton_framework Boost::unit_test_framework)`,
  dependency: {
    headers: ['boost/test/unit_test.hpp'],
    usage: /include\s*[<"]boost\/test\/|unit_test_framework/,
    packages: {
      'apt-get': 'libboost-test-dev',
      dnf: 'boost-devel',
      zypper: 'libboost_test-devel',
      pacman: 'boost',
      apk: 'boost-dev',
      brew: 'boost',
    },
  },
};
