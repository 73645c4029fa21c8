// The parts of `gfec info`.
#pragma once

#include "gfec/codec.hpp"
#include "report.hpp"

namespace gfec::cli {

/// What plain `info` shows.
void add_summary(Report& report, const Codec& codec);
void add_weights(Report& report, const Codec& codec);
/// For the JSON of plain `info`: the weights, if they come at once and are short enough for any
/// parser.
void add_cheap_weights(Report& report, const Codec& codec);
void add_chances(Report& report, const Codec& codec, double bit_error_probability);

void add_matrices(Report& report, const Codec& codec);
void add_dual(Report& report, const Codec& codec);
void add_codewords(Report& report, const Codec& codec);
void add_syndrome_table(Report& report, const Codec& codec);
void add_standard_array(Report& report, const Codec& codec);

void add_bch_family(Report& report, const Codec& codec);
/// Without powers, the code's own: 1 to 2t.
void add_power_rows(Report& report, const Codec& codec, std::vector<unsigned> powers);

}  // namespace gfec::cli
