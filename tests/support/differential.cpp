// Writes random formulas, and transcripts of their values and errors.

#include "tests/support/differential.hpp"

#include <fmt/format.h>

#include "cli/render/diagnostic.hpp"
#include "eval/engine/reference.hpp"

namespace sigfold {
namespace {

using Names = std::vector<std::string>;

class FormulaMaker {
 public:
  explicit FormulaMaker(Dice& dice) : dice_(dice) {}

  std::string program() {
    std::string text = fmt::format("g(a, b) = {}{}\n", number(2, {"a", "b"}), dice_.one_in(8) ? " for a != 7" : "");
    text += fmt::format("r(0) = 1; r(m) = (r(m - 1) + {}) mod 101\n",
                        dice_.pick<std::string>({"m", "sum(t = 0..m - 1, r(t))"}));
    has_helpers_ = true;
    return text + fmt::format("f(n) = {} + {}\n", number(1, {"n"}), binder(4, {"n"}));
  }

 private:
  std::string leaf(const Names& names) {
    if (dice_.one_in(25)) return dice_.pick<std::string>({"2^11", "2^22", "2^26", "2^31", "2^51", "2^62", "1.5"});
    return dice_.one_in(3) ? fmt::format("({})", dice_.between(-3, 9))
                           : names[dice_.one_in(2) ? names.size() - 1 : pick_index(names)];
  }

  std::size_t pick_index(const Names& names) {
    return static_cast<std::size_t>(dice_.between(0, static_cast<std::int64_t>(names.size()) - 1));
  }

  std::string condition(int depth, const Names& names) {
    const std::string left = number(depth - 1, names);
    const std::string right = number(depth - 1, names);
    const std::string text =
        left + dice_.pick<std::string>({" < ", " <= ", " == ", " != ", " > ", " >= ", " | "}) + right;
    if (!dice_.one_in(4)) return dice_.one_in(8) ? "not " + text : text;
    return text + dice_.pick<std::string>({" and ", " or "}) +
           (dice_.one_in(6) ? leaf(names) : condition(depth - 1, names));
  }

  std::string binder(int depth, Names names) {
    const std::string index = fmt::format("k{}", names.size());
    std::string limits = fmt::format("| abs({}) + 1", names.back());
    if (dice_.one_in(4)) {
      const auto edge =
          dice_.pick<std::string>({"2^11", "2^22", "-2^22", "2^24", "2^31", "2^51", "2^53", "2^62", "-2^62", "2^63"});
      limits = fmt::format("= {0} - {1}..{0} + {2}", edge, dice_.between(0, 12), dice_.between(-3, 5));
    } else if (!dice_.one_in(8)) {
      const std::string outer = names[pick_index(names)];
      const auto high =
          dice_.pick<std::string>({outer, outer + " - 1", "2" + outer + " + 3", outer + "/2", "9 - " + outer, "20"});
      limits = fmt::format("= {}..{}", dice_.between(-2, 2), dice_.one_in(3) ? "min(max(" + high + ", -9), 12)" : high);
    }
    names.push_back(index);
    if (dice_.one_in(3)) names = {index};
    return fmt::format("{}({} {}, {})", dice_.one_in(6) ? "prod" : "sum", index, limits, number(depth - 1, names));
  }

  std::string number(int depth, const Names& names) {
    if (depth <= 0) return leaf(names);
    const std::string a = number(depth - 1, names);
    const std::string b = number(depth - static_cast<int>(dice_.between(1, 3)), names);
    const std::string divisor = dice_.one_in(5) ? b : fmt::format("(2*{} + 1)", b);
    switch (dice_.between(0, 17)) {
      case 0:
      case 1: return fmt::format("({} {} {})", a, dice_.pick<std::string>({"+", "-", "*"}), b);
      case 2: return fmt::format("({} * 2 * {} - {})", leaf(names), b, a);
      case 3:
      case 4: return fmt::format("{}({}/{})", dice_.pick<std::string>({"floor", "floor", "ceil", "sign"}), a, divisor);
      case 5: return fmt::format("({} mod {})", a, divisor);
      case 6: return fmt::format("floor({}/{} + {}/3 mod -5/2)", a, divisor, leaf(names));
      case 7:
      case 8: return fmt::format("{}({}, {})", dice_.pick<std::string>({"gcd", "gcd", "lcm", "min", "max"}), a, b);
      case 9: return fmt::format("[{}]", condition(depth, names));
      case 10: return fmt::format("if({}, {}, {})", condition(depth - 1, names), a, b);
      case 11: return fmt::format("[{}/{} <= abs({}/(-7))]", a, divisor, leaf(names));
      case 12:
        return dice_.pick<std::string>({"((-1)^" + a + ")", "(0^abs(" + a + "))", "(" + a + "^2)", "(-" + a + ")"});
      case 13: return dice_.one_in(4) ? "((" + names.back() + " mod 9)!)" : "floor(sqrt(abs(" + a + ")))";
      case 14: return has_helpers_ ? fmt::format("g({}, {})", a, b) : a;
      case 15: return has_helpers_ && dice_.one_in(3) ? fmt::format("r({} mod 6)", names.back()) : a;
      default: return binder(depth, names);
    }
  }

  Dice& dice_;
  bool has_helpers_ = false;
};

}  // namespace

std::string random_formula(Dice& dice) { return FormulaMaker(dice).program(); }

std::optional<std::string> reference_transcript(const Program& program, const Axis& points) {
  Context context({.max_bits = 1 << 14, .max_steps = 200'000});
  Reference reference(program, context);
  const Points all({points}, context);
  std::string text;
  try {
    for (PointCursor cursor(all, 0); cursor.number() < all.size(); cursor.advance()) {
      context.set_steps(0);
      text += to_string(reference.call(entry_of(program), cursor.point()), kDefaultDigits, context) + " ";
    }
  } catch (const Error& error) {
    if (error.diagnostic.problem != Problem::Undefined) return std::nullopt;
    text += render_diagnostic(error.diagnostic, false);
  }
  return text;
}

std::string engine_transcript(const Program& program, const Axis& points, const EvaluationOptions& options) {
  Context context({});
  std::string text;
  try {
    Evaluator(program, entry_of(program), options, context)
        .evaluate({{points}, context}, [&](auto, const Outcome& outcome) { text += text_of(outcome) + " "; });
  } catch (const Error& error) {
    text += render_diagnostic(error.diagnostic, false);
  }
  return text;
}

}  // namespace sigfold
