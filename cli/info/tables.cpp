#include "gfec/analysis.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/code_view.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/linear_codec.hpp"
#include "info/sections.hpp"

namespace gfec::cli {
namespace {

using internal::as_bits;
using internal::bit_text;
using internal::CodeView;

constexpr std::size_t kMostListedBits = 16;

void add_matrix(Report& report, const Codec& codec, const std::string& key,
                const std::string& title, const Matrix& rows) {
  if (rows.empty()) return;
  std::vector<TableRow> lines;
  for (const Word& row : rows) {
    TableRow& line = lines.emplace_back();
    if (codec.alphabet_size() == 2) line.push_back(bit_text(row));
    for (std::size_t i = 0; codec.alphabet_size() > 2 && i < row.size(); ++i)
      line.push_back(std::to_string(row[i]));
  }
  report.section(key, rows, title, table_text(lines, std::string(rows[0].size(), 'r'), "  "));
}

void check_listable(const Codec& codec, const char* what, const char* size_name, std::size_t size) {
  if (codec.alphabet_size() != 2) internal::refuse("the {} is listed for binary codes only", what);
  const auto require = [&](const char* name, std::size_t value, std::size_t most) {
    if (value > most) {
      internal::refuse("the {} is too large to list: {} must be at most {}, not {}", what, name,
                       most, value);
    }
  };
  require(size_name, size, kMostListedBits);
  require("n", codec.block_length(), 1024);
}

Matrix codewords_of(const Codec& codec) {
  const CodeView code = internal::view_of(codec);
  Matrix codewords;
  for (std::uint64_t message = 0; message <= internal::low_bits(code.k); ++message)
    codewords.push_back(code.encode(as_bits(message, code.k)));
  return codewords;
}

Matrix leaders_of(const Codec& codec) {
  const LinearCodec linear = LinearCodec::from_check(check_matrix(codec));
  Matrix leaders;
  for (std::uint64_t syndrome = 0; syndrome <= internal::low_bits(codec.parity_length());
       ++syndrome) {
    leaders.push_back(linear.coset_leader(as_bits(syndrome, codec.parity_length())));
  }
  return leaders;
}

}  // namespace

void add_matrices(Report& report, const Codec& codec) {
  const Matrix g = generator_matrix(codec);
  const Matrix h = check_matrix(codec);
  const auto add_other = [&](const std::string& key, const std::string& title, const Matrix& rows,
                             const Matrix& shown) {
    rows == shown ? report.data(key, rows) : add_matrix(report, codec, key, title, rows);
  };
  const Matrix systematic_g = systematic_generator_matrix(codec);
  const Matrix systematic_h = systematic_check_matrix(codec);
  add_matrix(report, codec, "g", g == systematic_g ? "G, systematic" : "G", g);
  add_other("g_systematic", "G, systematic", systematic_g, g);
  add_other("g_shifted", "G, as shifts of the generator", shifted_generator_matrix(codec), g);
  add_matrix(report, codec, "h", h == systematic_h ? "H, systematic" : "H", h);
  add_other("h_systematic", "H, systematic", systematic_h, h);
  if (codec.alphabet_size() != 2 || h.size() > 32) return;
  Json columns = Json::array();
  for (const Word& column : matrix::transposed(h)) columns.push_back(internal::as_number(column));
  report.section("h_columns", columns, "the columns of H, as numbers",
                 "  " + plain_text(columns) + '\n');
}

void add_codewords(Report& report, const Codec& codec) {
  check_listable(codec, "table of codewords", "k", codec.message_length());
  Json rows = Json::array();
  for (const Word& codeword : codewords_of(codec)) {
    rows.push_back({{"message", bit_text(as_bits(rows.size(), codec.message_length()))},
                    {"codeword", bit_text(codeword)}});
  }
  report.table("codewords", rows, "codewords");
}

void add_syndrome_table(Report& report, const Codec& codec) {
  check_listable(codec, "syndrome table", "n-k", codec.parity_length());
  Json rows = Json::array();
  for (const Word& leader : leaders_of(codec)) {
    rows.push_back({{"syndrome", bit_text(as_bits(rows.size(), codec.parity_length()))},
                    {"leader", bit_text(leader)}});
  }
  report.table("syndrome_table", rows, "syndromes and coset leaders");
}

void add_standard_array(Report& report, const Codec& codec) {
  check_listable(codec, "standard array", "n", codec.block_length());
  const Matrix codewords = codewords_of(codec);
  std::vector<TableRow> rows;
  for (const Word& leader : leaders_of(codec)) {
    TableRow& row = rows.emplace_back();
    for (const Word& codeword : codewords)
      row.push_back(bit_text(
          as_bits(internal::as_number(leader) ^ internal::as_number(codeword), leader.size())));
  }
  report.section("standard_array", rows,
                 fmt::format("standard array: {} cosets of {} words, each from its leader",
                             rows.size(), codewords.size()),
                 table_text(rows, "", "  "));
}

}  // namespace gfec::cli
