#include "gfec/internal/line_reader.hpp"

#include <rapidjson/encodedstream.h>
#include <rapidjson/encodings.h>

namespace gfec::internal {

// An Input and a string, as RapidJSON's streams.
// NOLINTBEGIN(readability-identifier-naming)
struct ByteSource {
  using Ch = char;

  char Take() { return next != end ? *next++ : take_from_input(); }
  // A live pipe's first line may be shorter than four bytes.
  const char* Peek4() {
    while (start.size() < 4 && start.find_first_of("\r\n") == std::string::npos) {
      const std::string_view more = input.peek(start.size() + 1);
      if (more.size() == start.size()) break;
      start = more.substr(0, 4);
    }
    start.resize(4, '\n');
    return start.data();
  }

  [[gnu::noinline]] char take_from_input() {
    const std::string_view bytes = input.peek(1);
    input.consume(bytes.size());
    next = bytes.data();
    end = next + bytes.size();
    has_ended = bytes.empty();
    return has_ended ? '\0' : *next++;
  }

  Input& input;
  const char* next = nullptr;
  const char* end = nullptr;
  std::string start = {};
  bool has_ended = false;
};

struct ByteSink {
  using Ch = char;

  void Put(char byte) {
    if (size == room.size()) room.resize(2 * size + 64);
    room[size++] = byte;
  }

  std::string& room;
  std::size_t size = 0;
};
// NOLINTEND(readability-identifier-naming)

// RapidJSON's stream finds the encoding and decodes it. It is all in headers, so the wheel and the
// DPI library need no more at run time.
struct LineReader::Text {
  explicit Text(Input& input) : bytes{input}, units(bytes) {}

  ByteSource bytes;
  rapidjson::AutoUTFInputStream<unsigned, ByteSource> units;
};

LineReader::LineReader(Input& input) : input_(input) {}
LineReader::~LineReader() = default;

void LineReader::fail(std::size_t line_number, const std::string& cause) const {
  throw BadInput(input_.name() + ", line " + std::to_string(line_number) + ": " + cause);
}

std::optional<std::string_view> LineReader::next() {
  using ToUtf8 = rapidjson::Transcoder<rapidjson::AutoUTF<unsigned>, rapidjson::UTF8<>>;
  // The stream reads one unit ahead, so a line's ending is taken only when the next is wanted.
  if (!text_) {
    text_ = std::make_unique<Text>(input_);
  } else if (text_->units.Take() == '\r' && text_->units.Peek() == '\n') {
    text_->units.Take();
  }
  auto& units = text_->units;
  ++line_number_;
  ByteSink line{room_};
  for (unsigned unit = units.Peek(); unit != '\n' && unit != '\r' && unit != 0;
       unit = units.Peek()) {
    if (line.size >= kLongestLine)
      fail(line_number_, "a line may have at most " + std::to_string(kLongestLine) + " characters");
    // Bytes pass unchecked, since a comment or a file's name need not be valid UTF-8.
    if (units.GetType() == rapidjson::kUTF8) {
      line.Put(static_cast<char>(units.Take()));
    } else if (!ToUtf8::Transcode(units, line)) {
      fail(line_number_, "a broken character; save the file as UTF-8");
    }
  }
  if (units.Peek() == 0 && !text_->bytes.has_ended)
    fail(line_number_, "a zero byte, so this is not text");
  if (units.Peek() == 0 && line.size == 0) return std::nullopt;
  return std::string_view(room_.data(), line.size);
}

std::size_t blank_at(std::string_view text) {
  for (const std::string_view blank :
       {" ", "\t", "\v", "\f", "\x1a", "\xc2\xa0", "\xe2\x80\xaf", "\xef\xbb\xbf"}) {
    if (text.substr(0, blank.size()) == blank) return blank.size();
  }
  return 0;
}

}  // namespace gfec::internal
