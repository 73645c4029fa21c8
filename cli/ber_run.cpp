#include "ber_run.hpp"

#include <algorithm>
#include <exception>
#include <map>
#include <tuple>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/line_reader.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::cli {
namespace {

using internal::refuse;

constexpr const char* kShardFormat = "gfec ber shard";
constexpr int kShardVersion = 2;
constexpr std::uint64_t kMostShards = 1000000;
constexpr int kDeepestJson = 8;

template <typename Run, typename Visit>
void for_each_setting(Run& run, const Visit& visit) {
  visit("titles", run.titles);
  visit("codes", run.codes);
  visit("channel", run.channel);
  visit("points", run.points);
  visit("burst", run.burst);
  visit("gain_at", run.gain_at);
  visit("method", run.method);
  visit("errors", run.errors);
  visit("blocks", run.blocks);
  visit("seed", run.seed);
  visit("engine", run.engine);
  visit("parameters", run.parameters);
  visit("rtl_digest", run.rtl_digest);
}

Json settings_json(const BerRun& run) {
  Json json;
  for_each_setting(run, [&](const char* key, const auto& value) { json[key] = value; });
  return json;
}

std::uint64_t whole_number(const Json& json) {
  if (!json.is_number_unsigned()) refuse("{:.40} is no count", json.dump());
  return json;
}

Json log_json(const internal::BatchLog& log) {
  Json faults = Json::array();
  for (const auto& [turn, by_stratum] : log.faults) {
    for (const auto& [stratum, it] : by_stratum)
      faults.push_back({turn, stratum, it.wrong_codewords, it.wrong_bits, it.wrong_bits_squared,
                        it.wrong_codewords_squared});
  }
  return {{"batches", log.batches}, {"faults", faults}};
}

internal::BatchLog log_from(const Json& json, int version) {
  internal::BatchLog log{whole_number(json.at("batches")), {}};
  for (const Json& fault : json.at("faults")) {
    const auto field = [&](std::size_t i) { return whole_number(fault.at(i)); };
    if (field(0) >= log.batches) refuse("it has a fault in a batch that it did not run");
    log.faults[field(0)][field(1)] = {0,        field(2), 0,
                                      field(3), field(4), version == 1 ? 0 : field(5)};
  }
  return log;
}

Shard shard_from(const Json& json) {
  if (!json.is_object() || json.value("format", "") != kShardFormat)
    refuse("it was not written by --shard");
  if (json.at("version") != 1 && json["version"] != kShardVersion)
    refuse("its version is {}, and this gfec reads up to {}", json["version"].dump(),
           kShardVersion);
  Shard shard;
  place_shard(json.at("shard"), shard);
  BerRun& run = shard.run;
  for_each_setting(run,
                   [&](const char* key, auto& value) { json.at("run").at(key).get_to(value); });
  for (const auto& [value, choices] :
       {std::tie(run.channel, kChannels), std::tie(run.method, kMethods),
        std::tie(run.engine, kEngines)}) {
    if (std::find(choices.begin(), choices.end(), value) == choices.end())
      refuse("{} is not in {{{}}}", internal::in_quotes(value), fmt::join(choices, ","));
  }
  for (const Json& log : json.at("logs")) shard.logs.push_back(log_from(log, json["version"]));
  if (nlohmann::json(settings_json(run)) != nlohmann::json(json["run"]) ||
      run.titles.size() != run.codes.size() || run.errors == 0 || run.blocks == 0 ||
      shard.logs.empty() || shard.logs.size() != run.codes.size() * run.points.size()) {
    refuse("its settings and its logs do not fit together");
  }
  return shard;
}

Shard read_shard(const std::string& path) {
  internal::FileInput input(path);
  std::string text;
  for (internal::LineReader lines(input); const auto line = lines.next();) (text += *line) += '\n';
  // The library copies, compares and prints by recursion.
  const auto refuse_depth = [](int depth, Json::parse_event_t, const Json&) {
    if (depth > kDeepestJson) refuse("its JSON is nested more than {} deep", kDeepestJson);
    return true;
  };
  try {
    return shard_from(Json::parse(internal::trimmed(text), refuse_depth));
  } catch (const Json::parse_error& error) {
    refuse("{} is no whole shard: its JSON breaks off or goes wrong at byte {}", path, error.byte);
  } catch (const std::exception& error) {
    refuse("{} is no shard: {}", path, error.what());
  }
}

void refuse_another_run(const Shard& one, const Shard& other, const std::string& names) {
  if (one.count != other.count)
    refuse("{} are of different runs: one of {} shards, and one of {}", names, one.count,
           other.count);
  const Json ones = settings_json(one.run);
  const Json others = settings_json(other.run);
  for (const auto& [key, value] : ones.items()) {
    if (value != others[key]) {
      refuse("{} are of different runs: {} is {:.80} in one, and {:.80} in the other", names, key,
             value.dump(), others[key].dump());
    }
  }
}

}  // namespace

void place_shard(const std::string& text, Shard& shard) {
  const std::string_view both = internal::trimmed(text);
  const std::size_t slash = std::min(both.find('/'), both.size());
  shard.number = internal::parse_digits(both.substr(0, slash), 10).value_or(0);
  shard.count =
      internal::parse_digits(both.substr(std::min(slash + 1, both.size())), 10).value_or(0);
  if (shard.number < 1 || shard.number > shard.count || shard.count > kMostShards) {
    refuse("--shard must be I/N, with I from 1 to N and N up to {}, not {}", kMostShards,
           internal::in_quotes(text));
  }
}

std::string shard_text(const Shard& shard) {
  Json json{{"format", kShardFormat},
            {"version", kShardVersion},
            {"shard", fmt::format("{}/{}", shard.number, shard.count)},
            {"run", settings_json(shard.run)}};
  for (const internal::BatchLog& log : shard.logs) json["logs"].push_back(log_json(log));
  // In one line, a long log could be too long to read again.
  return json.dump(1, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::vector<Shard> read_shards(const std::vector<std::string>& paths) {
  std::map<std::uint64_t, std::pair<std::string, Shard>> by_number;
  for (const std::string& path : paths) {
    const Shard shard = read_shard(path);
    if (!by_number.empty()) {
      const auto& [first_path, first] = by_number.begin()->second;
      refuse_another_run(first, shard, fmt::format("{} and {}", first_path, path));
    }
    if (const auto [place, is_new] = by_number.try_emplace(shard.number, path, shard); !is_new)
      refuse("{} and {} are both shard {}", place->second.first, path, shard.number);
  }
  std::vector<std::uint64_t> missing;
  const std::uint64_t count = by_number.begin()->second.second.count;
  for (std::uint64_t number = 1; number <= count; ++number) {
    if (by_number.count(number) == 0) missing.push_back(number);
  }
  if (!missing.empty()) {
    refuse("of {} shards, these are missing: {:.200}", count,
           fmt::format("{}", fmt::join(missing, ", ")));
  }
  std::vector<Shard> shards;
  shards.reserve(count);
  for (auto& [number, named] : by_number) shards.push_back(std::move(named.second));
  return shards;
}

}  // namespace gfec::cli
