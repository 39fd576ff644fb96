// Exact counts by Faulhaber's formula, piece by piece; failing that, bounds from rising majorants of the limits.

#include "analysis/cost/nest.hpp"

#include <algorithm>
#include <span>

#include "eval/algebra/inspect.hpp"
#include "eval/algebra/polynomial.hpp"
#include "eval/facts/facts.hpp"
#include "eval/functions/record.hpp"

namespace sigfold {
namespace {

/// Sums from the innermost loop outward. Where several limits compete, each is the binding one in a piece of its own.
class ExactCounter {
 public:
  ExactCounter(const std::vector<Loop>& nest, const std::vector<std::string>& parameters) : nest_(nest) {
    Facts facts(effort_);
    for (const std::string& parameter : parameters) facts = facts.with({parameter});
    for (const Loop& loop : nest) {
      outside_.push_back(facts);
      facts = facts.with({loop.index, {loop.low}, {loop.high}});
    }
  }

  bool count(std::size_t loops, const Piece& piece) {
    constexpr std::size_t kMostPieces = 400;
    if (loops == 0) {
      pieces.push_back(piece);
      return true;
    }
    if (++visits_ > kMostPieces) return false;
    const Loop& loop = nest_[loops - 1];
    const Facts& facts = outside_[loops - 1];
    std::vector<Form> lows{loop.low};
    std::vector<Form> highs{loop.high};
    Piece outer;
    for (const Form& condition : piece.conditions) {
      if (!mentions(condition, loop.index)) {
        outer.conditions.push_back(condition);
      } else if (!add_limit(condition, loop, facts, lows, highs)) {
        return false;
      }
    }
    const std::optional<std::vector<Form>> terms = polynomial_in(piece.count, loop.index);
    if (!terms || (!loop.repeats && terms->size() > 1)) return false;
    for (std::size_t i = 0; i < lows.size() * highs.size(); ++i) {
      const std::size_t l = i % lows.size();
      const std::size_t h = i / lows.size();
      // Here lows[l] is the greatest and highs[h] the least. Of equal limits the first is taken.
      std::vector<Form> conditions{highs[h] - lows[l]};
      for (std::size_t k = 0; k < lows.size(); ++k) conditions.push_back(lows[l] - lows[k] - (k < l ? 1 : 0));
      for (std::size_t k = 0; k < highs.size(); ++k) conditions.push_back(highs[k] - highs[h] - (k < h ? 1 : 0));
      if (std::any_of(conditions.begin(), conditions.end(), [&](const Form& c) { return facts.positive(-c); }))
        continue;
      // Faulhaber's formula also covers the range that is just empty.
      if (loop.repeats && facts.nonnegative(conditions[0] + 1)) conditions[0] = 0;
      Piece next = outer;
      std::copy_if(conditions.begin(), conditions.end(), std::back_inserter(next.conditions),
                   [&](const Form& c) { return !facts.nonnegative(c); });
      next.count = loop.repeats ? sum_of_polynomial(*terms, lows[l], highs[h]) : piece.count;
      if (!count(loops - 1, next)) return false;
    }
    return true;
  }

  std::vector<Piece> pieces;

 private:
  static bool add_limit(const Form& condition, const Loop& loop, const Facts& facts, std::vector<Form>& lows,
                        std::vector<Form>& highs) {
    if (const std::optional<Linear> line = linear_in(condition, loop.index); line && line->slope.constant()) {
      const bool is_low = *line->slope.constant() > 0;
      const Form limit = -line->rest / line->slope;
      const Form moving = limit - limit.constant_term();
      if (!facts.is_integer(moving)) return false;
      (is_low ? lows : highs).push_back(moving + (is_low ? ceil(limit.constant_term()) : floor(limit.constant_term())));
      return true;
    }
    // A polynomial in the index alone: look for the one index from which on it holds.
    constexpr std::int64_t kLongestSearch = 200;
    if (variables_in(condition).size() != 1 || !loop.low.constant()) return false;
    for (std::int64_t step = 0; step < kLongestSearch; ++step) {
      const std::optional<Rational> value = substitute(condition, loop.index, loop.low + step).constant();
      if (!value) return false;
      if (*value < 0) continue;
      lows.push_back(loop.low + step);
      return facts.with({loop.index, {lows.back()}, {}}).nonnegative(condition);
    }
    return false;
  }

  const std::vector<Loop>& nest_;
  Effort effort_;
  std::vector<Facts> outside_;
  std::size_t visits_ = 0;
};

/// Terms that share their inner loops pay only for the longest run of them. If those loops all grow towards one end
/// of the range, that is the run at that end.
std::vector<Loop> at_longest_runs(std::vector<Loop> nest, const std::vector<std::string>& parameters) {
  for (std::size_t shared = nest.size(); shared-- > 0;) {
    const Loop& loop = nest[shared];
    if (loop.repeats) continue;
    Effort effort;
    Facts facts(effort);
    for (const std::string& parameter : parameters) facts = facts.with({parameter});
    for (const Loop& any : nest) facts = facts.with({any.index, {any.low}, {any.high}});
    const std::span<Loop> inner = std::span(nest).subspan(shared + 1);
    for (const Trend direction : {Trend::Rising, Trend::Falling}) {
      const auto grows = [&](const Loop& other) {
        return !mentions(other.low, loop.index) &&
               (!mentions(other.high, loop.index) || facts.trend(other.high, loop.index) == direction);
      };
      if (!std::ranges::all_of(inner, grows)) continue;
      for (Loop& other : inner)
        other.high = substitute(other.high, loop.index, direction == Trend::Rising ? loop.high : loop.low);
    }
  }
  return nest;
}

Form root_of(const Form& x, const Rational& exponent) { return function(Op::Power, {x, exponent}); }

/// A form at least as large that never falls as a variable grows, all variables being at least 1.
std::optional<Form> majorant(const Form& form, const Facts& facts);

std::optional<Form> majorant(const AtomPtr& atom, const Facts& facts) {
  if (atom->shape == Shape::Variable)
    return facts.nonnegative(Form(atom) - 1) ? std::optional(Form(atom)) : std::nullopt;
  if (atom->free.empty() && atom->shape == Shape::Function && facts.nonnegative(Form(atom))) return Form(atom);
  if (is_indicator(*atom)) return 1;
  if (atom->shape != Shape::Function && atom->shape != Shape::Group) return std::nullopt;
  const Record& record = record_of(atom->op);
  if (record.between) return record.between->greatest;
  if (atom->op == Op::Abs) {
    const std::optional<Form> above = majorant(atom->arguments[0], facts);
    const std::optional<Form> below = majorant(-atom->arguments[0], facts);
    return above && below ? std::optional(*above + *below) : std::nullopt;
  }
  const auto bound_of = [&](const Form& argument) {
    // These are bounded by the sizes of their arguments, so an argument must not be negative.
    const bool takes_size = atom->op == Op::Binomial || atom->op == Op::Gcd || atom->op == Op::Power;
    return takes_size && !facts.nonnegative(argument - (atom->op == Op::Gcd ? 1 : 0)) ? std::nullopt
                                                                                      : majorant(argument, facts);
  };
  std::optional<Form> x = bound_of(atom->arguments.front());
  std::optional<Form> y = atom->arguments.size() > 1 ? bound_of(atom->arguments.back()) : x;
  if (atom->op == Op::Min || atom->op == Op::Gcd) return x ? x : y;
  if (atom->op == Op::Mod) return y;
  if (!x || !y) return std::nullopt;
  if (atom->shape == Shape::Group) return x;
  if (atom->op == Op::Max) return *x + *y;
  if (atom->op == Op::Power && (facts.nonnegative(*x - 1) || y->constant())) return function(Op::Power, {*x, *y});
  return record.majorant != nullptr ? std::optional(record.majorant(*x)) : std::nullopt;
}

std::optional<Form> majorant(const Form& form, const Facts& facts) {
  Form total;
  for (const Term& term : form.terms()) {
    if (facts.nonnegative(-form_of(term))) continue;
    if (const AtomPtr ceiling = form_of({1, term.factors}).atom(); term.coefficient < 0) {
      // -floor(y) = ceil(-y) < -y + 1
      const std::optional<Form> inner =
          ceiling && is_function(*ceiling, Op::Floor) ? majorant(-ceiling->arguments[0], facts) : std::nullopt;
      if (!inner) return std::nullopt;
      total = total - term.coefficient * (*inner + 1);
      continue;
    }
    Form product(term.coefficient);
    for (const auto& [atom, exponent] : term.factors) {
      if ((term.factors.size() > 1 || exponent != 1) && !facts.nonnegative(Form(atom))) return std::nullopt;
      std::optional<Form> bound = exponent > 0 ? majorant(atom, facts) : std::nullopt;
      // A divisor is bounded from below: by itself if it is a constant, or else by 1 or 1/2.
      if (exponent < 0 && atom->free.empty()) bound = Form(atom);
      if (exponent < 0 && !bound && facts.nonnegative(Form(atom) - 1)) bound = 1;
      if (exponent < 0 && !bound && facts.nonnegative(2 * Form(atom) - 1)) bound = Rational(1) / 2;
      if (!bound) return std::nullopt;
      product = product * raised(*bound, exponent);
    }
    total = total + product;
  }
  return total;
}

/// The sum over 1..high of a rising form. For a power a >= 0 it is at most high^(a+1)/(a+1) + high^a.
Form rising_sum(const Form& terms, const std::string& index, const Form& high) {
  Form total;
  for (const Term& term : terms.terms()) {
    Rational degree = 0;
    for (const auto& [atom, exponent] : term.factors) {
      const bool is_root =
          is_function(*atom, Op::Power) && atom->arguments[0] == variable(index) && atom->arguments[1].constant();
      if (is_root || Form(atom) == variable(index))
        degree = degree + (is_root ? atom->arguments[1].constant_term() : 1) * exponent;
    }
    total = total + substitute(form_of(term), index, high) * (degree.is_zero() ? high : high / (degree + 1) + 1);
  }
  return total;
}

}  // namespace

std::optional<std::vector<Piece>> count_exactly(const std::vector<Loop>& nest,
                                                const std::vector<std::string>& parameters) {
  if (std::ranges::any_of(nest, &Loop::is_divisors)) return std::nullopt;
  const std::vector<Loop> longest = at_longest_runs(nest, parameters);
  ExactCounter counter(longest, parameters);
  return counter.count(nest.size(), {{}, 1}) ? std::optional(std::move(counter.pieces)) : std::nullopt;
}

std::optional<Form> count_at_most(const std::vector<Loop>& nest, const std::vector<std::string>& parameters) {
  Effort effort;
  std::vector<Facts> outside{Facts(effort)};
  for (const std::string& parameter : parameters) outside[0] = outside[0].with({parameter, {1}, {}});
  // An index that starts below 1 is shifted, so that every variable is at least 1.
  std::vector<Loop> loops = nest;
  for (std::size_t i = 0; i < loops.size(); ++i) {
    Loop& loop = loops[i];
    // A negative number has the divisors of its size.
    if (loop.is_divisors && !outside.back().nonnegative(loop.high))
      loop.high = outside.back().nonnegative(-loop.high) ? -loop.high : function(Op::Abs, {loop.high});
    if (!outside.back().nonnegative(loop.low - 1)) {
      const Form original = variable(loop.index) + loop.low - 1;
      for (std::size_t k = i + 1; k < loops.size(); ++k) {
        loops[k].low = substitute(loops[k].low, loop.index, original);
        loops[k].high = substitute(loops[k].high, loop.index, original);
      }
      loop.high = loop.high - loop.low + 1;
      loop.low = 1;
    }
    outside.push_back(outside.back().with({loop.index, {loop.low}, {loop.high}}));
  }
  Form count = 1;
  for (std::size_t i = loops.size(); i-- > 0;) {
    const Loop& loop = loops[i];
    if (!loop.repeats && !mentions(count, loop.index)) continue;
    const std::optional<Form> high = majorant(loop.high, outside[i]);
    if (!high) return std::nullopt;
    if (!loop.repeats || loop.is_divisors) {
      count = substitute(count, loop.index, *high) * (loop.repeats ? 2 * root_of(*high, Rational(1) / 2) : 1);
    } else {
      count = rising_sum(count, loop.index, *high);
    }
  }
  return count;
}

}  // namespace sigfold
