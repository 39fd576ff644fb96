#include "cli/sources.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "grammar/load.hpp"

namespace sigfold {
namespace {

Request request_for(const SourceArgument& source, const Options& options) {
  Request request{source.text,    std::nullopt,   options.entry,   options.lets,
                  options.claims, options.syntax, options.brackets};
  if (source.is_formula) {
    request.source = "-e";
    request.text = source.text;
    return request;
  }
  std::error_code ignored;
  const std::size_t colon = source.text.rfind(':');
  if (colon != std::string::npos && colon + 1 < source.text.size() && !std::filesystem::exists(source.text, ignored)) {
    request.source = source.text.substr(0, colon);
    request.entry = source.text.substr(colon + 1);
  }
  return request;
}

Program load_and_report(const Request& request, const Invocation& invocation) {
  std::vector<Diagnostic> notes;
  const auto report_notes = [&] {
    for (const Diagnostic& note : notes) invocation.console.report(note);
  };
  try {
    Program program = load(request, invocation.options.limits, notes);
    report_notes();
    return program;
  } catch (const Error&) {
    report_notes();
    throw;
  }
}

/// The variables of a bare expression have no order of their own, so they take that of the first source.
void match_parameters(Program& program, const Program& first) {
  const Definition* model = find_definition(first, first.entry);
  if (model == nullptr || program.entry.empty() || !program.claims.empty()) return;
  Definition& entry = program.definitions[program.positions.at(program.entry)];
  if (!entry.bare || entry.parameters == model->parameters ||
      !std::ranges::is_permutation(entry.parameters, model->parameters))
    return;
  entry.parameters = model->parameters;
  entry.bare = false;
}

[[noreturn]] void refuse_missing_source() {
  fail(Problem::BadInput, "no source is given", {}, "name a file, `-` for standard input, `@alpay`, or `-e 'n^2'`");
}

}  // namespace

std::vector<Program> load_sources(const Invocation& invocation) {
  std::vector<Request> requests;
  for (const SourceArgument& source : invocation.options.sources) {
    requests.push_back(request_for(source, invocation.options));
  }
  const bool has_several_texts = std::ranges::count(requests, "-e", &Request::source) > 1;
  for (std::size_t i = 0, texts = 0; has_several_texts && i < requests.size(); ++i) {
    if (requests[i].source == "-e") requests[i].source += std::to_string(++texts);
  }
  share_out_lets(requests, invocation.options.limits);
  std::vector<Program> programs;
  for (const Request& request : requests) {
    programs.push_back(load_and_report(request, invocation));
    match_parameters(programs.back(), programs.front());
  }
  return programs;
}

std::vector<Program> load_one_or_more_sources(const Invocation& invocation) {
  if (invocation.options.sources.empty()) refuse_missing_source();
  return load_sources(invocation);
}

Program load_claims_alone(const Invocation& invocation) {
  return load_and_report(request_for({"", true}, invocation.options), invocation);
}

Program load_from_catalogue(std::string_view name, const Limits& limits) {
  std::vector<Diagnostic> notes;
  return load({fmt::format("@{}", name)}, limits, notes);
}

Program load_single_source(const Invocation& invocation) {
  const std::vector<SourceArgument>& sources = invocation.options.sources;
  if (sources.empty()) refuse_missing_source();
  if (sources.size() > 1) {
    fail(Problem::BadInput,
         fmt::format("this command takes one source, but `{}` is a second", abbreviate(sources[1].text)), {},
         "put quotes around a formula or a list that holds spaces");
  }
  return load_and_report(request_for(sources.front(), invocation.options), invocation);
}

}  // namespace sigfold
