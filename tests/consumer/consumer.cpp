// A program that uses the installed library.

#include <iostream>
#include <sigfold.hpp>

int main() {
  const auto formula = sigfold::load("@alpay");
  const auto values = sigfold::evaluate(formula.value, 0, 19);
  if (!values) {
    std::cerr << (formula ? values.error : formula.error)->text << '\n';
    return 1;
  }
  for (const std::string& value : values.value) std::cout << value << '\n';
}
