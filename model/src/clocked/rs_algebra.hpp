// Internal. The arithmetic of gfec_rs_decoder.
#pragma once

#include "clocked/decoder_algebra.hpp"
#include "clocked/decoder_plan.hpp"
#include "gfec/rs_codec.hpp"

namespace gfec::internal {

DecoderPlan rs_decoder_plan(const RsParams& code, const CoreOptions& options);

class RsAlgebra final : public DecoderAlgebra {
 public:
  RsAlgebra(const RsCodec& codec, const CoreOptions& options);

  void find_syndromes(Job& job) const override;
  void solve(Job& job) const override;
  void search(Job& job) const override;

  /// The terms of the evaluator; the locator has one more.
  [[nodiscard]] std::size_t max_degree() const { return max_degree_; }

 private:
  /// The cores see a block as padded with zeros to whole beats.
  [[nodiscard]] std::int64_t padded_length(const Job& job) const;
  [[nodiscard]] Symbol product_term(const Polynomial& a, const Word& b, std::size_t power) const;

  Field field_;
  RsParams code_;
  CoreOptions options_;
  Symbol beta_;
  std::size_t max_degree_;
  Word to_link_;
  Word from_link_;
};

}  // namespace gfec::internal
