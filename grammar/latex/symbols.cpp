#include "grammar/latex/symbols.hpp"

#include <algorithm>
#include <array>

#include "ast/builtins.hpp"
#include "ast/diagnostic.hpp"

namespace sigfold::latex {
namespace {

constexpr std::string_view kInvisible =
    R"(\, \; \: \! \> \/ ~ \displaystyle \textstyle \scriptstyle \scriptscriptstyle \limits \nolimits \nonumber )"
    R"(\notag \thinspace \medspace \thickspace \enspace \negthinspace \allowbreak \relax \strut \mathstrut \hfill )"
    R"(\qedhere \boxed \ensuremath \mathop \mathbin \mathrel \mathord \mathclap \smash \xspace \protect \bf \it )"
    R"(\small \large \Large \footnotesize \normalsize \bm \boldsymbol \mathnormal \num)";
constexpr std::string_view kSizes =
    R"(\left \right \middle \big \Big \bigg \Bigg \bigl \Bigl \biggl \Biggl \bigr \Bigr \biggr \Biggr \bigm \Bigm )"
    R"(\mleft \mright)";
constexpr std::string_view kEndsOfOperand = R"($ \) \] \\ & \end \right \bigr \Bigr \text)";
constexpr std::string_view kBoldFonts = R"(\mathbb \mathbbm \mathds \Bbb \mathbf)";

/// The plain text of `(name)`, as `escape_latex` writes it.
std::string title_in(TokenView tokens) {
  using Escape = std::pair<std::string_view, std::string_view>;
  constexpr std::array kEscapes = {Escape{"\\textbackslash", "\\"}, Escape{"\\textasciicircum", "^"},
                                   Escape{"\\textasciitilde", "~"}, Escape{"\\textless", "<"},
                                   Escape{"\\textgreater", ">"},    Escape{"\\textbar", "|"}};
  std::string title;
  for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
    const std::string_view text = tokens[i].text;
    if (text == "{" || text == "}") continue;
    if (tokens[i].spaced) title += ' ';
    const auto* escape = std::ranges::find(kEscapes, text, &Escape::first);
    title += escape != kEscapes.end() ? escape->second : text.substr(text.starts_with('\\') ? 1 : 0);
  }
  return title;
}

class Speller {
 public:
  Speller(TokenView tokens, Dialect dialect) : tokens_(tokens), is_oeis_(dialect == Dialect::Oeis) {}

  std::vector<Symbol> run() && {
    while (at_ < tokens_.size()) {
      const Token& token = tokens_[at_++];
      if (!passages_.empty() && at_ == passages_.back().end && token.text == "}") {
        passages_.pop_back();
      } else if (!passages_.empty() && passages_.back().font != Shape::Letter) {
        spell_in_passage(token);
      } else {
        spell(token);
      }
    }
    return std::move(symbols_);
  }

 private:
  /// The argument of a font command. Its words are of the shape `font`, which is Letter between `$` signs.
  struct Passage {
    std::size_t end = 0;
    Shape font = Shape::Text;
  };

  [[nodiscard]] std::string_view ahead(std::size_t distance = 0) const {
    return at_ + distance < tokens_.size() ? std::string_view(tokens_[at_ + distance].text) : "";
  }

  [[nodiscard]] bool touches(std::string_view text) const { return ahead() == text && !tokens_[at_].spaced; }

  void add(Role role, Shape shape, std::string_view text, const Span& span, Typing typing = {}) {
    symbols_.push_back({role, shape, std::string(text), span, typing});
  }
  void add_sign(std::string_view text, const Span& span) { add(Role::Leaf, Shape::Sign, text, span); }

  /// The span of some characters of a run, unless the run came out of a macro.
  static Span part_of(const Token& token, std::size_t start, std::size_t length) {
    if (token.span.end - token.span.begin != token.text.size()) return token.span;
    return {token.span.source, token.span.begin + start, token.span.begin + start + length};
  }

  static Typing typing_in(const Token& run, std::size_t start) { return {true, start > 0 || !run.spaced}; }

  void spell(const Token& token) {
    switch (token.kind) {
      case Lexeme::Paragraph: return is_oeis_ ? add_sign("break", token.span) : void();
      case Lexeme::Letters: return is_oeis_ ? spell_oeis_word(token) : spell_letters(token);
      case Lexeme::Digits:
        for (std::size_t i = 0; i < token.text.size(); ++i) {
          add(Role::Digit, Shape::Number, token.text.substr(i, 1), part_of(token, i, 1), typing_in(token, i));
        }
        return;
      default: break;
    }
    if (spell_compound(token) || spell_superscript(token)) return;
    if (const std::optional<Meaning> meaning = meaning_of(token.text)) {
      const Role role = is_oeis_ && token.text == "^" ? Role::Leaf : meaning->role;
      return add(role, meaning->shape, meaning->text, token.span, {.touches = !token.spaced});
    }
    if (!spell_structure(token) && !spell_font(token) && !skip_invisible(token)) {
      add(Role::Leaf, Shape::Unknown, token.text, token.span);
    }
  }

  void spell_letters(const Token& token) {
    const std::string_view letters = token.text;
    if (ahead().starts_with('(') || ahead() == "\\left") {
      if (is_among(letters, "phi sigma tau")) return add(Role::Leaf, Shape::Letter, letters, token.span);
    }
    for (std::size_t i = 0; i < letters.size();) {
      const std::string_view function = function_at_start(letters.substr(i));
      const std::string_view name = function.empty() ? letters.substr(i, 1) : function;
      const Shape shape = function.empty() ? Shape::Letter : Shape::Word;
      add(Role::Leaf, name == "mod" ? Shape::Sign : shape, name, part_of(token, i, name.size()), typing_in(token, i));
      i += name.size();
    }
    if (completes_builtin(symbols_.back())) {
      Symbol& name = symbols_.back();
      name.text += ahead();
      name.span = cover(name.span, tokens_[at_++].span);
    }
  }

  /// Whether digits come next that belong to the name, as in `log2 n`. With no argument after them, as in `n/log2`,
  /// they are the argument themselves.
  [[nodiscard]] bool completes_builtin(const Symbol& name) const {
    if (name.shape != Shape::Word || at_ + 1 >= tokens_.size()) return false;
    const Token& digits = tokens_[at_];
    if (digits.kind != Lexeme::Digits || digits.spaced || !find_builtin(ascii_lower(name.text) + digits.text)) {
      return false;
    }
    if (ahead(1) == "}") return is_among(ahead(2), R"(( \left)");
    // The bar of `log2|n|` opens, and that of `|log2| + 1` closes.
    if (ahead(1) == "|") return at_ + 2 < tokens_.size() && is_run(tokens_[at_ + 2]) && !tokens_[at_ + 2].spaced;
    const std::optional<Meaning> next = meaning_of(tokens_[at_ + 1].text);
    if (!next) return !is_among(ahead(1), kEndsOfOperand) && tokens_[at_ + 1].kind != Lexeme::Paragraph;
    if (next->shape == Shape::Sign) return is_among(next->text, "^ sum prod");
    return next->role != Role::Close;
  }

  void spell_word(const std::string& word, Shape shape, const Span& span) {
    const std::optional<std::string_view> keyword = keyword_meant(word);
    const bool is_label = !symbols_.empty() && symbols_.back().role == Role::Below;
    if (!keyword || is_label) {
      add(Role::Leaf, is_keyword(word) && !is_label ? Shape::Unknown : shape, word, span);
    } else if (!keyword->empty()) {
      add_sign(*keyword, span);
    }
  }

  void spell_oeis_word(const Token& token) {
    const std::string word = ascii_lower(token.text);
    if (is_among(word, "sum product prod")) {
      add_sign(word == "sum" ? "sum" : "prod", token.span);
      if (ahead() == "{") add(Role::Below, Shape::Sign, "_", token.span);
    } else if (word.starts_with("log_") || word.starts_with("sigma_")) {
      const std::size_t bar = word.find('_');
      const std::string index = token.text.substr(bar + 1);
      const bool is_number = index.find_first_not_of("0123456789") == std::string::npos;
      add(Role::Leaf, Shape::Word, word.substr(0, bar), token.span);
      add(Role::Below, Shape::Sign, "_", token.span);
      add(Role::Leaf, is_number ? Shape::Number : Shape::Letter, index, token.span);
    } else if (is_among(word, "infinity oo inf")) {
      add_sign("infinity", token.span);
    } else {
      spell_word(word == "pi" ? word : token.text, word.size() == 1 ? Shape::Letter : Shape::Word, token.span);
    }
  }

  void spell_in_passage(const Token& token) {
    Passage& passage = passages_.back();
    if (token.text == "$" || token.text == "\\(") {
      passage.font = Shape::Letter;
    } else if (token.kind != Lexeme::Letters) {
      spell(token);
    } else if (token.text != "a" || !is_among(ahead(), "prime square")) {
      std::string word = token.text;
      for (; at_ + 1 < passage.end && !tokens_[at_].spaced; ++at_) {
        const Token& next = tokens_[at_];
        const bool joins = next.text == "\\_" || (next.text == "-" && tokens_[at_ + 1].kind == Lexeme::Letters);
        if (!joins && next.kind != Lexeme::Letters && next.kind != Lexeme::Digits) break;
        word += joins ? "_" : next.text;
      }
      const bool is_whole = (&token - 1)->text == "{" && at_ + 1 == passage.end;
      spell_word(word, passage.font,
                 is_whole ? cover((&token - 2)->span, tokens_[at_].span) : cover(token.span, tokens_[at_ - 1].span));
    }
  }

  /// Signs that are typed as several tokens.
  bool spell_compound(const Token& token) {
    const auto take = [&](std::size_t more, Role role, std::string_view text) {
      at_ += more;
      add(role, Shape::Sign, text, cover(token.span, tokens_[at_ - 1].span));
      return true;
    };
    const std::string& text = token.text;
    if (text == "." && touches(".")) return ahead(1) == "." ? take(2, Role::Dots, "dots") : take(1, Role::Leaf, "..");
    if (is_among(text, ": < >") && ahead() == "=") return take(1, Role::Leaf, text + "=");
    if (text == "=" && touches("=")) return take(1, Role::Leaf, is_oeis_ ? "equiv" : "=");
    if (is_oeis_ && text == "<" && touches(">")) return take(1, Role::Leaf, "!=");
    if (text == "\\not" && ahead() == "=") return take(1, Role::Leaf, "!=");
    if (text == "\\not" && is_among(ahead(), R"(| \mid)")) return take(1, Role::Leaf, "nmid");
    if (is_among(text, R"(\stackrel \overset)") && at_ + 1 < tokens_.size()) {
      const TokenView near = tokens_.subspan(at_).first(std::min<std::size_t>(16, tokens_.size() - at_));
      const std::size_t relation = after_group(near, 0);
      if (group_text(near, 0).find("def") != std::string::npos && group_text(near, relation) == "=") {
        return take(after_group(near, relation), Role::Leaf, ":=");
      }
    }
    // 1{,}000 is one number.
    const bool after_digit = !symbols_.empty() && symbols_.back().role == Role::Digit;
    if (text == "{" && after_digit && ahead() == "," && ahead(1) == "}" && ahead(2).size() == 3) {
      at_ += 2;
      return true;
    }
    return false;
  }

  bool spell_superscript(const Token& token) {
    constexpr std::array<std::string_view, 10> kRaised = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    const auto digit = [&](std::string_view text) { return std::ranges::find(kRaised, text) - kRaised.begin(); };
    if (token.text.size() == 1 || digit(token.text) == 10) return false;
    add(Role::Above, Shape::Sign, "^", token.span);
    add(Role::OpenBrace, Shape::Fence, "{", token.span);
    for (--at_; digit(ahead()) < 10; ++at_) {
      add(Role::Digit, Shape::Number, std::to_string(digit(ahead())), tokens_[at_].span);
    }
    add(Role::Close, Shape::Fence, "{", tokens_[at_ - 1].span);
    return true;
  }

  bool spell_structure(const Token& token) {
    const std::string& text = token.text;
    if (is_among(text, R"($ \( \) \[ \])")) {
      if (passages_.empty()) add_sign("break", token.span);
      if (!passages_.empty()) passages_.back().font = Shape::Text;
    } else if (is_among(text, R"(\\ \cr \newline)")) {
      const bool has_length = touches("[") && at_ + 1 < tokens_.size() &&
                              (tokens_[at_ + 1].kind == Lexeme::Digits || is_among(ahead(1), "- ."));
      if (has_length) at_ = after_option(tokens_, at_);
      if (environments_.empty() || environments_.back().empty()) ampersands_ = 0;
      add_sign("break", token.span);
    } else if (text == "&") {
      const bool in_table = !environments_.empty() && !environments_.back().empty();
      // In an alignment, every second one parts two columns.
      if (in_table || ++ampersands_ % 2 == 0) add_sign(in_table ? "&" : "quad", token.span);
    } else if (text == "\\begin") {
      begin_environment(token);
    } else if (text == "\\end" && !environments_.empty()) {
      at_ = after_group(tokens_, at_);
      if (!environments_.back().empty()) add(Role::Close, Shape::Fence, environments_.back(), token.span);
      environments_.pop_back();
    } else if (is_among(text, kSizes)) {
      const bool is_sided =
          text.ends_with("left") || text.ends_with("right") || text.ends_with('l') || text.ends_with('r');
      if (is_sided && is_among(ahead(), R"(| \vert)")) {
        const bool opens = text.ends_with("left") || text.ends_with('l');
        add(opens ? Role::Open : Role::Close, Shape::Fence, "abs", tokens_[at_++].span);
      } else if (ahead() == ".") {
        ++at_;
      }
    } else {
      return false;
    }
    return true;
  }

  void begin_environment(const Token& token) {
    const std::string name = environment_at(tokens_, at_ - 1);
    at_ = after_group(tokens_, at_);
    const Span span = cover(token.span, tokens_[at_ - 1].span);
    if (is_among(name, kDisplays) || is_among(name, "aligned split")) ampersands_ = 0;
    if (is_among(name, "array subarray alignat alignedat IEEEeqnarray"))
      at_ = after_group(tokens_, after_option(tokens_, at_));
    const bool is_grid = is_among(name, "array matrix smallmatrix subarray");
    const bool is_alignment = is_among(name, "aligned alignedat gathered split");
    const bool after_brace = !symbols_.empty() && symbols_.back().role == Role::Open && symbols_.back().text == "set";
    std::string fence;
    if (is_among(name, "cases dcases") || (after_brace && (is_grid || is_alignment))) {
      if (is_grid || is_alignment) symbols_.pop_back();
      fence = "cases";
    } else if (is_among(name, "pmatrix bmatrix vmatrix")) {
      fence = name == "pmatrix" ? "(" : (name == "bmatrix" ? "[" : "abs");
    } else if (is_grid) {
      fence = "{";
    } else if (is_among(name, kDisplays) || name == "math") {
      add_sign("break", span);
    } else if (!is_alignment) {
      add(Role::Leaf, Shape::Unknown, "\\begin{" + name + "}", span);
    }
    if (!fence.empty()) add(Role::Open, Shape::Fence, fence, span);
    environments_.push_back(fence);
  }

  /// The word of `{\rm lcm}` or `{\rm log2}`.
  bool spell_roman_word() {
    const bool has_digits =
        ahead(2) == "}" && tokens_[at_].kind == Lexeme::Letters && tokens_[at_ + 1].kind == Lexeme::Digits;
    if (!has_digits && ahead(1) != "}") return false;
    const Token& first = tokens_[at_++];
    const std::string word = has_digits ? first.text + tokens_[at_++].text : first.text;
    spell_word(word, Shape::Word, cover(first.span, tokens_[at_ - 1].span));
    return true;
  }

  bool spell_font(const Token& token) {
    const std::string& text = token.text;
    if (is_among(text, kBoldFonts)) {
      const bool is_braced = ahead() == "{" && ahead(2) == "}";
      const std::string_view letter = ahead(is_braced ? 1 : 0);
      if (is_among(letter, "1 N Z P R Q C")) {
        at_ += is_braced ? 3 : 1;
        const Span span = cover(token.span, tokens_[at_ - 1].span);
        letter == "1" ? add_sign("indicator", span) : add(Role::Leaf, Shape::Set, letter, span);
        return true;
      }
    }
    if (text == "\\rm" && spell_roman_word()) return true;
    if (!is_among(text, kProseFonts) && !is_among(text, kNameFonts)) return text == "\\rm";
    if (ahead() == "*") ++at_;
    // Finding the end of each of many nested passages would take quadratic time.
    constexpr std::size_t kDeepestPassage = 16;
    if (ahead() != "{" || passages_.size() == kDeepestPassage) return true;
    const std::size_t end = after_group(tokens_, at_);
    if (tokens_[end - 1].text != "}") fail(Problem::BadInput, "this `{` is never closed", tokens_[at_].span);
    if (ahead(1) == "claim" && tokens_[end - 2].text == ":") {
      add(Role::Leaf, Shape::Title, title_in(tokens_.subspan(at_ + 2, end - at_ - 4)), token.span);
      at_ = end;
      return true;
    }
    // A passage stays one argument, as in `U_\text{sq}`.
    const bool is_script =
        !symbols_.empty() && (symbols_.back().role == Role::Below || symbols_.back().role == Role::Above);
    if (is_script && end - at_ > 3) {
      add(Role::OpenBrace, Shape::Fence, "{", token.span);
      passages_.push_back({end + 1, Shape::Word});
      for (++at_; at_ + 1 < end;) spell_in_passage(tokens_[at_++]);
      passages_.pop_back();
      return true;
    }
    passages_.push_back({end, is_among(text, kProseFonts) ? Shape::Text : Shape::Word});
    ++at_;
    return true;
  }

  bool skip_invisible(const Token& token) {
    if (is_oeis_) return false;
    if (is_among(token.text, kInvisibleWithArgument)) {
      at_ = after_group(tokens_, at_ + (ahead() == "*" ? 1 : 0));
      return true;
    }
    return is_among(token.text, kInvisible) || token.text == "\\ " || token.text == "\\\n" || token.text == "\\\t";
  }

  TokenView tokens_;
  bool is_oeis_;
  std::size_t at_ = 0;
  std::size_t ampersands_ = 0;  ///< in this line
  std::vector<Symbol> symbols_;
  std::vector<Passage> passages_;
  std::vector<std::string> environments_;  ///< the fence that each open one stands for, or ""
};

/// Braces around a lone bracket only change its spacing: `{\bigl (}`, `{\bmod {(}}`.
std::vector<Symbol> without_idle_braces(std::vector<Symbol> symbols) {
  std::vector<Symbol> kept;
  kept.reserve(symbols.size());
  for (Symbol& symbol : symbols) {
    const auto brace_before = [&](std::size_t count) {
      return kept.size() > count && kept[kept.size() - count - 1].role == Role::OpenBrace;
    };
    std::size_t inside = 0;
    if (symbol.role == Role::Close && symbol.text == "{" && !kept.empty() && kept.back().text != "{") {
      const bool is_bracket = kept.back().shape == Shape::Fence;
      if (brace_before(1) && is_bracket) inside = 1;
      if (brace_before(2) && is_bracket && kept[kept.size() - 2].text == "mod") inside = 2;
    }
    if (inside == 0) {
      kept.push_back(std::move(symbol));
    } else {
      kept.erase(kept.end() - static_cast<std::ptrdiff_t>(inside) - 1);
    }
  }
  return kept;
}

}  // namespace

std::vector<Symbol> symbols_of(TokenView tokens, Dialect dialect) {
  return without_idle_braces(Speller(tokens, dialect).run());
}

}  // namespace sigfold::latex
