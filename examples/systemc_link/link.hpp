// Source -> encoder -> noisy channel -> decoder -> sink, at pin level and at transaction level.
#pragma once

#include <tlm_utils/simple_initiator_socket.h>

#include <algorithm>
#include <gfec/systemc/pin_cores.hpp>
#include <gfec/systemc/tlm_core.hpp>
#include <iostream>
#include <random>

namespace example {

using sc_core::sc_signal;
using sc_core::sc_time;

inline sc_time period() { return {10, sc_core::SC_NS}; }

/// The messages and the channel's errors, the same for every level. Block i has i % (t+2) errors.
struct Traffic {
  explicit Traffic(const gfec::Codec& codec) {
    std::mt19937 random(1);  // NOLINT(cert-msc32-c, cert-msc51-cpp): every run is to be the same
    for (std::size_t block = 0; block < 12; ++block) {
      for (gfec::Symbol& symbol : messages.emplace_back(codec.message_length()))
        symbol = static_cast<gfec::Symbol>(random() % codec.alphabet_size());
      gfec::Word& noise = errors.emplace_back(codec.block_length());
      for (std::size_t i = 0; i < block % (codec.distance() / 2 + 2); ++i)
        noise[(block + 7 * i) % noise.size()] = 1;
    }
  }

  std::vector<gfec::Word> messages;
  std::vector<gfec::Word> errors;
};

inline void print_block(const char* link, const sc_time& first, const sc_time& last, bool failed,
                        std::size_t corrected, const gfec::Word& data) {
  std::cout << link << " clocks " << first / period() << ".." << last / period()
            << (failed ? " failed" : " ok") << " corrected " << corrected << " data";
  for (const gfec::Symbol symbol : data) std::cout << ' ' << symbol;
  std::cout << '\n';
}

/// Binds any encoder and decoder that have the cores' pins.
template <unsigned Bits, unsigned Lanes>
class PinLink : public sc_core::sc_module {
 public:
  template <typename Encoder, typename Decoder>
  PinLink(const sc_core::sc_module_name& name, const Traffic& traffic, sc_core::sc_clock& clock,
          Encoder& encoder, Decoder& decoder)
      : sc_module(name), traffic_(traffic) {
    bind(encoder, clock, source_, source_.data, coded_);
    bind(decoder, clock, coded_, noisy_, sink_);
    decoder.m_axis_tuser(failed_);
    decoder.m_corrected(corrected_);
    if constexpr (Bits > 1) decoder.s_axis_tuser(erased_);
    SC_HAS_PROCESS(PinLink);
    SC_METHOD(on_clock);
    sensitive << clock.posedge_event();
    dont_initialize();
    SC_METHOD(add_noise);
    sensitive << coded_.data << noise_;
  }

 private:
  using Data = gfec::systemc::PinType<Bits * Lanes>;
  using Keep = gfec::systemc::PinType<Lanes>;

  struct Stream {
    sc_signal<Data> data;
    sc_signal<Keep> keep;
    sc_signal<bool> valid, ready, last;
  };

  // Steps through the beats of a list of blocks.
  struct Cursor {
    void advance(const std::vector<gfec::Word>& blocks) {
      symbol += Lanes;
      if (symbol >= blocks.at(block).size()) *this = {block + 1, 0};
    }
    [[nodiscard]] Data data(const std::vector<gfec::Word>& blocks) const {
      gfec::Beat beat;
      if (block < blocks.size())
        std::copy_n(&blocks[block][symbol],
                    std::min<std::size_t>(Lanes, blocks[block].size() - symbol), beat.data.begin());
      return gfec::systemc::data_pin<Bits, Lanes>(beat);
    }

    std::size_t block = 0;
    std::size_t symbol = 0;
  };

  template <typename Core>
  void bind(Core& core, sc_core::sc_clock& clock, Stream& in, sc_signal<Data>& in_data,
            Stream& out) {
    core.clk(clock);
    core.rst(rst_);
    core.s_axis_tdata(in_data);
    core.s_axis_tkeep(in.keep);
    core.s_axis_tvalid(in.valid);
    core.s_axis_tready(in.ready);
    core.s_axis_tlast(in.last);
    core.m_axis_tdata(out.data);
    core.m_axis_tkeep(out.keep);
    core.m_axis_tvalid(out.valid);
    core.m_axis_tready(out.ready);
    core.m_axis_tlast(out.last);
  }

  void add_noise() { noisy_ = static_cast<Data>(coded_.data.read() ^ noise_.read()); }

  // The edge at time 0 resets the cores, and the first beat goes in at the next.
  void on_clock() {
    if (!rst_ && source_.valid && source_.ready) sent_.advance(traffic_.messages);
    if (!rst_ && coded_.valid && coded_.ready) hit_.advance(traffic_.errors);
    if (!rst_ && sink_.valid) receive();
    rst_ = false;
    source_.valid = sent_.block < traffic_.messages.size();
    source_.data = sent_.data(traffic_.messages);
    source_.keep = gfec::systemc::mask_pin<Lanes>(gfec::first_lanes(Lanes));
    noise_ = hit_.data(traffic_.errors);
    sink_.ready = true;
  }

  void receive() {
    if (received_.empty()) first_ = sc_core::sc_time_stamp();
    const gfec::LaneMask kept = gfec::systemc::mask_of<Lanes>(sink_.keep.read());
    for (unsigned lane = 0; lane < Lanes && kept[lane]; ++lane) {
      received_.push_back(gfec::systemc::lane_of<Bits, Lanes>(sink_.data.read(), lane));
    }
    if (!sink_.last) return;
    print_block(name(), first_, sc_core::sc_time_stamp(), failed_, corrected_, received_);
    received_.clear();
  }

  const Traffic& traffic_;
  sc_signal<bool> rst_{"rst", true}, failed_;
  sc_signal<std::uint32_t> corrected_;
  sc_signal<Keep> erased_;
  sc_signal<Data> noise_, noisy_;
  Stream source_, coded_, sink_;
  Cursor sent_, hit_;
  gfec::Word received_;
  sc_time first_;
};

/// For codes whose raw format has one byte, or one bit, for each symbol.
class TlmLink : public sc_core::sc_module {
 public:
  TlmLink(const sc_core::sc_module_name& name, const Traffic& traffic,
          const std::shared_ptr<const gfec::Codec>& codec, const gfec::CoreOptions& options)
      : sc_module(name),
        traffic_(traffic),
        is_binary_(codec->alphabet_size() == 2),
        encoder_("encoder", codec, gfec::Role::encoder, period(), options),
        decoder_("decoder", codec, gfec::Role::decoder, period(), options) {
    to_encoder_.bind(encoder_.socket);
    to_decoder_.bind(decoder_.socket);
    SC_HAS_PROCESS(TlmLink);
    SC_THREAD(run);
  }

 private:
  void add(const gfec::Word& symbols, std::vector<std::uint8_t>& bytes) const {
    for (std::size_t i = 0; i < symbols.size(); ++i)
      bytes[is_binary_ ? i / 8 : i] ^=
          static_cast<std::uint8_t>(is_binary_ ? symbols[i] << (7 - i % 8) : symbols[i]);
  }

  void run() {
    for (std::size_t i = 0; i < traffic_.messages.size(); ++i) {
      std::vector<std::uint8_t> bytes(traffic_.errors[i].size());
      add(traffic_.messages[i], bytes);
      gfec::systemc::BlockExtension block;
      block.length = traffic_.messages[i].size();
      tlm::tlm_generic_payload payload;
      payload.set_write();
      payload.set_data_ptr(bytes.data());
      payload.set_data_length(static_cast<unsigned>(bytes.size()));
      payload.set_extension(&block);

      sc_time when = period();  // every block is offered at once; the cores space them out
      to_encoder_->b_transport(payload, when);
      add(traffic_.errors[i], bytes);
      if (payload.is_response_ok()) to_decoder_->b_transport(payload, when);
      payload.clear_extension(&block);
      if (!payload.is_response_ok()) SC_REPORT_ERROR("link", block.error.c_str());

      gfec::Word data(block.length);
      for (std::size_t j = 0; j < data.size(); ++j)
        data[j] = is_binary_ ? (bytes[j / 8] >> (7 - j % 8)) & 1U : bytes[j];
      print_block(name(), when, when + block.duration, block.failed, block.corrected, data);
    }
  }

  const Traffic& traffic_;
  bool is_binary_;
  gfec::systemc::TlmCore encoder_, decoder_;
  tlm_utils::simple_initiator_socket<TlmLink> to_encoder_{"to_encoder"}, to_decoder_{"to_decoder"};
};

}  // namespace example
