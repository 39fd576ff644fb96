// The records of the functions of digits and bits.

#include "eval/number/digits.hpp"

#include "eval/functions/family.hpp"

namespace sigfold {
namespace {

constexpr Parameter kBase = integer_from(2).or_else(10);

/// For n >= 0 each digit stands in n with a weight of at least 1, so the digits add up to at most n.
void bound_digits(const Form& n, Enclosure& enclosure) {
  if (!enclosure.is_above()) return enclosure.add(0);
  enclosure.add_if(at_least(n, 0), n);
}

/// Without a negative argument, the result has no bit that neither has.
void bound_bits(const Form& a, const Form& b, Enclosure& enclosure) {
  if (enclosure.facts.nonnegative(a) && enclosure.facts.nonnegative(b)) enclosure.between(0, a + b);
}

}  // namespace

constinit const Record records::DigitSum{
    .manual = {{Topic::Digits, "n, base", "the sum of the digits of abs(n)", "2^100"}},
    .domain = takes(kInteger, kBase),
    .value = computed_by<digit_sum>,
    .expense = Expense::Slight,
    .family = Family::None,
    .bounds = bounded_by<bound_digits>,
};

constinit const Record records::NumDigits{
    .manual = {{Topic::Digits, "n, base", "the number of digits of abs(n); 0 has one", "2^100"}},
    .domain = takes(kInteger, kBase),
    .value = computed_by<digit_count>,
    .expense = Expense::Slight,
    .family = Family::Log,
    .bounds = never_below<1>,
};

constinit const Record records::Digit{
    .manual = {{Topic::Digits, "n, i, base", "the digit of abs(n) that stands for base^i; the last has i = 0",
                "1234, 1"}},
    .domain = takes(kInteger, kNatural, kBase),
    .value = computed_by<digit_at>,
    .expense = Expense::Slight,
    .family = Family::None,
    .bounds = bounded_by<bound_digits>,
};

constinit const Record records::Reverse{
    .manual = {{Topic::Digits, "n, base", "the number with the digits in reverse order", "1230"}},
    .domain = takes(kNatural, kBase),
    .value = computed_by<digits_reversed>,
    .expense = Expense::Slight,
    .family = Family::None,
    .bounds = never_below<0>,
};

constinit const Record records::PopCount{
    .manual = {{Topic::Digits, "n", "digitsum(n, 2)", "255"}},
    .domain = takes(kInteger),
    .value = computed_by<one_bits>,
    .expense = Expense::Slight,
    .family = Family::None,
    .as_form =
        [](Forms x) {
          return function(Op::DigitSum, {x[0], 2});
        },
};

constinit const Record records::BitAnd{
    .manual = {{Topic::Digits, "a, b", "the bits that both have; a negative number is in two's complement", "12, 10"}},
    .domain = takes(kInteger, kInteger),
    .value = computed_by<bits_in_both>,
    .expense = Expense::Slight,
    .family = Family::None,
    .bounds = bounded_by<bound_bits>,
};

constinit const Record records::BitOr{
    .manual = {{Topic::Digits, "a, b", "the bits that either has", "12, 10"}},
    .domain = takes(kInteger, kInteger),
    .value = computed_by<bits_in_either>,
    .expense = Expense::Slight,
    .family = Family::None,
    .bounds = bounded_by<bound_bits>,
};

constinit const Record records::BitXor{
    .manual = {{Topic::Digits, "a, b", "the bits that just one has", "12, 10"}},
    .domain = takes(kInteger, kInteger),
    .value = computed_by<bits_in_one>,
    .expense = Expense::Slight,
    .family = Family::None,
    .bounds = bounded_by<bound_bits>,
};

}  // namespace sigfold
