#include "layout/layers.hpp"

#include <algorithm>

#include "gfec/fast_codec.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/code_view.hpp"

namespace gfec::internal {
namespace {

void keep_below(Positions& places, std::size_t length) {
  places.erase(std::lower_bound(places.begin(), places.end(), length), places.end());
}

class WordCoder final : public RawCoder {
 public:
  explicit WordCoder(CodecPtr codec) : codec_(std::move(codec)) {}

  void encode(std::uint8_t* block, std::size_t length) const override {
    bytes_from(*codec_, codec_->encode(word_from(*codec_, block, length)), block);
  }

  // Most blocks are clean, and encoding is the fastest way to see it.
  Decoding decode(std::uint8_t* block, std::size_t length,
                  const Positions& erasures) const override {
    Word word = word_from(*codec_, block, length);
    const bool is_clean = erasures.empty() && codec_->encode(codec_->message_of(word)) == word;
    Decoding decoding = is_clean ? Decoding{true, {}} : codec_->decode(word, erasures);
    bytes_from(*codec_, word, block);
    return decoding;
  }

 private:
  CodecPtr codec_;
};

class Arranged final : public Layer {
 public:
  Arranged(CodecPtr inner, Arrangement arrangement, bool low_bit_first)
      : Layer(std::move(inner), 0), it_(std::move(arrangement)), low_bit_first_(low_bit_first) {}

  [[nodiscard]] CodecPtr around(CodecPtr inner) const override {
    return arranged(std::move(inner), it_, low_bit_first_);
  }
  [[nodiscard]] Block inner_block(Block block) const override {
    return {it_.inner_word(block.symbols), it_.inner_places(block.erasures, block.symbols.size())};
  }
  [[nodiscard]] Matrix checks_from(Matrix inner) const override {
    for (Word& row : inner) {
      const Word before = row;
      for (std::size_t i = 0; i < row.size(); ++i) row[it_.sent_place(i, row.size())] = before[i];
    }
    return inner;
  }
  [[nodiscard]] RawCoderPtr fast_coder(const Kernel& kernel) const override {
    return make_arranged_coder(fast_coder_of(*inner(), kernel), it_, low_bit_first_);
  }
  [[nodiscard]] Word message_of(const Word& block) const override {
    return block.size() <= parity_length() ? block : it_.other_message(Layer::message_of(block));
  }

 private:
  [[nodiscard]] Word encode_checked(const Word& message) const override {
    return it_.encode(message, [&](const Word& own) { return inner()->encode(own); });
  }
  Decoding decode_checked(Word& block, const Positions& erasures) const override {
    return it_.decode(block, erasures, [&](Word& word, const Positions& erased) {
      return inner()->decode(word, erased);
    });
  }

  Arrangement it_;
  bool low_bit_first_;
};

// The parity that is not sent is decoded as erased.
class Punctured final : public Layer {
 public:
  Punctured(CodecPtr inner, unsigned count, std::size_t interleave)
      : Layer(std::move(inner), -static_cast<std::ptrdiff_t>(count * interleave)),
        count_(count),
        interleave_(interleave) {}

  [[nodiscard]] CodecPtr around(CodecPtr inner) const override {
    return punctured(std::move(inner), count_, interleave_);
  }
  [[nodiscard]] Block inner_block(Block block) const override {
    for (std::size_t i = 0; i < count_ * interleave_; ++i) {
      block.erasures.push_back(block.symbols.size());
      block.symbols.push_back(0);
    }
    return block;
  }
  [[nodiscard]] unsigned distance() const override { return inner()->distance() - count_; }

 private:
  [[nodiscard]] Word encode_checked(const Word& message) const override {
    Word block = inner()->encode(message);
    block.resize(message.size() + parity_length());
    return block;
  }
  Decoding decode_checked(Word& block, const Positions& erasures) const override {
    Block whole = inner_block({block, erasures});
    Decoding decoding = inner()->decode(whole.symbols, whole.erasures);
    std::copy_n(whole.symbols.begin(), block.size(), block.begin());
    keep_below(decoding.positions, block.size());
    return decoding;
  }

  unsigned count_;
  std::size_t interleave_;
};

class ParityBit final : public Layer {
 public:
  explicit ParityBit(CodecPtr inner) : Layer(std::move(inner), 1) {}

  [[nodiscard]] CodecPtr around(CodecPtr inner) const override {
    return with_parity_bit(std::move(inner));
  }
  [[nodiscard]] Matrix checks_from(Matrix inner) const override {
    for (Word& row : inner) row.push_back(0);
    inner.emplace_back(block_length(), 1);
    return inner;
  }
  [[nodiscard]] unsigned distance() const override { return (inner()->distance() + 1) & ~1U; }

 private:
  static Word extended(Word word) {
    word.push_back(static_cast<Symbol>(std::count(word.begin(), word.end(), 1) % 2));
    return word;
  }

  [[nodiscard]] Word encode_checked(const Word& message) const override {
    return extended(inner()->encode(message));
  }

  // If the new bit is right, the others may be just beyond the inner code. Then one is erased, and
  // one of its two values brings them back within it.
  Decoding decode_checked(Word& block, const Positions& erasures) const override {
    Block own = inner_block({block, erasures});
    const auto attempt = [&](Word word) {
      return inner()->decode(word, own.erasures).ok ? settle(block, erasures, extended(word))
                                                    : Decoding{};
    };
    Decoding decoding = attempt(own.symbols);
    if (decoding.ok || own.erasures.empty()) return decoding;
    Symbol& guess = own.symbols[own.erasures.back()];
    own.erasures.pop_back();
    decoding = attempt(own.symbols);
    guess ^= 1U;
    return decoding.ok ? decoding : attempt(own.symbols);
  }
};

class FillerCoder final : public RawCoder {
 public:
  FillerCoder(RawCoderPtr inner, RawCoderPtr by_words, std::size_t parity, std::size_t filler)
      : inner_(std::move(inner)),
        by_words_(std::move(by_words)),
        parity_(parity),
        filler_(filler) {}

  void encode(std::uint8_t* block, std::size_t length) const override {
    inner_->encode(block, length);
    std::fill(block + raw_bytes(length + parity_, 2),
              block + raw_bytes(length + parity_ + filler_, 2), 0);
  }

  Decoding decode(std::uint8_t* block, std::size_t length,
                  const Positions& erasures) const override {
    const std::size_t own = length - filler_;
    clear_filler(block, length);
    unsigned ones = block[own / 8] & (0xffU >> own % 8);
    for (std::size_t i = own / 8 + 1; i < raw_bytes(length, 2); ++i) ones |= block[i];
    return ones == 0 && erasures.empty() ? inner_->decode(block, own, {})
                                         : by_words_->decode(block, length, erasures);
  }

 private:
  RawCoderPtr inner_;
  RawCoderPtr by_words_;
  std::size_t parity_;
  std::size_t filler_;
};

class Filler final : public Layer {
 public:
  Filler(CodecPtr inner, std::size_t bits)
      : Layer(std::move(inner), static_cast<std::ptrdiff_t>(bits)), bits_(bits) {}

  [[nodiscard]] CodecPtr around(CodecPtr inner) const override {
    return with_filler(std::move(inner), bits_);
  }
  [[nodiscard]] Matrix checks_from(Matrix inner) const override {
    for (Word& row : inner) row.resize(block_length());
    for (std::size_t i = bits_; i > 0; --i)
      inner.emplace_back(block_length())[block_length() - i] = 1;
    return inner;
  }
  [[nodiscard]] RawCoderPtr fast_coder(const Kernel& kernel) const override {
    const RawCoderPtr own = fast_coder_of(*inner(), kernel);
    if (!own) return nullptr;
    return std::make_shared<FillerCoder>(own, Layer::fast_coder(kernel), inner()->parity_length(),
                                         bits_);
  }

 private:
  [[nodiscard]] Word encode_checked(const Word& message) const override {
    Word block = inner()->encode(message);
    block.resize(block.size() + bits_);
    return block;
  }
  Decoding decode_checked(Word& block, const Positions& erasures) const override {
    Block own = inner_block({block, erasures});
    if (!inner()->decode(own.symbols, own.erasures).ok) return {};
    own.symbols.resize(block.size());
    return settle(block, erasures, own.symbols);
  }

  std::size_t bits_;
};

}  // namespace

Layer::Layer(CodecPtr inner, std::ptrdiff_t growth)
    : inner_(std::move(inner)),
      length_(inner_->block_length() + static_cast<std::size_t>(growth)) {}

Block Layer::inner_block(Block block) const {
  block.symbols.resize(block.symbols.size() - parity_length() + inner_->parity_length());
  keep_below(block.erasures, block.symbols.size());
  return block;
}

Word Layer::message_of(const Word& block) const {
  return block.size() <= parity_length() ? block
                                         : inner_->message_of(inner_block({block, {}}).symbols);
}

Decoding Layer::settle(Word& block, const Positions& erasures, const Word& codeword) const {
  Decoding decoding{true, {}};
  std::size_t cost = erasures.size();
  for (std::size_t place = 0; place < block.size(); ++place) {
    if (block[place] == codeword[place]) continue;
    decoding.positions.push_back(place);
    cost += std::binary_search(erasures.begin(), erasures.end(), place) ? 0 : 2;
  }
  if (cost >= distance()) return {};
  block = codeword;
  return decoding;
}

RawCoderPtr Layer::fast_coder(const Kernel& kernel) const {
  const auto fast = std::make_shared<FastCodec>(inner_, kernel.name);
  return fast->is_accelerated() ? std::make_shared<WordCoder>(around(fast)) : nullptr;
}

RawCoderPtr fast_coder_of(const Codec& codec, const Kernel& kernel) {
  if (const auto* const layer = dynamic_cast<const Layer*>(&codec))
    return layer->fast_coder(kernel);
  const std::optional<CodeView> view = view_if_ours(codec);
  return view && view->fast_coder ? view->fast_coder(kernel) : nullptr;
}

CodecPtr arranged(CodecPtr codec, const Arrangement& arrangement, bool low_bit_first) {
  return std::make_shared<Arranged>(std::move(codec), arrangement, low_bit_first);
}

CodecPtr punctured(CodecPtr codec, unsigned count, std::size_t interleave) {
  return count == 0 ? codec : std::make_shared<Punctured>(std::move(codec), count, interleave);
}

CodecPtr with_parity_bit(CodecPtr codec) { return std::make_shared<ParityBit>(std::move(codec)); }

CodecPtr with_filler(CodecPtr codec, std::size_t bits) {
  return bits == 0 ? codec : std::make_shared<Filler>(std::move(codec), bits);
}

}  // namespace gfec::internal
