// Gathers the helpers that a script calls, from the rows of the built-ins and from a small library.

#include "ast/print/gp_library.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <vector>

namespace sigfold {
namespace {

struct GpFunction {
  std::string_view name;  ///< after `sf_`; that of the built-in, if it stands for one
  std::string_view text;
};

/// What the rows of the built-ins call, and the definitions that are too long for a row.
constexpr auto kGpLibrary = std::to_array<GpFunction>({
    {"integer", R"(sf_integer(x) = if(x == floor(x), floor(x), error("not an integer: ", x));)"},
    {"from", R"(sf_from(least, x) = if(x >= least, sf_integer(x), error("below ", least, ": ", x));)"},
    {"truth", R"(sf_truth(x) = if(x == 0 || x == 1, x == 1, error("neither true nor false: ", x));)"},
    {"divisors", R"(sf_divisors(n) = if(n, abs(sf_integer(n)), error("zero has infinitely many divisors"));)"},
    {"rational", R"(sf_rational(x) = if(type(x) == "t_REAL", error("not known to be rational: ", x), x);)"},
    {"prime_factors", "sf_prime_factors(n) = factor(n)[, 1]~;"},
    {"primes", "sf_primes(a, b) = if(floor(b) < max(ceil(a), 2), [], primes([max(ceil(a), 2), floor(b)]));"},
    {"least", "sf_least(a, test) = my(k = ceil(a)); while(!test(k), k++); k;"},
    {"pow", R"(\\ The real power, which is exact wherever it is rational.
sf_warned = 0;
sf_pow(a, b) =
{
  my(root);
  if(b == floor(b), return(a^floor(b)));
  if(a == 0, return(0^sign(b)));
  if(a < 0,
    if(type(b) == "t_REAL" || denominator(b) % 2 == 0, error("not real: ", a, " to the power ", b));
    return((-1)^numerator(b)*sf_pow(-a, b)));
  if(a == 1, return(a));
  if(type(a) != "t_REAL" && type(b) != "t_REAL" && denominator(b) < 2^31 && ispower(a, denominator(b), &root),
    return(root^numerator(b)));
  if(!sf_warned, sf_warned = 1; warning("an irrational power is taken in floating point"));
  a^b;
})"},
    {"cos_pi", "sf_cos_pi(q) = q = sf_mod(q, 2); if(2*q == floor(2*q), [1, 0, -1, 0][floor(2*q) + 1], cos(Pi*q));"},
    {"sin_pi", "sf_sin_pi(q) = sf_cos_pi(1/2 - q);"},
    {"log", R"(\\ A logarithm that looks like a simple fraction is that fraction only if exact powers confirm it.
sf_log(x, base) =
{
  my(near = sf_ln(x)/sf_ln(base), guess = bestappr(near, 64));
  if(type(x) != "t_REAL" && type(base) != "t_REAL" && abs(near - guess) < 10^-20
     && x^denominator(guess) == base^numerator(guess), guess, near);
})"},
    {"recall", R"(\\ Remembers the terms of recurrences. GP's stack is shallow, so a term 100 calls down is put first,
\\ and the calls above it are started again.
sf_terms = Map(); sf_depth = 0; sf_wanted = [];
sf_term(key, rule) =
{
  local(sf_depth = sf_depth + 1);
  my(value = call(rule, key[2]));
  mapput(~sf_terms, key, value);
  value;
}
sf_recall(key, rule) =
{
  my(value, waiting);
  if(mapisdefined(sf_terms, key, &value), return(value));
  if(sf_depth >= 100, sf_wanted = [key, rule]; error("too deep"));
  if(sf_depth, return(sf_term(key, rule)));
  waiting = List([[key, rule]]);
  while(#waiting,
    if(#waiting > 20000, error("no base case within two million calls"));
    sf_wanted = [];
    iferr(value = call(sf_term, waiting[#waiting]); listpop(~waiting), failure, listput(~waiting, sf_wanted), #sf_wanted));
  value;
})"},
});

std::string library_name(std::string_view name) { return "sf_" + std::string(name); }

/// The text of every function by its name: the library's, then those of the rows.
std::vector<std::pair<std::string, std::string>> all_gp_functions() {
  std::vector<std::pair<std::string, std::string>> functions;
  for (const GpFunction& function : kGpLibrary) functions.emplace_back(library_name(function.name), function.text);
  for (const Builtin& entry : builtins()) {
    const std::string name = library_name(entry.name);
    if (!entry.gp.empty()) functions.emplace_back(name, name + std::string(entry.gp) + ";");
  }
  return functions;
}

/// It is called, or handed to `fold`.
bool uses_function(std::string_view code, const std::string& name) {
  return code.find(name + "(") != std::string_view::npos || code.find(name + ",") != std::string_view::npos;
}

}  // namespace

std::string gp_function_for(Op op) {
  const Builtin& entry = builtin(op);
  const bool is_defined_here = !entry.gp.empty() || std::ranges::count(kGpLibrary, entry.name, &GpFunction::name) > 0;
  return is_defined_here ? library_name(entry.name) : std::string(entry.name);
}

std::string gp_library_for(std::string_view code) {
  const std::vector<std::pair<std::string, std::string>> functions = all_gp_functions();
  std::set<std::string_view> used;
  for (std::vector<std::string_view> unread{code}; !unread.empty();) {
    const std::string_view caller = unread.back();
    unread.pop_back();
    for (const auto& [name, text] : functions) {
      if (uses_function(caller, name) && used.insert(name).second) unread.push_back(text);
    }
  }
  std::string library;
  for (const auto& [name, text] : functions) {
    if (used.contains(name)) library += text + "\n";
  }
  return library;
}

}  // namespace sigfold
