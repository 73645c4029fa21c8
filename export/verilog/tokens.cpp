#include "export/verilog/tokens.hpp"

#include <algorithm>
#include <cctype>
#include <string_view>

#include "gfec/internal/support.hpp"

namespace gfec::flow::verilog {
namespace {

bool is_word_character(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '$';
}

class Scanner {
 public:
  Scanner(std::string file, std::string_view text) : file_(std::move(file)), rest_(text) {}

  Tokens all() {
    Tokens tokens;
    do {
      Token& token = tokens.emplace_back();
      token.lead = take(trivia_length());
      while (rest_.substr(0, 2) == "(*" && rest_.substr(2, 1) != ")") take_attribute(token);
      token.place = fmt::format("{}:{}", file_, line_);
      scan(token);
      const std::size_t after = rest_.find_first_not_of(' ');
      if (after != kNone && rest_.substr(after, 2) == "//") token.trail = take(rest_.find('\n'));
    } while (tokens.back().kind != Token::end);
    return tokens;
  }

 private:
  static constexpr std::size_t kNone = std::string_view::npos;

  std::string take(std::size_t length) {
    std::string taken(rest_.substr(0, length));
    rest_.remove_prefix(taken.size());
    line_ += static_cast<std::size_t>(std::count(taken.begin(), taken.end(), '\n'));
    taken.erase(std::remove(taken.begin(), taken.end(), '\r'), taken.end());
    return taken;
  }

  [[nodiscard]] std::size_t trivia_length() const {
    std::size_t at = 0;
    while ((at = rest_.find_first_not_of(" \t\r\n", at)) != kNone) {
      const std::string_view start = rest_.substr(at, 2);
      const std::string_view closer = start == "//" ? "\n" : start == "/*" ? "*/" : "";
      if (closer.empty()) return at;
      at = rest_.find(closer, at + 2);
      if (at != kNone) at += closer.size();
    }
    return rest_.size();
  }

  // The token moves up into its place, unless a comment lies between them.
  void take_attribute(Token& token) {
    const std::size_t close = rest_.find("*)", 2);
    token.attributes.push_back(take(close == kNone ? kNone : close + 2));
    const std::string after = take(trivia_length());
    if (const std::size_t comment = after.find('/'); comment != kNone)
      token.lead += after.substr(comment);
  }

  [[nodiscard]] std::size_t word_end(std::size_t from) const {
    while (from < rest_.size() && is_word_character(rest_[from])) ++from;
    return from;
  }

  void scan(Token& token) {
    if (rest_.empty()) return;
    const char first = rest_[0];
    std::size_t length = 1;
    token.kind = Token::symbol;
    if (std::isdigit(static_cast<unsigned char>(first)) != 0 || first == '\'') {
      token.kind = Token::number;
      length = word_end(0);
      if (rest_.substr(length, 1) == "'") length = word_end(length + 1);
    } else if (is_word_character(first) || first == '`') {
      token.kind = Token::word;
      length = word_end(1);
    } else if (first == '"') {
      length = rest_.find('"', 1) + 1;
    } else {
      for (const std::string_view symbol :
           {"===", "!==", "<<<", ">>>", "==", "!=", "<=", ">=", "<<", ">>", "&&", "||",
            "+:", "-:", "**", "~&", "~|", "~^"}) {
        if (rest_.substr(0, symbol.size()) == symbol) length = std::max(length, symbol.size());
      }
    }
    token.text = take(std::max<std::size_t>(length, 1));
  }

  std::string file_;
  std::string_view rest_;
  std::size_t line_ = 1;
};

// Macros have one argument.
class Preprocessor {
 public:
  explicit Preprocessor(const RtlSources& sources) : sources_(sources) {}

  void expand(const Tokens& in, Tokens& out, unsigned depth = 0) {
    constexpr unsigned kMostDepth = 32;
    for (auto at = in.begin(); at != in.end() && at->kind != Token::end;) {
      const Token& token = *at++;
      if (token.text[0] != '`') {
        out.push_back(token);
      } else if (depth == kMostDepth || at == in.end() || at->kind == Token::end) {
        unsupported(token, "this directive");
      } else if (token.text == "`include" && at->text[0] == '"') {
        const std::string file = at->text.substr(1, at->text.size() - 2);
        if (sources_.files.count(file) == 0) unsupported(token, "an include from elsewhere");
        expand(Scanner(file, sources_.files.at(file)).all(), out, depth + 1);
        ++at;
      } else if (token.text == "`define") {
        const auto is_on_a_new_line = [](const Token& it) {
          return it.kind == Token::end || it.lead.find('\n') != std::string::npos;
        };
        const auto last = std::find_if(at, in.end(), is_on_a_new_line);
        if (last - at < 5 || at[1].text != "(" || at[3].text != ")")
          unsupported(token, "this macro");
        macros_['`' + at->text] = {at[2].text, {at + 4, last}};
        at = last;
      } else if (token.text == "`undef") {
        macros_.erase('`' + at++->text);
      } else {
        expand(substituted(token, at, in.end()), out, depth + 1);
      }
    }
  }

 private:
  struct Macro {
    std::string argument;
    Tokens body;
  };

  Tokens substituted(const Token& name, Tokens::const_iterator& at,
                     Tokens::const_iterator end) const {
    const auto macro = macros_.find(name.text);
    const auto close = std::find_if(at, end, [](const Token& it) { return it.text == ")"; });
    if (macro == macros_.end() || at->text != "(" || close == end) unsupported(name, name.text);
    Tokens text;
    for (const Token& token : macro->second.body) {
      if (token.text == macro->second.argument) {
        text.insert(text.end(), at + 1, close);
      } else {
        text.push_back(token);
      }
    }
    for (Token& token : text) token.is_from_macro = true;
    at = close + 1;
    return text;
  }

  const RtlSources& sources_;
  std::map<std::string, Macro> macros_;
};

}  // namespace

Tokens tokens_of(const std::string& file, const std::string& text, const RtlSources& sources) {
  const Tokens raw = Scanner(file, text).all();
  Tokens tokens;
  Preprocessor(sources).expand(raw, tokens);
  tokens.push_back(raw.back());
  return tokens;
}

void unsupported(const Token& token, const std::string& what) {
  throw Unsupported(fmt::format("{} has {}, which gfec cannot work out", token.place, what));
}

}  // namespace gfec::flow::verilog
