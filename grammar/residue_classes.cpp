// The rule for a(m*n + c) becomes one for the n with n mod m == c mod m, with (n - c)/m in the place of n.

#include "grammar/residue_classes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "ast/traverse.hpp"

namespace sigfold {
namespace {

/// A rule in the parameters of the joined one.
struct ClassRule {
  std::vector<Expr> tests;
  Expr body;
  Domain domain;
};

/// By the Chinese remainder theorem, two classes meet just when their residues agree modulo the gcd of their moduli.
bool classes_meet(const Pattern& a, const Pattern& b) {
  return (a.offset - b.offset) % std::gcd(a.multiple, b.multiple) == 0;
}

void check_apart(const Head& later, const Head& earlier) {
  if (later.patterns.size() != earlier.patterns.size()) {
    fail(Problem::BadInput,
         fmt::format("`{}` takes {} in its other rule", later.name, counted(earlier.patterns.size(), "argument")),
         later.span);
  }
  if (!std::ranges::equal(later.patterns, earlier.patterns, classes_meet)) return;
  fail(Problem::BadInput,
       fmt::format("`{}` and `{}` are rules for some of the same terms", text_of(earlier.span), text_of(later.span)),
       later.span, "give each residue class one rule, as in `a(2n) = …; a(4n + 1) = …; a(4n + 3) = …`");
}

ClassRule in_parameters(const Equation& rule, const std::vector<Pattern>& parameters) {
  ClassRule result;
  Substitution solved;
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    const auto& [name, offset, span, multiple] = rule.head.patterns[i];
    const Expr parameter = make_variable(parameters[i].name, span);
    solved[name] = make_offset(parameter, -offset);
    if (multiple == 1) continue;
    const Expr modulus = make_integer(multiple, span);
    const Expr residue = make_integer((offset % multiple + multiple) % multiple, span);
    solved[name] = make_binary(Op::Divide, solved[name], modulus, span);
    result.tests.push_back(make_binary(Op::Equal, make_binary(Op::Mod, parameter, modulus, span), residue, span));
  }
  result.body = substitute(rule.body, solved);
  for (const Expr& clause : rule.domain) result.domain.push_back(substitute(clause, solved));
  return result;
}

}  // namespace

bool is_for_a_residue_class(const Head& head) {
  return std::ranges::any_of(head.patterns, [](const Pattern& pattern) { return pattern.multiple != 1; });
}

Equation joined_over_classes(const std::vector<const Equation*>& rules) {
  constexpr std::size_t kMostClasses = 256;  // each nests the joined rule one level deeper
  if (rules.size() > kMostClasses) {
    fail(Problem::BadInput, fmt::format("a function can have at most {} rules for residue classes", kMostClasses),
         rules[kMostClasses]->head.span);
  }
  for (std::size_t later = 1; later < rules.size(); ++later) {
    for (std::size_t earlier = 0; earlier < later; ++earlier) check_apart(rules[later]->head, rules[earlier]->head);
  }
  Equation joined{rules.front()->head, nullptr, {}};
  for (Pattern& parameter : joined.head.patterns) parameter = {parameter.name, 0, parameter.span};
  const Span& span = joined.head.span;
  std::vector<Expr> covered(rules.size());
  for (std::size_t i = rules.size(); i-- > 0;) {
    auto [tests, body, domain] = in_parameters(*rules[i], joined.head.patterns);
    joined.body =
        joined.body ? make_apply(Op::If, {make_chain_of(Op::And, tests, span), body, joined.body}, span) : body;
    domain.insert(domain.begin(), tests.begin(), tests.end());
    covered[i] = make_chain_of(Op::And, domain, span);
  }
  joined.domain = {make_chain_of(Op::Or, covered, span)};
  return joined;
}

}  // namespace sigfold
