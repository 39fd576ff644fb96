// Tries ever smaller programs for as long as the fault stays.

#include "tests/soundness/shrink.hpp"

#include <algorithm>

#include "ast/print/text.hpp"
#include "ast/traverse.hpp"
#include "tests/soundness/checks.hpp"

namespace sigfold::soundness {
namespace {

/// Every tree that has 0, 1 or one of its own operands in the place of one node. Many are not well formed.
std::vector<Expr> smaller_trees(const Expr& expr) {
  if (expr->operands.empty()) return {};
  std::vector<Expr> trees{make_integer(0), make_integer(1)};
  trees.insert(trees.end(), expr->operands.begin(), expr->operands.end());
  if (expr->kind == Kind::Chain && expr->operands.size() > 2) trees.push_back(chain_prefix(expr, expr->links.size()));
  for (std::size_t i = 0; i < expr->operands.size(); ++i) {
    for (const Expr& smaller : smaller_trees(expr->operands[i])) {
      std::vector<Expr> operands = expr->operands;
      operands[i] = smaller;
      trees.push_back(with_operands(expr, std::move(operands)));
    }
  }
  return trees;
}

/// Records the text of the program under each change in turn, and leaves the program as it was.
class Variants {
 public:
  explicit Variants(Program program) : program_(std::move(program)) {}

  std::vector<std::string> texts() && {
    without_each(program_.claims);
    without_each(program_.definitions);
    for (Definition& definition : program_.definitions) {
      without_each(definition.domain);
      with_smaller(definition.body);
    }
    for (Claim& claim : program_.claims) {
      without_each(claim.domain);
      with_smaller(claim.condition);
    }
    std::ranges::stable_sort(texts_, {}, &std::string::size);
    return std::move(texts_);
  }

 private:
  template <class Item>
  void without_each(std::vector<Item>& items) {
    const std::vector<Item> all = items;
    for (std::ptrdiff_t i = 0; i < std::ssize(all); ++i) {
      items.erase(items.begin() + i);
      record();
      items = all;
    }
  }

  void with_smaller(Expr& expr) {
    const Expr original = expr;
    for (const Expr& smaller : smaller_trees(original)) {
      expr = smaller;
      record();
    }
    expr = original;
  }

  void record() {
    std::string text;
    for (const Definition& definition : program_.definitions) text += to_text(definition) + "\n";
    for (const Claim& claim : program_.claims) text += to_text(claim) + "\n";
    texts_.push_back(std::move(text));
  }

  Program program_;
  std::vector<std::string> texts_;
};

}  // namespace

std::string shrunk(const std::string& text, const std::function<bool(const std::string&)>& still_fails) {
  for (const std::string& smaller : Variants(read_program(text)).texts()) {
    if (smaller.size() < text.size() && still_fails(smaller)) return shrunk(smaller, still_fails);
  }
  return text;
}

std::optional<std::string> report_on(const std::string& text, Coverage& coverage) {
  std::optional<Fault> fault = fault_in(text, coverage);
  if (!fault) return std::nullopt;
  const auto still_fails = [&](const std::string& smaller) {
    Coverage ignored;
    const std::optional<Fault> found = fault_in(smaller, ignored);
    const bool is_same = found && found->check == fault->check;
    if (is_same) fault = found;
    return is_same;
  };
  const std::string smallest = fault->check == "unreadable" ? text : shrunk(text, still_fails);
  return fault->check + ": " + fault->details + "\n" + smallest;
}

}  // namespace sigfold::soundness
