#include "gfec/rs_codec.hpp"

#include <algorithm>

#include "code/algebraic_decoder.hpp"
#include "gfec/internal/dual_basis.hpp"
#include "gfec/internal/support.hpp"
#include "rs/root_run.hpp"

namespace gfec {
namespace {

using internal::refuse;

constexpr std::size_t kMaxInterleave = 256;

void check(const RsParams& code, const Field& field) {
  if (code.k < 1 || code.k >= code.n)
    refuse("k must be 1 to n-1, but n={} and k={}", code.n, code.k);
  if (code.n >= field.size()) {
    refuse("n must be below {}^m, but n={} and m={} allow at most {}{}", field.p(), code.n,
           field.m(), field.size() - 1,
           code.n == field.size() ? ", or one more with extend=1" : "");
  }
  if (code.fcr >= field.size()) refuse("fcr must be 0 to {}, not {}", field.size() - 1, code.fcr);
  const unsigned order = field.order(field.exp(code.prim));
  if (order < code.n) {
    refuse("prim must give a root of order n or more, but alpha^{} has order {} and n={}",
           code.prim, order, code.n);
  }
  if (code.basis == Basis::dual && (field.size() != 256 || field.poly() != 0x187)) {
    refuse("basis=dual needs m=8 and poly=0x187, not m={} and poly={:#x}", field.m(), field.poly());
  }
  if (code.interleave < 1 || code.interleave > kMaxInterleave) {
    refuse("interleave must be 1 to {}, not {}", kMaxInterleave, code.interleave);
  }
}

}  // namespace

RsCodec::RsCodec(const RsParams& params) : params_(params), field_(params.field) {
  check(params_, field_);
  params_.field.poly = field_.poly();
  params_.field.alpha = field_.alpha();
  roots_ = internal::roots_of(field_, internal::root_run_of(*this));
  generator_ = internal::generator_of(field_, internal::root_run_of(*this));
  to_link_ = internal::link_table(field_, params_.basis);
  from_link_ = internal::inverse_table(to_link_);
}

std::string RsCodec::name() const {
  std::string name = fmt::format("rs:n={},k={},m={},", params_.n, params_.k, field_.m());
  name += field_.p() == 2 ? fmt::format("poly={:#x}", field_.poly())
                          : fmt::format("p={},poly={}", field_.p(), field_.poly());
  name += fmt::format(",alpha={},fcr={},prim={}", field_.alpha(), params_.fcr, params_.prim);
  if (params_.basis == Basis::dual) name += ",basis=dual";
  if (params_.interleave > 1) name += fmt::format(",interleave={}", params_.interleave);
  return name;
}

Word RsCodec::codeword_of(const Word& block, std::size_t which) const {
  Word codeword;
  for (std::size_t j = which; j < block.size(); j += params_.interleave) {
    codeword.push_back(from_link_[block[j]]);
  }
  return codeword;
}

Word RsCodec::encode_checked(const Word& message) const {
  const std::size_t depth = params_.interleave;
  Word block = message;
  block.resize(message.size() + parity_length());
  for (std::size_t which = 0; which < depth; ++which) {
    const Word part = codeword_of(message, which);
    std::size_t position = which + part.size() * depth;
    for (const Symbol symbol : internal::parity_of(field_, generator_, part)) {
      block[position] = to_link_[symbol];
      position += depth;
    }
  }
  return block;
}

Working RsCodec::work_out(const Word& block, const Positions& erasures, std::size_t which,
                          bool keep_steps) const {
  Positions own_erasures;
  for (const std::size_t position : erasures) {
    if (position % params_.interleave == which) {
      own_erasures.push_back(position / params_.interleave);
    }
  }
  return internal::find_errors(field_, internal::root_run_of(*this), codeword_of(block, which),
                               own_erasures, keep_steps);
}

Decoding RsCodec::decode_checked(Word& block, const Positions& erasures) const {
  Decoding decoding{true, {}};
  for (std::size_t which = 0; which < params_.interleave; ++which) {
    const Working working = work_out(block, erasures, which, false);
    if (!working.failure.empty()) decoding.ok = false;
    for (std::size_t i = 0; i < working.values.size(); ++i) {
      if (working.values[i] == 0) continue;
      const std::size_t position = which + working.positions[i] * params_.interleave;
      block[position] = to_link_[field_.sub(from_link_[block[position]], working.values[i])];
      decoding.positions.push_back(position);
    }
  }
  std::sort(decoding.positions.begin(), decoding.positions.end());
  return decoding;
}

std::vector<Working> RsCodec::explain(const Word& block, const Positions& erasures) const {
  const Positions sorted = check_block(block, erasures);
  std::vector<Working> workings(params_.interleave);
  for (std::size_t which = 0; which < workings.size(); ++which) {
    if (block.size() <= parity_length()) {
      workings[which].failure = internal::kTooShort;
    } else {
      workings[which] = work_out(block, sorted, which, true);
    }
  }
  return workings;
}

}  // namespace gfec
