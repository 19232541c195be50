// What the tests of src/inventory.cpp need. askeleton regenerates this file.
#ifndef ASKELETON_INVENTORY_FIXTURE
#define ASKELETON_INVENTORY_FIXTURE

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "askeleton_test.hpp"

#include "include/inventory/inventory.hpp"
#include "include/inventory/text.hpp"

#endif
