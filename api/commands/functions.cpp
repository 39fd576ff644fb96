// Puts the records of the built-ins and the comments of the prelude into words, and runs their examples.
#include "api/commands/functions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "api/json.hpp"
#include "ast/print/text.hpp"
#include "eval/engine/reference.hpp"
#include "eval/functions/record.hpp"
#include "eval/number/format.hpp"
#include "grammar/load.hpp"
#include "grammar/prelude.hpp"

namespace sigfold {
namespace {

/// In the order of `Topic`.
constexpr auto kSections = std::to_array<std::string_view>(
    {"syntax", "rounding", "factors", "primes", "sequences", "counting", "digits", "real"});

std::vector<std::string> fields_of(std::string_view text, char separator) {
  std::vector<std::string> fields;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(separator, start), text.size());
    const std::string_view field = text.substr(start, end - start);
    fields.emplace_back(field.substr(std::min(field.find_first_not_of(' '), field.size())));
    start = end + 1;
  }
  return fields;
}

/// "integer n >= 1; rational q". A parameter that is not named takes any real number.
std::string domain_words(const FunctionDomain& domain, const std::vector<std::string>& names) {
  std::vector<std::string> parts;
  for (std::size_t i = 0; i < domain.count; ++i) {
    const auto& [sort, least, if_left_out] = domain.at(i);
    if (sort == Sort::Real) continue;
    std::string words = (sort == Sort::Integer ? "integer " : "rational ") + names[i];
    if (least) words += fmt::format(" >= {}", *least);
    if (if_left_out) words += fmt::format(", or {} if left out", *if_left_out);
    parts.push_back(std::move(words));
  }
  if (!domain.restriction.empty()) parts.emplace_back(domain.restriction);
  return join(parts, "; ");
}

ListedFunction listed_builtin(const Builtin& entry) {
  const Record& record = record_of(entry.op);
  const auto& [topic, parameters, meaning, example] = record.manual.stated;
  const auto called_on = [&](std::string_view arguments) {
    return entry.notation == Notation::Constant ? std::string(entry.symbol)
                                                : fmt::format("{}({})", entry.symbol, arguments);
  };
  const std::string others = entry.aliases.empty() ? "" : " (also " + join(fields_of(entry.aliases, ' '), ", ") + ")";
  return {std::string(kSections.at(static_cast<std::size_t>(topic))), called_on(parameters),
          std::string(meaning) + others, domain_words(record.domain.stated, fields_of(parameters, ',')),
          called_on(example)};
}

/// From the line before it: `# section; meaning; arguments`.
ListedFunction listed_definition(const Definition& definition) {
  const std::string_view before = std::string_view(definition.span.source->text).substr(0, definition.span.begin - 1);
  const std::vector<std::string> fields = fields_of(before.substr(before.rfind('#') + 1), ';');
  return {fields.at(0), fmt::format("{}({})", definition.name, join(definition.parameters, ", ")),
          fields.at(1) + "; it is " + to_text(definition.body), to_text(definition.domain),
          fmt::format("{}({})", definition.name, fields.at(2))};
}

}  // namespace

FunctionsResult answer(const FunctionsRequest& /*request*/, const Session& session) {
  constexpr std::int64_t kDigitsShown = 8;
  FunctionsResult result;
  for (const Builtin& entry : builtins()) {
    if (record_of(entry.op).manual.stated.topic != Topic::Syntax) result.functions.push_back(listed_builtin(entry));
  }
  for (const Definition& definition : prelude()) result.functions.push_back(listed_definition(definition));
  std::ranges::sort(result.functions, {}, [](const ListedFunction& listed) {
    return std::pair(std::ranges::find(kSections, listed.section), listed.call);
  });
  Context& context = session.context;
  for (ListedFunction& listed : result.functions) {
    const Value value = evaluate_constant(read_constant(listed.call, listed.example, context.limits), context);
    listed.value = to_string(value, kDigitsShown, context);
  }
  return result;
}

std::string json_text(const FunctionsResult& result) {
  Json functions = Json::array();
  for (const ListedFunction& listed : result.functions) {
    functions.push_back({{"section", listed.section},
                         {"call", listed.call},
                         {"meaning", listed.meaning},
                         {"domain", listed.domain},
                         {"example", listed.example},
                         {"value", listed.value}});
  }
  return pretty({{"functions", functions}});
}

}  // namespace sigfold
