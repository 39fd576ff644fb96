// Builds diagnostics, and finds the name that a misspelt one was meant to be.
#include "ast/diagnostic.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace sigfold {
namespace {

/// Insertions, deletions, substitutions and swaps of neighbours each count once.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::vector<std::size_t>> cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      if (i == 0 || j == 0) {
        cost[i][j] = i + j;
        continue;
      }
      const std::size_t substitution = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
      cost[i][j] = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1, substitution});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
      }
    }
  }
  return cost[a.size()][b.size()];
}

}  // namespace

void fail(Problem problem, std::string message, Span span, std::string hint) {
  throw Error({problem, std::move(message), std::move(span), std::move(hint), {}});
}

std::string naming(Option option, const Limits& limits, std::string_view pattern, std::string_view otherwise) {
  const std::string_view name = limits.name_of(option);
  return name.empty() ? std::string(otherwise) : fmt::format(fmt::runtime(pattern), name);
}

Diagnostic over_limit(Option limit, const Limits& limits, std::string message, Span span) {
  return {Problem::Limit, std::move(message), std::move(span), naming(limit, limits, "raise {}"), {}, limit};
}

void fail_over_limit(Option limit, const Limits& limits, std::string message, Span span) {
  throw Error(over_limit(limit, limits, std::move(message), std::move(span)));
}

void add_frame(Diagnostic& diagnostic, CallFrame frame) {
  constexpr std::size_t kMostFrames = 6;
  if (diagnostic.frames.size() == kMostFrames) diagnostic.frames.pop_back();
  diagnostic.frames.push_back(std::move(frame));
}

std::string to_string(const std::vector<Binding>& bindings) {
  std::vector<std::string> parts;
  parts.reserve(bindings.size());
  for (const Binding& binding : bindings) parts.push_back(binding.name + " = " + binding.value);
  return join(parts, ", ");
}

std::string abbreviate(std::string_view text, std::size_t limit) {
  if (text.size() <= limit) return std::string(text);
  std::size_t head = limit / 2;
  std::size_t tail = text.size() - limit / 3;
  while (head > 0 && is_continuation_byte(text[head])) --head;
  while (tail < text.size() && is_continuation_byte(text[tail])) ++tail;
  return fmt::format("{} … {}", text.substr(0, head), text.substr(tail));
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i > 0) text += separator;
    text += parts[i];
  }
  return text;
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string suggest(std::string_view word, const std::vector<std::string>& candidates) {
  constexpr std::size_t kLongestWord = 64;
  if (word.size() > kLongestWord) return {};
  const std::string lowered = ascii_lower(word);
  std::size_t best = (word.size() + 1) / 3 + 1;
  std::string hint;
  for (const std::string& candidate : candidates) {
    if (candidate.size() > kLongestWord) continue;
    const std::size_t distance = edit_distance(lowered, ascii_lower(candidate));
    if (distance < best) {
      best = distance;
      hint = fmt::format("did you mean `{}`?", candidate);
    }
  }
  return hint;
}

std::string ascii_lower(std::string_view text) {
  std::string lowered(text);
  for (char& c : lowered) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lowered;
}

}  // namespace sigfold
