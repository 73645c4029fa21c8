// Outside test data, through the model and through the Verilog.
#include <algorithm>
#include <map>

#include "gfec/codes.hpp"
#include "gfec/internal/catalogue.hpp"
#include "gfec/internal/code_name.hpp"
#include "support/codebook.hpp"
#include "support/engines.hpp"
#include "support/shared_data.hpp"

namespace gfec::test {
namespace {

void expect_vectors(const std::string& engine, const std::string& code,
                    const std::vector<Vector>& vectors) {
  SCOPED_TRACE(code);
  const auto codec = make_codec(code);
  std::vector<Block> received;
  std::vector<Block> messages;
  for (const Vector& vector : vectors) {
    received.push_back({vector.received, {}});
    if (vector.codeword) messages.push_back({codec->message_of(*vector.codeword), {}});
  }
  // A long code would take many clocks a bit at a time.
  const CoreOptions options{codec->block_length() > 10000 ? 8U : 1U};
  const std::vector<Result> decoded = run_blocks(engine, code, Role::decoder, received, options);
  const std::vector<Result> encoded = run_blocks(engine, code, Role::encoder, messages, options);
  ASSERT_EQ(decoded.size(), vectors.size());
  std::size_t next_encoded = 0;
  for (std::size_t i = 0; i < vectors.size(); ++i) {
    const Vector& vector = vectors[i];
    EXPECT_EQ(decoded[i].ok, vector.codeword.has_value()) << "vector " << i;
    EXPECT_EQ(decoded[i].corrected, differences(decoded[i].symbols, vector.received).size());
    if (vector.codeword) {
      EXPECT_EQ(decoded[i].symbols, *vector.codeword) << "vector " << i;
      EXPECT_EQ(encoded.at(next_encoded++).symbols, *vector.codeword) << "vector " << i;
    } else if (code.find("interleave") == std::string::npos) {
      EXPECT_EQ(decoded[i].symbols, vector.received) << "vector " << i;
    }
  }
}

class SharedVectors : public testing::TestWithParam<std::string> {};

TEST_P(SharedVectors, PassOnTheModel) {
  GFEC_NEEDS_SHARED_DATA();
  const std::vector<Vector> vectors = read_vectors(GetParam());
  ASSERT_FALSE(vectors.empty());
  for (const Vector& vector : vectors) expect_vectors("model", vector.code, {vector});
}

// Codes that differ only in length share the longest one's core, as blocks shortened by tlast.
TEST_P(SharedVectors, PassOnTheRtl) {
  GFEC_NEEDS_SHARED_DATA();
  std::map<std::map<std::string, std::string>, std::vector<Vector>> groups;
  for (const Vector& vector : read_vectors(GetParam())) {
    internal::CodeName name = internal::parse_code_name(vector.code);
    const unsigned parity = name.required("n") - name.required("k");
    if (name.family == "rs" && parity > 64) continue;
    name.keys.erase("k");
    name.keys["n"] = std::to_string(parity);
    groups[name.keys].push_back(vector);
  }
  ASSERT_FALSE(groups.empty());
  for (const auto& [key, vectors] : groups) {
    const auto longest = std::max_element(vectors.begin(), vectors.end(), [](auto& a, auto& b) {
      return a.received.size() < b.received.size();
    });
    expect_vectors("rtl", longest->code, vectors);
  }
}

INSTANTIATE_TEST_SUITE_P(, SharedVectors,
                         testing::Values("aztec_zxing", "ccsds_ao73", "ccsds_astrocast",
                                         "ccsds_by701", "ccsds_delphini1", "ccsds_meteor_n22_80k",
                                         "ccsds_noaa21", "ccsds_queqiao", "ccsds_queqiao_fill_trap",
                                         "ccsds_snpp_7", "ccsds_snpp_noisy", "datamatrix_zxing",
                                         "isdbt_204_196", "qr_zxing", "rs255_239_aicodix",
                                         "rs_galois", "bch_dvbs2_full", "bch_galois", "bch_p25_nid",
                                         "bch_qr_format", "bch_snet"),
                         named_by_value);

}  // namespace
}  // namespace gfec::test
