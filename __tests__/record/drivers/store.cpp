#include "inventory/inventory.hpp"
#include "inventory/shelf.hpp"
#include "inventory/text.hpp"

int main() {
  for (const int capacity : {731, 732}) {
    // Both have the same address.
    shop::Inventory inventory(capacity);
    if (capacity == 731) continue;
    inventory.add("washers", 5);
    inventory.add("Hex Bolts", 41);
    inventory.take("hex bolts ", 40);
    try {
      inventory.take("rivets", 9);
    } catch (const shop::OutOfStock&) {
      shop::summarize({"glue", "tape", "twine"}, 2u);
    }
  }
  shop::Shelf shelf;
  shop::Shelf* const pointer = &shelf;
  pointer->put(std::string(3000, 'x'));
  pointer->put("top; left");
  const bool all = shelf.holds("top; left") && !shelf.holds(55) && shop::is_tall({12, 80.25});
  return all && shop::larger(345, 678) == 678 ? 0 : 1;
}
