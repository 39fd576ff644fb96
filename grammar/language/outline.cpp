// Small grammars that find where a statement ends and what it defines, without reading its formula.

#include "grammar/language/outline.hpp"

#include <fmt/format.h>

#include <charconv>

#include "grammar/language/tokens.hpp"
#include "grammar/names.hpp"

namespace sigfold {
namespace {

// clang-format off
namespace split {
using namespace token;  // NOLINT(google-build-using-namespace)

struct Opener : utf8::one<U'(', U'[', U'⌊', U'⌈'> {};
struct Closer : utf8::one<U')', U']', U'⌋', U'⌉'> {};
struct LineEnd : one<'\n'> {};
struct Semicolon : one<';'> {};
struct UnclosedQuote : OpenQuote {};
struct DomainVariable : Name {};
struct ClauseStart : sor<For, one<','>> {};
struct Clause : seq<ClauseStart, opt<star<blank>, at<Name, star<blank>, sor<Relation, Defines>>, DomainVariable>> {};
struct Sign : sor<Plus, Minus> {};
struct Operator : sor<Times, Over, Caret, Relation, Defines, Dots, one<':'>, And, Or, Not, Mod> {};
struct Operand : sor<Ellipsis, plus<digit>, seq<NameStart, star<NamePart>>, utf8::any> {};
struct Title : Quoted {};
struct Text : star<sor<blank, Comment, LineEnd, Semicolon, Opener, Closer, Title, UnclosedQuote, Clause, Sign,
                       Operator, Operand>> {};
}  // namespace split

namespace head {
using namespace token;  // NOLINT(google-build-using-namespace)

struct Gap : star<sor<space, Comment>> {};
struct Defined : Name {};
struct Parameter : Name {};
struct Offset : seq<opt<sor<Plus, Minus>>, Gap, plus<digit>> {};
struct Fixed : Offset {};
struct Multiple : seq<at<plus<digit>, Gap, opt<Times>, Gap, Name>, plus<digit>, Gap, opt<Times>, Gap, Parameter> {};
struct Argument : seq<sor<seq<sor<Parameter, Multiple>, Gap, opt<at<sor<Plus, Minus>>, Offset>>, Fixed>, Gap> {};
struct Signature : seq<Defined, opt<Gap, one<'('>, Gap, list<Argument, seq<one<','>, Gap>>, one<')'>>> {};
struct DefinitionHead : seq<at<Signature, Gap, Defines>, Signature, Gap, Defines> {};
struct Title : Quoted {};
struct MissingColon : success {};
struct OptionalTitle : opt<Gap, Title, Gap, sor<one<':'>, MissingColon>> {};
struct ClaimHead : seq<ClaimWord, OptionalTitle> {};
struct CatalogueName : seq<one<'@'>, plus<sor<NamePart, one<'-'>>>> {};
struct BadTarget : success {};
struct ExtensionHead : seq<ExtendWord, Gap, sor<seq<sor<CatalogueName, Title>, eof>, BadTarget>> {};
struct Any : opt<sor<ExtensionHead, ClaimHead, DefinitionHead>> {};
struct OfClaim : sor<ClaimHead, OptionalTitle> {};
}  // namespace head

namespace scan {
using namespace token;  // NOLINT(google-build-using-namespace)

struct Called : seq<Name, head::Gap, one<'('>> {};
struct Uncalled : Name {};
struct Text : star<sor<Comment, Called, Uncalled, utf8::any>> {};
}  // namespace scan
// clang-format on

/// Finds where statements end: at `;` or a line end, unless a bracket is open or an operator waits for its operand.
class Splitter {
 public:
  Splitter(SourcePtr text, const Limits& limits) : source(std::move(text)), limits_(limits) {}

  void word(const Span& span, bool expects_more) {
    if (!current_.whole.source) current_.whole = span;
    current_.whole.end = span.end;
    expects_more_ = expects_more;
  }

  void sign(const Span& span) {
    // `+ 1` on a line of its own would otherwise become a formula of its own, and the entry.
    const bool looks_continued = span.end < source->text.size() && source->text[span.end] == ' ';
    if (!current_.whole.source && after_line_end_ && (text_of(span) == "+" || looks_continued)) {
      fail(Problem::BadInput, "a statement cannot begin with this sign", span,
           "to go on from the line before, end that line with the operator");
    }
    word(span, true);
  }

  void open(const Span& span) {
    if (open_.size() == limits_.max_nesting) fail_nesting(limits_, span);
    open_.push_back(span);
    word(span, false);
  }

  void close(const Span& span) {
    if (open_.empty()) fail(Problem::BadInput, fmt::format("this `{}` closes no bracket", text_of(span)), span);
    if (closer_of(open_.back()) != text_of(span)) {
      const Location opened = locate(open_.back());
      fail(Problem::BadInput,
           fmt::format("expected `{}` to close the `{}` at line {}, column {}", closer_of(open_.back()),
                       text_of(open_.back()), opened.line, opened.column),
           span);
    }
    open_.pop_back();
    word(span, false);
  }

  void domain_variable(const Span& span) {
    if (open_.empty()) current_.domain_variables.push_back(name_spelt(text_of(span)));
  }

  void line_end() {
    if (open_.empty() && !expects_more_) finish(true);
  }

  void finish(bool at_line_end) {
    if (!open_.empty()) {
      fail(Problem::BadInput, fmt::format("this `{}` is never closed", text_of(open_.back())), open_.back(),
           fmt::format("add the missing `{}`", closer_of(open_.back())));
    }
    if (!current_.whole.source) return;
    sketches.push_back(std::exchange(current_, {}));
    after_line_end_ = at_line_end;
    expects_more_ = false;
  }

  SourcePtr source;
  std::vector<Sketch> sketches;

 private:
  static std::string_view closer_of(const Span& opener) {
    const std::string_view text = text_of(opener);
    if (text == "(") return ")";
    if (text == "[") return "]";
    return text == "⌊" ? "⌋" : "⌉";
  }

  const Limits& limits_;
  Sketch current_;
  std::vector<Span> open_;
  bool expects_more_ = false;
  bool after_line_end_ = false;
};

template <class Rule, class... Rules>
constexpr bool kIsOneOf = (std::is_same_v<Rule, Rules> || ...);

template <class Rule>
struct SplitAction {
  template <class Matched>
  static void apply([[maybe_unused]] const Matched& matched, [[maybe_unused]] Splitter& splitter) {
    [[maybe_unused]] const auto span = [&] { return token::span_of(matched, splitter.source); };
    if constexpr (kIsOneOf<Rule, split::Opener>) splitter.open(span());
    if constexpr (kIsOneOf<Rule, split::Closer>) splitter.close(span());
    if constexpr (kIsOneOf<Rule, split::Sign>) splitter.sign(span());
    if constexpr (kIsOneOf<Rule, split::Operator, split::ClauseStart>) splitter.word(span(), true);
    if constexpr (kIsOneOf<Rule, split::Operand, split::Title, split::DomainVariable>) splitter.word(span(), false);
    if constexpr (kIsOneOf<Rule, split::DomainVariable>) splitter.domain_variable(span());
    if constexpr (kIsOneOf<Rule, split::LineEnd>) splitter.line_end();
    if constexpr (kIsOneOf<Rule, split::Semicolon>) splitter.finish(false);
    if constexpr (kIsOneOf<Rule, split::UnclosedQuote>) fail(Problem::BadInput, "this quote is never closed", span());
  }
};

std::int64_t read_offset(const Span& span) {
  const std::string_view text = text_of(span);
  const std::string_view digits = text.substr(text.find_last_not_of("0123456789") + 1);
  constexpr std::size_t kMostDigits = 18;
  if (digits.size() > kMostDigits) fail(Problem::BadInput, "this index is too large for the left side of `=`", span);
  std::int64_t value = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), value);
  return digits.size() == text.size() || text.front() == '+' ? value : -value;
}

/// The number with which `2n` or `2*n` begins.
std::int64_t read_multiple(Span span) {
  span.end = span.begin + text_of(span).find_first_not_of("0123456789");
  const std::int64_t multiple = read_offset(span);
  if (multiple == 0) fail(Problem::BadInput, "a parameter cannot be multiplied by zero left of `=`", span);
  return multiple;
}

std::string unquoted(std::string_view text) {
  const bool ascii = text.front() == '"';
  text.remove_prefix(ascii ? 1 : std::string_view("“").size());
  text.remove_suffix(text.back() == '"' ? 1 : std::string_view("”").size());
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (ascii && text[i] == '\\' && i + 1 < text.size() && (text[i + 1] == '"' || text[i + 1] == '\\')) ++i;
    plain += text[i];
  }
  return plain;
}

template <class Rule>
struct HeadAction {
  template <class Matched>
  static void apply([[maybe_unused]] const Matched& matched, [[maybe_unused]] Sketch& sketch) {
    [[maybe_unused]] const auto span = [&] { return token::span_of(matched, sketch.whole.source); };
    [[maybe_unused]] std::vector<Pattern>& patterns = sketch.head.patterns;
    if constexpr (kIsOneOf<Rule, head::Defined>) sketch.head.name = name_spelt(matched.string_view());
    if constexpr (kIsOneOf<Rule, head::Signature>) sketch.head.span = span();
    if constexpr (kIsOneOf<Rule, head::Parameter>) patterns.push_back({name_spelt(matched.string_view()), 0, span()});
    if constexpr (kIsOneOf<Rule, head::Multiple>) patterns.back().multiple = read_multiple(span());
    if constexpr (kIsOneOf<Rule, head::Offset>) patterns.back().offset = read_offset(span());
    if constexpr (kIsOneOf<Rule, head::Fixed>) patterns.push_back({"", read_offset(span()), span()});
    if constexpr (kIsOneOf<Rule, head::Title>) sketch.quoted = unquoted(matched.string_view());
    if constexpr (kIsOneOf<Rule, head::CatalogueName>) sketch.quoted = matched.string();
    if constexpr (kIsOneOf<Rule, head::ClaimHead>) sketch.role = Sketch::Role::Claim;
    if constexpr (kIsOneOf<Rule, head::ExtensionHead>) sketch.role = Sketch::Role::Extension;
    if constexpr (kIsOneOf<Rule, head::Any, head::OfClaim>) sketch.formula.begin = span().end;
    if constexpr (kIsOneOf<Rule, head::MissingColon>) fail(Problem::BadInput, "expected `:` after the title", span());
    if constexpr (kIsOneOf<Rule, head::BadTarget>) {
      fail(Problem::BadInput, "expected one source to extend", span(), "write `extend @name` or `extend \"file.sf\"`");
    }
  }
};

template <class Rule>
struct ScanAction : tao::pegtl::nothing<Rule> {};

template <>
struct ScanAction<scan::Uncalled> {
  template <class Matched>
  static void apply(const Matched& matched, NameSet& names) {
    names.insert(matched.string());
  }
};

}  // namespace

NameSet names_without_brackets(const Span& formula) {
  NameSet names;
  tao::pegtl::parse<scan::Text, ScanAction>(token::input_of(formula), names);
  return names;
}

std::vector<Sketch> outline_statements(const SourcePtr& source, Sketch::Role role, const Limits& limits) {
  Splitter splitter(source, limits);
  tao::pegtl::parse<split::Text, SplitAction>(token::input_of({source, 0, source->text.size()}), splitter);
  splitter.finish(false);
  for (Sketch& sketch : splitter.sketches) {
    sketch.role = role;
    sketch.formula = sketch.head.span = sketch.whole;
    if (role == Sketch::Role::Claim) {
      tao::pegtl::parse<head::OfClaim, HeadAction>(token::input_of(sketch.whole), sketch);
    } else {
      tao::pegtl::parse<head::Any, HeadAction>(token::input_of(sketch.whole), sketch);
    }
  }
  return std::move(splitter.sketches);
}

}  // namespace sigfold
