#pragma once

#include <memory>

#include "gfec/codec.hpp"

namespace gfec {

/// A Gilbert-Elliott channel: a good and a bad state, each with its own chance of a wrong bit.
/// Symbols are sent top bit first, and each block starts from the steady state.
struct Channel {
  /// Each bit is wrong with probability p.
  static Channel binary_symmetric(double p);
  /// BPSK with hard decisions. `rate` is the code's, since Eb is per message bit.
  static Channel awgn(double ebn0_db, double rate);
  /// Bursts of this mean length, in which half the bits are wrong; p is the mean over all bits.
  static Channel burst(double p, double mean_bits);

  /// Probabilities for each bit: that it is wrong in a state, and that the state changes.
  double good_error = 0;
  double bad_error = 0;
  double good_to_bad = 0;
  double bad_to_good = 1;
};

/// After decoding: the shares of wrong codewords and of wrong message bits.
struct ErrorRates {
  double block = 0;
  double bit = 0;
};

/// The block rate is exact. docs/ber.md says when the bit rate is. Throws for complete decoding.
ErrorRates theory_rates(const Codec& codec, const Channel& channel);
/// The decibels of Eb/N0 saved against uncoded BPSK, at this bit error rate.
double coding_gain_db(const Codec& codec, double bit_error_rate);

}  // namespace gfec
