// A hook through which tests see every conclusion that a derivation draws.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "eval/algebra/form.hpp"

namespace sigfold {

class Facts;

/// Something that a derivation has concluded. All but `Defined`, `Applicable` and `Equal` speak only of the points at
/// which the form has a value.
struct Conclusion {
  enum class Kind : std::uint8_t {
    Nonnegative,
    Positive,
    Nonzero,
    Integer,
    NeverFalls,  ///< as the variable `name` grows
    NeverRises,  ///< as the variable `name` grows
    Defined,
    Applicable,  ///< `op` is defined on the forms
    Equal,       ///< the rule `name` turns the first form into the second, and both are defined
  };

  Kind kind;
  std::vector<Form> forms;
  std::string_view name;
  Op op = Op::Add;
};

/// Is told each conclusion with the facts under which it was drawn, so that a test can hold it against values.
using Witness = std::function<void(const Conclusion&, const Facts&)>;

}  // namespace sigfold
