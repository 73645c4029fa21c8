#include "gfec/internal/catalogue.hpp"
#include "gfec/internal/layout.hpp"
#include "gfec/internal/rates.hpp"

namespace gfec {
namespace internal {
namespace {

class Uncoded final : public Codec {
 public:
  explicit Uncoded(const Codec& kind)
      : length_(kind.block_length()), alphabet_size_(kind.alphabet_size()) {}

  [[nodiscard]] std::string name() const override { return "uncoded"; }
  [[nodiscard]] std::size_t block_length() const override { return length_; }
  [[nodiscard]] std::size_t message_length() const override { return length_; }
  [[nodiscard]] unsigned alphabet_size() const override { return alphabet_size_; }
  [[nodiscard]] unsigned distance() const override { return 1; }

 private:
  [[nodiscard]] Word encode_checked(const Word& message) const override { return message; }
  Decoding decode_checked(Word& /*block*/, const Positions& erasures) const override {
    return {erasures.empty(), {}};
  }

  std::size_t length_;
  unsigned alphabet_size_;
};

}  // namespace

std::shared_ptr<const Codec> at_rate(const RsCodec& codec, const Rate& rate, bool mirror) {
  if (rate.parity == 0) return std::make_shared<Uncoded>(codec);
  RsParams params = codec.params();
  params.k = params.n - rate.parity;
  Layout layout;
  layout.puncture = rate.punctured;
  layout.low_bit_first = mirror;
  return with_layout(std::make_shared<RsCodec>(params), layout);
}

std::shared_ptr<const Codec> at_rate(const BchCodec& codec, const Rate& rate) {
  if (rate.t == 0) return std::make_shared<Uncoded>(codec);
  return std::make_shared<BchCodec>(BchParams{codec.block_length(), std::nullopt, rate.t,
                                              codec.field().m(), codec.field().poly(),
                                              codec.is_flash()});
}

}  // namespace internal

Rate rate_of(const Codec& codec) {
  const Codec& bare = internal::bare_codec(codec);
  if (const auto* const rs = internal::as<RsCodec>(bare))
    return {static_cast<unsigned>(rs->roots().size()), internal::layout_of(codec).puncture};
  if (const auto* const bch = internal::as<BchCodec>(bare)) return {0, 0, bch->t()};
  return {};
}

}  // namespace gfec
