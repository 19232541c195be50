#pragma once

#include <optional>
#include <string>
#include <vector>

namespace shop {

// The name in lower case, without the spaces around it.
std::string normalize(const std::string& name);

// "nuts, bolts and 2 more": at most `limit` of the names, as a phrase.
std::string summarize(const std::vector<std::string>& names, std::optional<unsigned> limit);

}  // namespace shop
