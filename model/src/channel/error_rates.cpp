#include "gfec/internal/error_rates.hpp"

#include <cmath>
#include <deque>
#include <map>
#include <mutex>
#include <tuple>

#include "channel/counted_noise.hpp"
#include "channel/noise.hpp"
#include "gfec/fast_codec.hpp"
#include "gfec/internal/code_view.hpp"
#include "gfec/internal/parallel.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

// Which stratum each block of a run belongs to, and its noise.
class Sampler {
 public:
  Sampler(const Codec& codec, const Channel& channel, bool is_stratified)
      : channel_(channel), bits_(channel_bits(codec)) {
    if (!is_stratified) {
      strata_.emplace_back().tally.clump =
          channel.good_to_bad > 0 ? view_of(codec).interleave() : 1;
      return;
    }
    const CodeView code = view_of(codec);
    counted_.emplace(code, channel);
    for (std::size_t errors = code.t() + 2; errors-- > 0;) {
      if (const double weight = counted_->chance_of(errors); weight > 0)
        strata_.push_back({errors, errors <= code.t(), weight, {}});
    }
  }

  [[nodiscard]] const std::vector<Stratum>& strata() const { return strata_; }

  // The first has every second block, and the others take turns.
  [[nodiscard]] std::size_t stratum_of(std::uint64_t block) const {
    return block % 2 == 0 || strata_.size() == 1 ? 0 : 1 + block / 2 % (strata_.size() - 1);
  }

  [[nodiscard]] std::uint64_t blocks_in(std::size_t stratum, std::uint64_t blocks) const {
    if (strata_.size() == 1) return blocks;
    const std::size_t others = strata_.size() - 1;
    return stratum == 0 ? div_up(blocks, 2) : (blocks / 2 + others - stratum) / others;
  }

  void add_noise(Word& block, std::size_t stratum, Random& random) const {
    if (counted_) return counted_->add(block, strata_[stratum].errors, random);
    internal::add_noise(block, bits_, channel_, random);
  }

 private:
  Channel channel_;
  unsigned bits_;
  std::optional<CountedNoise> counted_;
  std::vector<Stratum> strata_;
};

// One thread's transmitter, channel and receiver.
class NoisyCodec {
 public:
  NoisyCodec(const std::shared_ptr<const Codec>& codec, const Sampler& sampler,
             const MeasureOptions& options)
      : encoder_(codec),
        sampler_(sampler),
        seed_(options.seed),
        bits_(channel_bits(*codec)),
        wrong_(view_of(*codec).interleave()) {
    EngineJob job{codec, Role::decoder, {}};
    job.options.keep_parity = true;
    const auto count = [this](const Result& result) { compare(result.symbols); };
    decoder_ = options.make_decoder ? options.make_decoder(count)
                                    : make_codec_engine(job, encoder_, count);
  }

  Faults run(std::uint64_t batch, std::uint64_t first, std::uint64_t blocks) {
    Random random(seed_, batch);
    next_out_ = first;
    for (std::uint64_t i = first; i < first + blocks; ++i) {
      Block block{sent_.emplace_back(encoder_.encode(random_message(random))), {}};
      sampler_.add_noise(block.symbols, sampler_.stratum_of(i), random);
      decoder_->push(block);
    }
    decoder_->drain();
    if (!sent_.empty()) refuse("the decoder has kept {} blocks back", sent_.size());
    return std::exchange(faults_, {});
  }

 private:
  Word random_message(Random& random) const {
    Word message(encoder_.message_length());
    const unsigned bits = bits_;
    const std::uint64_t mask = low_bits(bits);
    for (std::size_t at = 0, in_a_draw = 64 / bits; at < message.size();) {
      std::uint64_t pool = random.bits();
      for (const std::size_t end = std::min(at + in_a_draw, message.size()); at < end;
           pool >>= bits)
        message[at++] = static_cast<Symbol>(pool & mask);
    }
    return message;
  }

  // A failed word whose errors are all in its parity is a wrong block, though its message is right.
  void compare(const Word& block) {
    const Word& codeword = sent_.front();
    const std::size_t stratum = sampler_.stratum_of(next_out_++);
    if (block != codeword) {
      const Word message = encoder_.message_of(codeword);
      const Word received = encoder_.message_of(block);
      std::fill(wrong_.begin(), wrong_.end(), std::pair(false, 0U));
      for (std::size_t i = 0; i < block.size(); ++i) {
        if (block[i] != codeword[i]) wrong_[i % wrong_.size()].first = true;
      }
      for (std::size_t i = 0; i < message.size(); ++i) {
        if (received[i] != message[i])
          wrong_[i % wrong_.size()].second += count_ones(received[i] ^ message[i]);
      }
      const std::size_t clump = sampler_.strata()[stratum].tally.clump;
      for (std::size_t first = 0; first < wrong_.size(); first += clump) {
        std::uint64_t words = 0;
        std::uint64_t bits = 0;
        for (std::size_t i = first; i < first + clump; ++i) {
          words += wrong_[i].first ? 1 : 0;
          bits += wrong_[i].second;
        }
        faults_[stratum].add({0, words, 0, bits, bits * bits, words * words});
      }
    }
    sent_.pop_front();
  }

  FastCodec encoder_;
  const Sampler& sampler_;
  std::uint64_t seed_;
  unsigned bits_;
  std::vector<std::pair<bool, std::uint64_t>> wrong_;  // by codeword of a block
  std::unique_ptr<Engine> decoder_;
  std::deque<Word> sent_;
  std::uint64_t next_out_ = 0;
  Faults faults_;
};

// Its own part of the errors, and so much more that the others can hardly leave the sum short.
std::uint64_t enough_for_a_shard(std::uint64_t errors, std::uint64_t shards) {
  const double share = static_cast<double>(errors) / static_cast<double>(shards);
  const double more = std::ceil(share + 3 * std::sqrt(share)) + 2;
  return more < static_cast<double>(errors) ? static_cast<std::uint64_t>(more) : errors;
}

// For a shard of version 1, which does not say how its errors were spread.
Tally in_the_largest_clumps(Tally tally, std::uint64_t clump) {
  const std::uint64_t size = std::min(tally.wrong_codewords, clump);
  tally.wrong_codewords_squared = tally.wrong_codewords * size;
  tally.wrong_bits_squared *= size;
  return tally;
}

// Null if no shard has reached the batch.
const Faults* logged_faults(const std::vector<BatchLog>& shards, std::uint64_t batch) {
  static const Faults none;
  if (shards.empty()) return nullptr;
  const BatchLog& log = shards[batch % shards.size()];
  if (batch / shards.size() >= log.batches) return nullptr;
  const auto found = log.faults.find(batch / shards.size());
  return found == log.faults.end() ? &none : &found->second;
}

}  // namespace

Measurement measure(const std::shared_ptr<const Codec>& codec, const Channel& channel,
                    const MeasureOptions& options) {
  const std::size_t interleave = view_of(*codec).interleave();
  const std::uint64_t blocks = div_up(options.most_codewords, interleave);
  const std::uint64_t batch_size =
      std::clamp<std::uint64_t>(100000 / codec->block_length(), 4, 1000);
  const std::uint64_t enough_errors = enough_for_a_shard(options.enough_errors, options.shards);
  const Sampler sampler(*codec, channel, options.is_stratified);
  Measurement result{sampler.strata(), {}};

  // Batches finish in any order, but count in their own, so the stopping point is always the same.
  std::mutex mutex;
  std::map<std::uint64_t, std::pair<std::uint64_t, Faults>> finished;  // its blocks, and faults
  std::uint64_t counted_blocks = 0;
  std::uint64_t errors = 0;
  std::atomic<std::uint64_t> next{0};
  std::atomic<bool> enough{false};
  const auto count = [&](const std::uint64_t size, const Faults& faults) {
    for (const auto& [stratum, tally] : faults) {
      if (stratum >= result.strata.size()) refuse("a shard has a stratum that this run lacks");
      Tally& sum = result.strata[stratum].tally;
      sum.add(tally.wrong_codewords_squared == 0 ? in_the_largest_clumps(tally, sum.clump) : tally);
      errors += tally.wrong_codewords;
    }
    if (options.keeps_a_log && !faults.empty()) result.log.faults[result.log.batches] = faults;
    ++result.log.batches;
    counted_blocks += size;
    enough = errors >= enough_errors;
  };
  // A second thread would run ahead of the stopping point, and so of the shards.
  const std::size_t threads = options.logs.empty() ? thread_count(options.threads) : 1;
  parallel_for(threads, threads, [&](std::size_t) {
    std::optional<NoisyCodec> link;
    for (std::uint64_t turn = next++; !enough; turn = next++) {
      const std::uint64_t batch = turn * options.shards + options.shard;
      const std::uint64_t first = batch * batch_size;
      if (first >= blocks) break;
      const std::uint64_t size = std::min(batch_size, blocks - first);
      const Faults* const logged = logged_faults(options.logs, batch);
      if (logged == nullptr && !link) link.emplace(codec, sampler, options);
      const Faults faults = logged != nullptr ? *logged : link->run(batch, first, size);
      const std::lock_guard lock(mutex);
      finished[turn] = {size, faults};
      while (!enough && finished.count(result.log.batches) != 0)
        std::apply(count, finished.extract(result.log.batches).mapped());
      if (options.progress) {
        const auto share = [](std::uint64_t part, std::uint64_t whole) {
          return static_cast<double>(part) / static_cast<double>(whole);
        };
        options.progress(
            std::max(share(errors, enough_errors), share(counted_blocks * options.shards, blocks)));
      }
    }
  });
  for (std::size_t i = 0; i < result.strata.size(); ++i) {
    const std::uint64_t own = sampler.blocks_in(i, counted_blocks);
    result.strata[i].tally.codewords = own * interleave;
    result.strata[i].tally.bits = own * codec->message_length() * channel_bits(*codec);
    const Tally& tally = result.strata[i].tally;
    if (!options.logs.empty() &&
        (tally.wrong_codewords > tally.codewords || tally.wrong_bits > tally.bits))
      refuse("the shards have more errors than their blocks can hold");
  }
  result.breaks_the_rule = result.total(true).wrong_codewords > 0;
  return result;
}

}  // namespace gfec::internal
