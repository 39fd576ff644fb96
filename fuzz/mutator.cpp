// Changes a formula a subtree at a time, for a change of bytes seldom leaves one that can be evaluated.

#include <algorithm>
#include <random>

#include "ast/traverse.hpp"
#include "fuzz/harness.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t max_size);

namespace sigfold::fuzz {
namespace {

/// `@` is the subtree that is replaced, and `?` any subtree of the donor.
constexpr std::string_view kShapes =
    "?;?;?;?;?;?;?;?;0;1;2;3;4;-1;1/2;@+1;@+1;@-1;@-1;@+2;@-2;2*@;@/2;-@;1-@;1/@;@^2;@+?;@-?;@*?;@/?;@^?;@ mod ?;"
    "? mod @;(-1)^@;0^@;2^@;@!;floor(@);floor(@/?);ceil(@);ceil(@/?);abs(@);sign(@);sqrt(@);root(@,?);min(@,?);"
    "max(@,?);gcd(@,?);lcm(@,?);binomial(@,?);[@<?];[@<=?];[@==?];[@!=?];[@|?];@*[?<=?];@*[?|?];if(?<?,@,?);"
    "if(?==?,?,@);isprime(@);prime(@);primepi(@);numdiv(@);phi(@);mu(@);sigma(@);ln(@);exp(@);cos(pi*@);sin(pi*@);"
    "sum(k=1..?,@);sum(j=?..@,?);prod(k=1..?,@);sum(k|?,@);"
    "max(k=1..? and ?>0,@);lcm(k=1..?,@);sum(prime k=1..?,@);prod(prime "
    "k|?,@);least(k>=?,k>@);round(@);cot(@);omega(@);"
    "sigma(@,?);fibonacci(@);digitsum(@,?);stirling1(@,?);chebyshevt(?,@);gamma(@);zeta(@);asin(@);atan(@)";

std::vector<Span> subtrees_of(std::string_view text) {
  std::vector<Span> spans;
  const std::optional<Program> program = read(text, Syntax::Language);
  if (!program) return spans;
  for (const Definition& definition : program->definitions) {
    for_each_node(definition.body, [&](const Expr& node) {
      if (node->span.source && !is_condition(*node)) spans.push_back(node->span);
    });
  }
  return spans;
}

/// The text with one subtree reshaped, or nothing if either text is no formula.
std::optional<std::string> reshaped(std::string_view text, std::string_view donor, std::minstd_rand& random) {
  const std::vector<Span> places = subtrees_of(text);
  const std::vector<Span> parts = text == donor ? places : subtrees_of(donor);
  if (places.empty() || parts.empty()) return std::nullopt;
  const auto bracketed = [](const Span& span) {
    return span.end - span.begin == 1 ? std::string(text_of(span)) : "(" + std::string(text_of(span)) + ")";
  };
  std::string_view shape = kShapes;
  for (auto skipped = random() % static_cast<std::size_t>(std::ranges::count(kShapes, ';') + 1); skipped > 0; --skipped)
    shape.remove_prefix(shape.find(';') + 1);
  const Span& place = places[random() % places.size()];
  std::string part;
  for (const char c : shape.substr(0, shape.find(';')))
    part += c == '@' ? bracketed(place) : c == '?' ? bracketed(parts[random() % parts.size()]) : std::string(1, c);
  return std::string(place.source->text).replace(place.begin, place.end - place.begin, "(" + part + ")");
}

std::string_view as_text(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

/// Returns the size, or 0 if there is no text or no room for it.
std::size_t store(const std::optional<std::string>& text, std::uint8_t* data, std::size_t max_size) {
  if (!text || text->size() > max_size) return 0;
  std::ranges::copy(*text, data);
  return text->size();
}

}  // namespace

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size,
                                               unsigned seed) {
  std::minstd_rand random(seed);
  const std::string_view text = as_text(data, size);
  const std::size_t stored = random() % 8 == 0 ? 0 : store(reshaped(text, text, random), data, max_size);
  return stored > 0 ? stored : LLVMFuzzerMutate(data, size, max_size);
}

extern "C" std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* first, std::size_t first_size,
                                                 const std::uint8_t* second, std::size_t second_size,
                                                 std::uint8_t* data, std::size_t max_size, unsigned seed) {
  std::minstd_rand random(seed);
  return store(reshaped(as_text(first, first_size), as_text(second, second_size), random), data, max_size);
}

}  // namespace sigfold::fuzz
