// Saves the meanings that a group replaces, and restores them at its end.

#include "grammar/tex/macro_table.hpp"

#include <algorithm>
#include <ranges>

namespace sigfold::tex {

Assigned MacroTable::find(const std::string& name) const {
  const auto found = slots_.find(name);
  return found == slots_.end() ? Assigned{} : found->second.meaning;
}

Assigned MacroTable::find(const Token& token) const {
  return token.kind != Lexeme::Command || token.frozen ? Assigned{} : find(token.text);
}

std::string_view MacroTable::acts_as(const Token& token) const {
  const Macro* macro = find(token).macro.get();
  if (macro == nullptr) return token.text;
  return macro->origin == Macro::Origin::Alias ? std::string_view(macro->body.front().text) : "";
}

void MacroTable::assign(const std::string& name, Assigned meaning, Reach reach) {
  Slot& slot = slots_[name];
  const std::size_t level = reach == Reach::Global ? 0 : groups_.size();
  if (level > 0 && slot.level != level) groups_.back().push_back({name, slot});
  slot = {std::move(meaning), level};
}

void MacroTable::close_group(UndecidedDepth undecided) {
  for (Saved& saved : std::views::reverse(groups_.back())) {
    Slot& slot = slots_[saved.name];
    if (slot.level == 0) continue;
    UndecidedDepth& restored = saved.slot.meaning.undecided;
    if (slot.meaning.undecided < undecided) restored = std::max(restored, undecided);
    slot = std::move(saved.slot);
  }
  groups_.pop_back();
}

}  // namespace sigfold::tex
