#include <algorithm>

#include "gfec/internal/catalogue.hpp"
#include "gfec/internal/rates.hpp"
#include "gfec/internal/support.hpp"

namespace gfec {
namespace internal {
namespace {

// The parity that is not sent is decoded as erased. Without a code, there is no parity at all.
class Punctured final : public Codec {
 public:
  Punctured(std::shared_ptr<const Codec> code, const Codec& kind, std::size_t absent,
            unsigned distance)
      : code_(std::move(code)),
        length_(kind.block_length() - absent),
        absent_(absent),
        alphabet_size_(kind.alphabet_size()),
        distance_(distance) {}

  [[nodiscard]] std::string name() const override { return code_ ? code_->name() : "uncoded"; }
  [[nodiscard]] std::size_t block_length() const override { return length_; }
  [[nodiscard]] std::size_t message_length() const override {
    return code_ ? code_->message_length() : length_;
  }
  [[nodiscard]] unsigned alphabet_size() const override { return alphabet_size_; }
  [[nodiscard]] unsigned distance() const override { return distance_; }

 private:
  [[nodiscard]] Word encode_checked(const Word& message) const override {
    Word block = code_ ? code_->encode(message) : message;
    block.resize(block.size() - absent_);
    return block;
  }

  Decoding decode_checked(Word& block, const Positions& erasures) const override {
    if (!code_) return {erasures.empty(), {}};
    const std::size_t sent = block.size();
    Positions all = erasures;
    for (std::size_t i = 0; i < absent_; ++i) all.push_back(sent + i);
    block.resize(sent + absent_);
    Decoding decoding = code_->decode(block, all);
    block.resize(sent);
    Positions& changed = decoding.positions;
    changed.erase(std::lower_bound(changed.begin(), changed.end(), sent), changed.end());
    return decoding;
  }

  std::shared_ptr<const Codec> code_;
  std::size_t length_;
  std::size_t absent_;
  unsigned alphabet_size_;
  unsigned distance_;
};

}  // namespace

std::shared_ptr<const Codec> at_rate(const RsCodec& codec, const Rate& rate) {
  if (rate.parity == 0) return std::make_shared<Punctured>(nullptr, codec, 0, 1);
  RsParams params = codec.params();
  params.k = params.n - rate.parity;
  auto whole = std::make_shared<RsCodec>(params);
  if (rate.punctured == 0) return whole;
  return std::make_shared<Punctured>(whole, codec, rate.punctured * params.interleave,
                                     rate.parity - rate.punctured + 1);
}

std::shared_ptr<const Codec> at_rate(const BchCodec& codec, const Rate& rate) {
  if (rate.t == 0) return std::make_shared<Punctured>(nullptr, codec, 0, 1);
  return std::make_shared<BchCodec>(BchParams{codec.block_length(), std::nullopt, rate.t,
                                              codec.field().m(), codec.field().poly(),
                                              codec.is_flash()});
}

}  // namespace internal

Rate rate_of(const Codec& codec) {
  if (const auto* const rs = internal::as<RsCodec>(codec))
    return {static_cast<unsigned>(rs->roots().size())};
  if (const auto* const bch = internal::as<BchCodec>(codec)) return {0, 0, bch->t()};
  return {};
}

}  // namespace gfec
