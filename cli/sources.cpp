// Names the formulas that -e gives, and counts the sources.
#include "cli/sources.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

namespace sigfold {
namespace {

[[noreturn]] void refuse_missing_source() {
  fail(Problem::BadInput, "no source is given", {}, "name a file, `-` for standard input, `@alpay`, or `-e 'n^2'`");
}

}  // namespace

Input input_for(const SourceArgument& source, const Options& options) {
  if (source.is_formula) return {"-e", source.text, options.entry};
  std::error_code ignored;
  const std::size_t colon = source.text.rfind(':');
  if (colon != std::string::npos && colon + 1 < source.text.size() && !std::filesystem::exists(source.text, ignored))
    return {.name = source.text.substr(0, colon), .entry = source.text.substr(colon + 1)};
  return {.name = source.text, .entry = options.entry};
}

std::vector<Input> all_inputs(const Options& options) {
  const bool has_several_formulas = std::ranges::count(options.sources, true, &SourceArgument::is_formula) > 1;
  std::vector<Input> inputs;
  std::size_t formulas = 0;
  for (const SourceArgument& source : options.sources) {
    inputs.push_back(input_for(source, options));
    if (source.is_formula && has_several_formulas) inputs.back().name += std::to_string(++formulas);
  }
  return inputs;
}

std::vector<Input> one_or_more_inputs(const Options& options) {
  if (options.sources.empty()) refuse_missing_source();
  return all_inputs(options);
}

Input single_input(const Options& options) {
  const std::vector<SourceArgument>& sources = options.sources;
  if (sources.empty()) refuse_missing_source();
  if (sources.size() > 1) {
    fail(Problem::BadInput,
         fmt::format("this command takes one source, but `{}` is a second", abbreviate(sources[1].text)), {},
         "put quotes around a formula or a list that holds spaces");
  }
  return input_for(sources.front(), options);
}

}  // namespace sigfold
