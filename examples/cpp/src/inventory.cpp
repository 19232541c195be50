#include "inventory/inventory.hpp"

#include <algorithm>

#include "inventory/text.hpp"

namespace shop {

Inventory::Inventory(int capacity) : free_space_(capacity) {
  if (capacity <= 0) {
    throw std::invalid_argument("the capacity must be positive");
  }
}

int Inventory::add(const std::string& name, int quantity) {
  const int stored = std::clamp(quantity, 0, free_space_);
  if (stored > 0) {
    stock_[normalize(name)] += stored;
    free_space_ -= stored;
  }
  return stored;
}

void Inventory::take(const std::string& name, int quantity) {
  if (quantity <= 0) {
    return;
  }
  const auto item = stock_.find(normalize(name));
  if (item == stock_.end() || item->second < quantity) {
    throw OutOfStock("not enough " + name);
  }
  item->second -= quantity;
  free_space_ += quantity;
}

std::optional<int> Inventory::quantity_of(const std::string& name) const {
  const auto item = stock_.find(normalize(name));
  if (item == stock_.end()) {
    return std::nullopt;
  }
  return item->second;
}

std::vector<std::string> Inventory::running_low(int threshold) const {
  std::vector<std::string> names;
  for (const auto& [name, quantity] : stock_) {
    if (quantity < threshold) {
      names.push_back(name);
    }
  }
  return names;
}

int Inventory::free_space() const {
  return free_space_;
}

}  // namespace shop
