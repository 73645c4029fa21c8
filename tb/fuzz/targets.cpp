#include "fuzz/targets.hpp"

#include <array>
#include <map>
#include <stdexcept>

#include "gfec/block_files.hpp"
#include "gfec/codes.hpp"
#include "gfec/error.hpp"
#include "gfec/internal/block_readers.hpp"
#include "gfec/internal/link/frame_finder.hpp"
#include "gfec/internal/text.hpp"
#include "gfec/linear_codec.hpp"
#include "linear/matrix_text.hpp"

namespace gfec::fuzz {
namespace {

using internal::Input;

template <typename Check>
void must_hold(const Check& check) {
  try {
    if (check()) return;
  } catch (const Error& error) {
    throw std::logic_error(std::string("its own output was refused: ") + error.what());
  }
  throw std::logic_error("what was accepted did not come back the same");
}

void code_name(std::string_view text) {
  // A linear code's name may be that of a file. The matrix target reads their contents.
  if (internal::lower_case(text).find("linear") != std::string::npos) return;
  const std::string name = make_codec(text)->name();
  must_hold([&] { return make_codec(name)->name() == name; });
}

template <unsigned Base>
void polynomial(std::string_view text) {
  const Polynomial parsed = internal::parse_polynomial(text, Base, "it");
  must_hold([&] {
    return internal::parse_polynomial(internal::polynomial_text(parsed), Base, "it") == parsed;
  });
}

template <auto Make>
void matrix(std::string_view text) {
  Input input(Input::Memory{text});
  const LinearCodec codec = Make(internal::read_matrix(input), ParityPlace::as_given, false);
  const Word message(codec.message_length(), 1);
  must_hold([&] {
    return codec.message_of(codec.encode(message)) == message &&
           codec.syndrome(codec.encode(message)) == Word(codec.parity_length());
  });
}

void blocks(std::string_view text) {
  if (text.empty()) return;
  const unsigned choice = static_cast<unsigned char>(text[0]);
  const BlockLayout layout{static_cast<Format>(choice % 4),
                           std::array{2U, 8U, 256U, 929U}.at(choice / 4 % 4), 5 + choice / 16 * 3};
  const auto open = internal::make_reader;
  Input input(Input::Memory{text.substr(1)});
  for (const auto reader = open(input, layout); const auto block = reader->next();) {
    const std::string written = format_block(block->symbols, layout);
    Input again(Input::Memory{written});
    must_hold(
        [&] { return open(again, layout)->next().value_or(Block{}).symbols == block->symbols; });
  }
}

void cadu(std::string_view bytes) {
  Input input(Input::Memory{bytes});
  internal::FrameFinder finder(input, 9,
                               [](const std::string& block) { return block[0] % 2 == 0; });
  while (const auto frame = finder.next()) must_hold([&] { return frame->block().size() == 9; });
  must_hold([&] {
    return input.offset() == bytes.size() && finder.counts().skipped_bits <= 8 * bytes.size();
  });
}

}  // namespace

bool accepts(std::string_view parser, std::string_view input) {
  static const std::map<std::string_view, std::vector<void (*)(std::string_view)>> targets{
      {"code_name", {code_name}},
      {"polynomial", {polynomial<2>, polynomial<929>}},
      {"matrix", {matrix<LinearCodec::from_generator>, matrix<LinearCodec::from_check>}},
      {"blocks", {blocks}},
      {"cadu", {cadu}}};
  bool accepted = false;
  for (const auto target : targets.at(parser)) {
    try {
      target(input);
      accepted = true;
    } catch (const Error&) {
      continue;
    }
  }
  return accepted;
}

}  // namespace gfec::fuzz
