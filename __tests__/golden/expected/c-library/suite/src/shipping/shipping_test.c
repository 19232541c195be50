/* Plain C tests of src/shipping.c. Each scenario runs once for each of its cases in shipping.cfg.
   askeleton regenerates this file: edit the cases, not the code. */
#include "shipping_fixture.h"

TEST_SCENARIO(shipping_cost) {
  const int result = shipping_cost(IN(int, "weight"), IN(Zone, "zone", as_Zone));

  EXPECT("expected", result);
}
