// The tokens of the language.

#pragma once

#include <utf8proc.h>

#include <tao/pegtl.hpp>

#include "ast/source.hpp"

/// The words and signs of the language, each with all its spellings.
namespace sigfold::token {

using namespace tao::pegtl;  // NOLINT(google-build-using-namespace): a grammar is written in these words

/// A Unicode letter beyond ASCII, except the three that are symbols of the language.
struct WideLetter {
  using rule_t = any::rule_t;
  using subs_t = empty_list;

  template <class Input>
  static bool match(Input& in) {
    utf8proc_int32_t point = 0;
    const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(in.current()),
                                         static_cast<utf8proc_ssize_t>(in.size()), &point);
    if (length < 2 || point == U'π' || point == U'Σ' || point == U'Π') return false;
    const utf8proc_category_t category = utf8proc_category(point);
    if (category != UTF8PROC_CATEGORY_LU && category != UTF8PROC_CATEGORY_LL) return false;
    in.bump_in_this_line(static_cast<std::size_t>(length));
    return true;
  }
};

// clang-format off
struct NameStart : sor<identifier_first, WideLetter> {};
struct NamePart : sor<identifier_other, WideLetter, utf8::range<U'₀', U'₉'>> {};
template <class Letters> struct Word : seq<Letters, not_at<NamePart>> {};

struct And : Word<TAO_PEGTL_STRING("and")> {};
struct Or : Word<TAO_PEGTL_STRING("or")> {};
struct Not : Word<TAO_PEGTL_STRING("not")> {};
struct Mod : Word<TAO_PEGTL_STRING("mod")> {};
struct For : Word<TAO_PEGTL_STRING("for")> {};
struct ClaimWord : Word<TAO_PEGTL_STRING("claim")> {};
struct ExtendWord : Word<TAO_PEGTL_STRING("extend")> {};
struct Keyword : sor<And, Or, Not, Mod, For, ClaimWord, ExtendWord> {};
struct Name : sor<utf8::one<U'π'>, seq<not_at<Keyword>, NameStart, star<NamePart>>> {};

struct Comment : seq<one<'#'>, star<not_one<'\n'>>> {};
struct Ellipsis : sor<string<'.', '.', '.'>, utf8::one<U'…'>> {};
struct Dots : seq<two<'.'>, not_at<one<'.'>>> {};
struct Decimal : seq<plus<digit>, one<'.'>, plus<digit>> {};

struct Plus : one<'+'> {};
struct Minus : utf8::one<U'-', U'−', U'–', U'—', U'‐', U'‑', U'‒'> {};
struct Times : utf8::one<U'*', U'×', U'·', U'⋅', U'∗'> {};
struct Over : utf8::one<U'/', U'∕', U'⁄', U'÷'> {};
struct Caret : one<'^'> {};
struct Bar : utf8::one<U'|', U'∣'> {};
struct Equal : two<'='> {};
struct Defines : seq<opt<one<':'>>, one<'='>, not_at<one<'='>>> {};
struct NotEqual : sor<seq<one<'!'>, one<'='>, not_at<one<'='>>>, utf8::one<U'≠'>> {};
struct LessEqual : sor<string<'<', '='>, utf8::one<U'≤', U'⩽'>> {};
struct GreaterEqual : sor<string<'>', '='>, utf8::one<U'≥', U'⩾'>> {};
struct Relation : sor<Equal, NotEqual, LessEqual, GreaterEqual, one<'<', '>'>, Bar> {};

struct OpenQuote : utf8::one<U'"', U'“', U'„'> {};
struct QuotedByAscii : seq<one<'"'>, until<one<'"'>, sor<seq<one<'\\'>, one<'"', '\\'>>, not_one<'\n'>>>> {};
struct QuotedByCurls : seq<utf8::one<U'“', U'„'>, until<utf8::one<U'”', U'“', U'"'>, not_one<'\n'>>> {};
struct Quoted : sor<QuotedByAscii, QuotedByCurls> {};
// clang-format on

/// Lazy tracking, because a span needs only byte offsets.
using Input = memory_input<tracking_mode::lazy, eol::lf, const char*>;

inline Input input_of(const Span& span) {
  const char* text = span.source->text.data();
  return {text + span.begin, text + span.end, ""};
}

/// The span of what an action matched.
template <class Matched>
Span span_of(const Matched& matched, const SourcePtr& source) {
  const auto begin = static_cast<std::size_t>(matched.begin() - source->text.data());
  return {source, begin, begin + matched.size()};
}

}  // namespace sigfold::token
