#include "gfec/internal/error_rates.hpp"

#include <cmath>
#include <deque>
#include <map>
#include <mutex>
#include <tuple>

#include "channel/noise.hpp"
#include "gfec/fast_codec.hpp"
#include "gfec/internal/code_view.hpp"
#include "gfec/internal/parallel.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

constexpr double kZ = 1.959964;

// One thread's transmitter, channel and receiver.
class Link {
 public:
  Link(const std::shared_ptr<const Codec>& codec, const Channel& channel,
       const MeasureOptions& options)
      : encoder_(codec),
        channel_(channel),
        seed_(options.seed),
        bits_(channel_bits(*codec)),
        wrong_(view_of(*codec).interleave()) {
    EngineJob job{codec, Role::decoder, {}};
    job.options.keep_parity = true;
    const auto count = [this](const Result& result) { compare(result.symbols); };
    decoder_ = options.make_decoder ? options.make_decoder(count)
                                    : make_codec_engine(job, encoder_, count);
  }

  Tally run(std::uint64_t batch, std::uint64_t blocks) {
    Random random(seed_, batch);
    for (std::uint64_t i = 0; i < blocks; ++i) {
      Block block{sent_.emplace_back(encoder_.encode(random_message(random))), {}};
      add_noise(block.symbols, bits_, channel_, random);
      decoder_->push(block);
    }
    decoder_->drain();
    return std::exchange(tally_, {});
  }

 private:
  Word random_message(Random& random) const {
    Word message(encoder_.message_length());
    std::uint64_t pool = 0;
    unsigned left = 0;
    for (Symbol& symbol : message) {
      if (left < bits_) std::tie(pool, left) = std::pair(random.bits(), 64U);
      symbol = static_cast<Symbol>(pool & low_bits(bits_));
      pool >>= bits_;
      left -= bits_;
    }
    return message;
  }

  // A failed word whose errors are all in its parity is a wrong block, though its message is right.
  void compare(const Word& block) {
    const Word& codeword = sent_.front();
    tally_.codewords += wrong_.size();
    tally_.bits += encoder_.message_length() * bits_;
    if (block != codeword) {
      const Word message = encoder_.message_of(codeword);
      const Word received = encoder_.message_of(block);
      std::fill(wrong_.begin(), wrong_.end(), std::pair(false, 0U));
      for (std::size_t i = 0; i < block.size(); ++i) {
        auto& [is_wrong, wrong_bits] = wrong_[i % wrong_.size()];
        is_wrong = is_wrong || block[i] != codeword[i];
        if (i < message.size()) wrong_bits += count_ones(received[i] ^ message[i]);
      }
      for (const auto& [is_wrong, wrong_bits] : wrong_)
        tally_.add({0, is_wrong ? 1U : 0U, 0, wrong_bits, wrong_bits * wrong_bits});
    }
    sent_.pop_front();
  }

  FastCodec encoder_;
  Channel channel_;
  std::uint64_t seed_;
  unsigned bits_;
  std::vector<std::pair<bool, std::uint64_t>> wrong_;  // by codeword of a block
  std::unique_ptr<Engine> decoder_;
  std::deque<Word> sent_;
  Tally tally_;
};

// Wilson's interval.
Estimate proportion(double rate, double trials) {
  const double spread = kZ * kZ / trials;
  const double half = std::sqrt(spread * rate * (1 - rate) + spread * spread / 4);
  const double middle = rate + spread / 2;
  return {rate, rate == 0 ? 0 : (middle - half) / (1 + spread),
          std::min((middle + half) / (1 + spread), 1.0)};
}

}  // namespace

void Tally::add(const Tally& other) {
  codewords += other.codewords;
  wrong_codewords += other.wrong_codewords;
  bits += other.bits;
  wrong_bits += other.wrong_bits;
  wrong_bits_squared += other.wrong_bits_squared;
}

Estimate Tally::block_rate() const {
  return proportion(static_cast<double>(wrong_codewords) / static_cast<double>(codewords),
                    static_cast<double>(codewords));
}

// Wrong bits come in clumps, so they are worth as many independent trials as their variance says.
Estimate Tally::bit_rate() const {
  if (wrong_bits == 0) return {0, 0, block_rate().high};
  const auto wrong = static_cast<double>(wrong_bits);
  const double variance =
      static_cast<double>(wrong_bits_squared) - wrong * wrong / static_cast<double>(codewords);
  return proportion(wrong / static_cast<double>(bits),
                    static_cast<double>(bits) / std::max(variance / wrong, 1.0));
}

Tally measure(const std::shared_ptr<const Codec>& codec, const Channel& channel,
              const MeasureOptions& options) {
  const std::uint64_t blocks = div_up(options.most_codewords, view_of(*codec).interleave());
  const std::uint64_t batch_size =
      std::clamp<std::uint64_t>(100000 / codec->block_length(), 4, 1000);

  // Batches finish in any order, but count in their own, so the stopping point is always the same.
  std::mutex mutex;
  std::map<std::uint64_t, Tally> finished;
  std::uint64_t counted = 0;
  Tally total;
  std::atomic<std::uint64_t> next{0};
  std::atomic<bool> enough{false};
  const std::size_t threads = thread_count(options.threads);
  parallel_for(threads, threads, [&](std::size_t) {
    Link link(codec, channel, options);
    for (std::uint64_t batch = next++; batch * batch_size < blocks && !enough; batch = next++) {
      const Tally tally = link.run(batch, std::min(batch_size, blocks - batch * batch_size));
      const std::lock_guard lock(mutex);
      finished[batch] = tally;
      for (; !enough && finished.count(counted) != 0; finished.erase(counted++)) {
        total.add(finished[counted]);
        enough = total.wrong_codewords >= options.enough_errors;
      }
      if (options.progress) options.progress(total);
    }
  });
  return total;
}

}  // namespace gfec::internal
