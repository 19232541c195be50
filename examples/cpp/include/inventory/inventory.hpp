#pragma once

#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace shop {

class OutOfStock : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Counts the items in a store room of limited size. Names ignore case and surrounding spaces.
class Inventory {
 public:
  // Throws std::invalid_argument unless the capacity is positive.
  explicit Inventory(int capacity);

  // Stores as many as fit, and returns how many that was.
  int add(const std::string& name, int quantity);
  // Throws OutOfStock if there are too few.
  void take(const std::string& name, int quantity);

  // Empty for an item that was never stocked.
  std::optional<int> quantity_of(const std::string& name) const;
  // The items of which fewer than `threshold` are left, in alphabetical order.
  std::vector<std::string> running_low(int threshold = 3) const;
  int free_space() const;

 private:
  int free_space_;
  std::map<std::string, int> stock_;
};

}  // namespace shop
