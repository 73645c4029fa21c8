// Internal. Sends bytes through a link's core at full rate, and gathers what comes out.
#pragma once

#include "gfec/internal/core_design.hpp"
#include "gfec/internal/links.hpp"

namespace gfec::internal {

/// The beats that carry `bytes` into a core. Each frame of a transmitter starts on a new one.
std::vector<Beat> input_beats(const Link& link, const CoreDesign& design, std::string_view bytes);

/// Gathers a receiver's beats into frames. A transmitter's beats each stand alone.
class LinkCollector {
 public:
  LinkCollector(const Link& link, const CoreDesign& design)
      : lanes_(design.options.lanes),
        is_a_line_(design.role == Role::encoder),
        has_keep_(!link.is_dvb()) {}

  /// Takes a beat that has moved.
  std::optional<LinkOutput> take(const CoreOutputs& outputs);

 private:
  unsigned lanes_;
  bool is_a_line_;
  bool has_keep_;
  std::string bytes_;
};

class LinkPump final : public LinkEnd {
 public:
  /// Resets the core. It refers to all three.
  LinkPump(StreamCore& core, const Link& link, const CoreDesign& design, Sink sink);

  /// Bytes of a line that do not fill a beat wait for more.
  void push(std::string_view bytes) override;
  void drain() override;
  [[nodiscard]] std::uint64_t slips() const override { return slips_; }
  [[nodiscard]] std::uint64_t clocks() const { return clocks_; }
  /// That on which the first beat came out.
  [[nodiscard]] std::uint64_t first_output() const { return first_output_.value_or(0); }

 private:
  /// Returns whether the beat was taken.
  bool clock(const Beat* beat);

  StreamCore& core_;
  const Link& link_;
  const CoreDesign& design_;
  Sink sink_;
  LinkCollector collector_;
  std::string waiting_;
  std::uint64_t slips_ = 0;
  std::uint64_t clocks_ = 0;
  std::size_t quiet_ = 0;
  std::optional<std::uint64_t> first_output_;
};

/// Clocks with no beat in or out, after which no more will come.
std::size_t settling_clocks(const Link& link);
/// On a clean stream that starts with a frame.
CoreTiming measured_timing(StreamCore& core, const Link& link, const CoreDesign& design);

}  // namespace gfec::internal
