#pragma once

#include <string>
#include <vector>

namespace shop {

struct Size {
  int width;
  double height;
};

// All of it is inline, and the compiler writes its constructor.
class Shelf {
 public:
  virtual ~Shelf() = default;
  virtual void put(std::string label) { labels_.push_back(std::move(label)); }
  bool holds(int place) const { return place < static_cast<int>(labels_.size()); }
  bool holds(const std::string& label) const {
    for (const std::string& each : labels_) {
      if (each == label) return true;
    }
    return false;
  }

 private:
  std::vector<std::string> labels_;
};

inline bool is_tall(const Size& size) { return size.height > size.width; }

template <class Number>
Number larger(Number first, Number second) {
  return first < second ? second : first;
}

inline int larger_side(int width, int height) { return larger(width, height); }

}  // namespace shop
