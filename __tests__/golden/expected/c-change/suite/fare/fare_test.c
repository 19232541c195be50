/* Plain C tests of fare.c. Each scenario runs once for each of its cases in fare.cfg.
   askeleton regenerates this file: edit the cases, not the code. */
#include "fare_fixture.h"

TEST_SCENARIO(is_child) {
  const int result = is_child(IN(int, "age"));

  EXPECT("expected", result);
}

TEST_SCENARIO(fare) {
  const int result = fare(IN(int, "age"), IN(int, "zones"));

  EXPECT("expected", result);
}

TEST_SCENARIO(fare_is_free) {
  const int result = fare_is_free(IN(int, "age"));

  EXPECT("expected", result);
}
