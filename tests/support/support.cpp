// Runs the command line inside the test's process, and reads formulas for tests.

#include "tests/support/support.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>

#include "cli/command.hpp"

namespace sigfold {
namespace {

/// Sanitizers change no derivation, so a second audit under them would show nothing new, at twelve times the cost.
/// The suites in tests/soundness audit in every build.
constexpr bool kAuditsEveryFormula = SIGFOLD_IS_SANITIZED == 0;

class Capture {
 public:
  Capture() : file(open_memstream(&bytes_, &size_)) {}
  Capture(const Capture&) = delete;
  Capture& operator=(const Capture&) = delete;
  ~Capture() {
    static_cast<void>(std::fclose(file));
    std::free(bytes_);
  }

  std::string text() {
    static_cast<void>(std::fflush(file));
    return {bytes_, size_};
  }

 private:
  char* bytes_ = nullptr;
  std::size_t size_ = 0;

 public:
  std::FILE* file;
};

}  // namespace

Run run(const std::vector<std::string>& arguments) {
  if (kAuditsEveryFormula) audit_sources_in(arguments);
  Capture out;
  Capture err;
  Console console(out.file, err.file);
  const int exit_code = run_command_line(arguments, console);
  return {exit_code, out.text(), err.text()};
}

std::string values(const std::string& source, const std::string& at, const std::vector<std::string>& options) {
  std::vector<std::string> arguments{"eval", "--format", "plain"};
  if (!source.starts_with('@')) arguments.emplace_back("-e");
  arguments.push_back(source);
  if (!at.empty()) arguments.insert(arguments.end(), {"--at", at});
  arguments.insert(arguments.end(), options.begin(), options.end());
  const Run result = run(arguments);
  std::string text = result.out;
  std::replace(text.begin(), text.end(), '\n', ' ');
  if (result.exit_code != 0) return text + "exit " + std::to_string(result.exit_code);
  return text.substr(0, text.size() - 1);
}

Program program_of(const std::string& source) {
  std::vector<Diagnostic> notes;
  if (source.starts_with('@')) return load({source}, {}, notes);
  Program program = load({"-e", source}, {}, notes);
  if (kAuditsEveryFormula) audit_as_a_test(program);
  return program;
}

Expr expr_of(const std::string& source) { return entry_of(program_of(source)).body; }

std::string refusal_of(const std::string& text) {
  try {
    program_of(text);
  } catch (const Error& error) {
    return error.diagnostic.message;
  }
  return {};
}

std::string repeated(const std::string& text, std::size_t count) {
  std::string result;
  for (std::size_t i = 0; i < count; ++i) result += text;
  return result;
}

std::vector<std::int64_t> sieved_primes(std::int64_t limit) {
  std::vector<bool> struck(static_cast<std::size_t>(limit));
  std::vector<std::int64_t> primes;
  for (std::size_t n = 2; n < struck.size(); ++n) {
    if (struck[n]) continue;
    primes.push_back(static_cast<std::int64_t>(n));
    for (std::size_t multiple = n * n; multiple < struck.size(); multiple += n) struck[multiple] = true;
  }
  return primes;
}

Folder::Folder() {
  std::string pattern = std::filesystem::temp_directory_path() / "sigfold-test-XXXXXX";
  REQUIRE(mkdtemp(pattern.data()) != nullptr);
  path_ = pattern;
}

Folder::~Folder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string Folder::write(const std::string& name, std::string_view bytes) const {
  const std::filesystem::path path = path_ / name;
  std::filesystem::create_directories(path.parent_path());
  std::ofstream(path, std::ios::binary) << bytes;
  return path;
}

}  // namespace sigfold
