// All that the points of `gfec ber` depend on, and the shard files that hold a part of them.
#pragma once

#include "gfec/internal/error_rates.hpp"
#include "json.hpp"

namespace gfec::cli {

inline const std::vector<std::string> kChannels{"awgn", "bsc", "burst"};
inline const std::vector<std::string> kMethods{"plain", "stratified"};
inline const std::vector<std::string> kEngines{"model", "rtl"};

struct BerRun {
  [[nodiscard]] bool is_awgn() const { return channel == "awgn"; }
  [[nodiscard]] bool is_stratified() const { return method == "stratified"; }
  [[nodiscard]] std::string x_name() const { return is_awgn() ? "ebn0_db" : "p"; }

  /// As they were typed, and spelled out.
  std::vector<std::string> titles;
  std::vector<std::string> codes;
  std::string channel;
  std::vector<double> points;
  double burst = 16;
  double gain_at = 1e-6;
  std::string method = "plain";
  std::uint64_t errors = 0;
  std::uint64_t blocks = 100000;
  std::uint64_t seed = 1;
  std::string engine = "model";
  std::vector<std::string> parameters;
  std::string rtl_digest;
};

struct Shard {
  BerRun run;
  /// From 1 to `count`.
  std::uint64_t number = 1;
  std::uint64_t count = 1;
  /// For each point of the first code, then of the second, and so on.
  std::vector<internal::BatchLog> logs;
};

/// Takes the number and the count from "I/N".
void place_shard(const std::string& text, Shard& shard);
std::string shard_text(const Shard& shard);
/// In order. Throws unless the files are all the shards of one run, each once.
std::vector<Shard> read_shards(const std::vector<std::string>& paths);

}  // namespace gfec::cli
