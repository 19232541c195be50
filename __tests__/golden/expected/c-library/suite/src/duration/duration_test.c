/* Plain C tests of src/duration.c. Each scenario runs once for each of its cases in duration.cfg.
   askeleton regenerates this file: edit the cases, not the code. */
#include "duration_fixture.h"

TEST_SCENARIO(parse_duration) {
  int seconds = 0;

  const bool result = parse_duration(IN(const char*, "text"), &seconds);

  EXPECT("expected", result);
  EXPECT("expected.seconds", seconds);
}
