// Lists of words that are written as one string, with single spaces between them.

#pragma once

#include <algorithm>
#include <string_view>

namespace sigfold {

bool is_among(std::string_view word, std::string_view list);

template <class Visit>
void for_each_word(std::string_view list, Visit visit) {
  while (!list.empty()) {
    const std::size_t end = std::min(list.find(' '), list.size());
    visit(list.substr(0, end));
    list.remove_prefix(std::min(end + 1, list.size()));
  }
}

}  // namespace sigfold
