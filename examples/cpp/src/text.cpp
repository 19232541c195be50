#include "inventory/text.hpp"

namespace shop {

std::string normalize(const std::string& name) {
  const auto first = name.find_first_not_of(' ');
  if (first == std::string::npos) {
    return "";
  }
  std::string result = name.substr(first, name.find_last_not_of(' ') - first + 1);
  for (char& letter : result) {
    if (letter >= 'A' && letter <= 'Z') {
      letter = static_cast<char>(letter - 'A' + 'a');
    }
  }
  return result;
}

std::string summarize(const std::vector<std::string>& names, std::optional<unsigned> limit) {
  if (names.empty()) {
    return "nothing";
  }
  if (limit == 0u) {
    return std::to_string(names.size()) + " in all";
  }
  std::string phrase = names.front();
  for (std::size_t shown = 1; shown < names.size(); ++shown) {
    if (limit == shown) {
      return phrase + " and " + std::to_string(names.size() - shown) + " more";
    }
    phrase += ", " + names[shown];
  }
  return phrase;
}

}  // namespace shop
