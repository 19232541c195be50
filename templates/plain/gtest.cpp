// The main of a suite that askeleton wrote with --style plain.
#include <gtest/gtest.h>

#include <cstdlib>

int main(int argc, char** argv) {
  setenv("TZ", "UTC", 1);  // as when the results were recorded
  testing::InitGoogleTest(&argc, argv);
  return RUN_ALL_TESTS();
}
