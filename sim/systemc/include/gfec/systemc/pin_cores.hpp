// The clock-accurate models as SystemC modules. Their ports have the names and the types of the
// `verilator --sc` build of the same core, so either can stand in for the other.
#pragma once

#include <cstdint>
#include <systemc>
#include <type_traits>

#include "gfec/core_model.hpp"
#include "gfec/error.hpp"

namespace gfec::systemc {

template <unsigned Bits>
using PinType = std::conditional_t<
    Bits == 1, bool,
    std::conditional_t<Bits <= 32, std::uint32_t,
                       std::conditional_t<Bits <= 64, std::uint64_t, sc_dt::sc_bv<Bits>>>>;

template <unsigned SymbolBits, unsigned Lanes>
PinType<SymbolBits * Lanes> data_pin(const Beat& beat) {
  PinType<SymbolBits * Lanes> value{};
  for (unsigned lane = 0; lane < Lanes; ++lane) {
    if constexpr (SymbolBits * Lanes <= 64) {
      value = static_cast<decltype(value)>(value | std::uint64_t{beat.data[lane]}
                                                       << (lane * SymbolBits));
    } else {
      value.range(static_cast<int>((lane + 1) * SymbolBits - 1),
                  static_cast<int>(lane * SymbolBits)) = beat.data[lane];
    }
  }
  return value;
}

template <unsigned SymbolBits, unsigned Lanes>
Symbol lane_of(const PinType<SymbolBits * Lanes>& value, unsigned lane) {
  if constexpr (SymbolBits * Lanes <= 64) {
    return static_cast<Symbol>((std::uint64_t{value} >> (lane * SymbolBits)) &
                               ((1U << SymbolBits) - 1));
  } else {
    return static_cast<Symbol>(value
                                   .range(static_cast<int>((lane + 1) * SymbolBits - 1),
                                          static_cast<int>(lane * SymbolBits))
                                   .to_uint());
  }
}

/// To and from a pin with a bit for each lane.
template <unsigned Lanes>
PinType<Lanes> mask_pin(const LaneMask& mask) {
  if constexpr (Lanes <= 64) {
    return static_cast<PinType<Lanes>>((mask & first_lanes(Lanes)).to_ullong());
  } else {
    PinType<Lanes> value;
    for (unsigned lane = 0; lane < Lanes; ++lane) value[static_cast<int>(lane)] = mask[lane];
    return value;
  }
}

template <unsigned Lanes>
LaneMask mask_of(const PinType<Lanes>& value) {
  if constexpr (Lanes <= 64) {
    return {std::uint64_t{value}};
  } else {
    LaneMask mask;
    for (unsigned lane = 0; lane < Lanes; ++lane)
      mask[lane] = value[static_cast<int>(lane)].to_bool();
    return mask;
  }
}

// Internal.
inline CoreOptions flex_options(const Codec& codec, CoreOptions options) {
  if (options.max_parity == 0 && options.max_t == 0) {
    options.max_parity = rate_of(codec).parity;
    options.max_t = rate_of(codec).t;
  }
  return options;
}

/// gfec_rs_encoder, or with SymbolBits = 1 gfec_bch_encoder.
template <unsigned SymbolBits, unsigned Lanes = 1>
class Encoder : public sc_core::sc_module {
 public:
  Encoder(const sc_core::sc_module_name& name, const Codec& codec, const CoreOptions& options = {})
      : Encoder(name, codec, Role::encoder, options) {}

  sc_core::sc_in<bool> clk{"clk"}, rst{"rst"};
  sc_core::sc_in<PinType<SymbolBits * Lanes>> s_axis_tdata{"s_axis_tdata"};
  sc_core::sc_in<PinType<Lanes>> s_axis_tkeep{"s_axis_tkeep"};
  sc_core::sc_in<bool> s_axis_tvalid{"s_axis_tvalid"}, s_axis_tlast{"s_axis_tlast"};
  sc_core::sc_out<bool> s_axis_tready{"s_axis_tready"};
  sc_core::sc_out<PinType<SymbolBits * Lanes>> m_axis_tdata{"m_axis_tdata"};
  sc_core::sc_out<PinType<Lanes>> m_axis_tkeep{"m_axis_tkeep"};
  sc_core::sc_out<bool> m_axis_tvalid{"m_axis_tvalid"}, m_axis_tlast{"m_axis_tlast"};
  sc_core::sc_in<bool> m_axis_tready{"m_axis_tready"};

 protected:
  // Internal: the other cores are this with more pins.
  Encoder(const sc_core::sc_module_name& name, const Codec& codec, Role role, CoreOptions options)
      : sc_module(name) {
    if (codec.alphabet_size() != 1U << SymbolBits) {
      throw Error("symbols of " + std::to_string(SymbolBits) + " bits do not fit " + codec.name());
    }
    options.lanes = Lanes;
    core_ = make_core_model(codec, role, options);
    own_rate_ = rate_of(codec);
    SC_HAS_PROCESS(Encoder);
    SC_METHOD(on_clock);
    sensitive << clk.pos();
    dont_initialize();
  }

  [[nodiscard]] virtual LaneMask erased_lanes() const { return {}; }
  [[nodiscard]] virtual Rate rate() const { return own_rate_; }
  virtual void write_status(const CoreOutputs& /*outputs*/) {}

 private:
  void on_clock() {
    CoreInputs inputs{rst.read(), s_axis_tvalid.read(), {}, m_axis_tready.read(), rate()};
    inputs.s_beat.set_kept(mask_of<Lanes>(s_axis_tkeep.read()));
    inputs.s_beat.set_erased(erased_lanes());
    inputs.s_beat.last = s_axis_tlast.read();
    for (unsigned lane = 0; lane < Lanes; ++lane)
      inputs.s_beat.data[lane] = lane_of<SymbolBits, Lanes>(s_axis_tdata.read(), lane);
    core_->clock(inputs);

    const CoreOutputs outputs = core_->outputs();
    s_axis_tready.write(outputs.s_ready);
    m_axis_tvalid.write(outputs.m_valid);
    m_axis_tdata.write(data_pin<SymbolBits, Lanes>(outputs.m_beat));
    m_axis_tkeep.write(mask_pin<Lanes>(outputs.m_beat.kept()));
    m_axis_tlast.write(outputs.m_beat.last);
    write_status(outputs);
  }

  std::unique_ptr<StreamCore> core_;
  Rate own_rate_;
};

/// gfec_bch_decoder.
template <unsigned Lanes = 1, unsigned SymbolBits = 1>
class BchDecoder : public Encoder<SymbolBits, Lanes> {
 public:
  BchDecoder(const sc_core::sc_module_name& name, const Codec& codec,
             const CoreOptions& options = {})
      : Encoder<SymbolBits, Lanes>(name, codec, Role::decoder, options) {}

  sc_core::sc_out<bool> m_axis_tuser{"m_axis_tuser"};
  sc_core::sc_out<std::uint32_t> m_corrected{"m_corrected"};

 protected:
  void write_status(const CoreOutputs& outputs) override {
    m_axis_tuser.write(outputs.m_beat.user != 0);
    m_corrected.write(outputs.m_corrected);
  }
};

/// gfec_rs_decoder.
template <unsigned SymbolBits, unsigned Lanes = 1>
class RsDecoder : public BchDecoder<Lanes, SymbolBits> {
 public:
  using BchDecoder<Lanes, SymbolBits>::BchDecoder;

  sc_core::sc_in<PinType<Lanes>> s_axis_tuser{"s_axis_tuser"};

 private:
  [[nodiscard]] LaneMask erased_lanes() const override {
    return mask_of<Lanes>(s_axis_tuser.read());
  }
};

// Internal: a core with the pins of a flex one. The options say which; where they do not, the code
// is the strongest.
template <typename Core>
class WithRsRate : public Core {
 public:
  WithRsRate(const sc_core::sc_module_name& name, const Codec& codec,
             const CoreOptions& options = {})
      : Core(name, codec, flex_options(codec, options)) {}

  sc_core::sc_in<std::uint32_t> s_parity{"s_parity"}, s_punctured{"s_punctured"};

 private:
  [[nodiscard]] Rate rate() const override { return {s_parity.read(), s_punctured.read()}; }
};

template <typename Core>
class WithBchRate : public Core {
 public:
  WithBchRate(const sc_core::sc_module_name& name, const Codec& codec,
              const CoreOptions& options = {})
      : Core(name, codec, flex_options(codec, options)) {}

  sc_core::sc_in<std::uint32_t> s_t{"s_t"};

 private:
  [[nodiscard]] Rate rate() const override { return {0, 0, s_t.read()}; }
};

template <typename Decoder>
class WithBitCounts : public Decoder {
 public:
  using Decoder::Decoder;

  sc_core::sc_out<std::uint32_t> m_bits_to_one{"m_bits_to_one"}, m_bits_to_zero{"m_bits_to_zero"};

 private:
  void write_status(const CoreOutputs& outputs) override {
    Decoder::write_status(outputs);
    m_bits_to_one.write(outputs.m_bits_to_one);
    m_bits_to_zero.write(outputs.m_bits_to_zero);
  }
};

/// gfec_rs_flex_encoder, gfec_rs_flex_decoder, gfec_bch_flex_encoder and gfec_bch_flex_decoder.
template <unsigned SymbolBits, unsigned Lanes = 1>
using RsFlexEncoder = WithRsRate<Encoder<SymbolBits, Lanes>>;
template <unsigned SymbolBits, unsigned Lanes = 1>
using RsFlexDecoder = WithBitCounts<WithRsRate<RsDecoder<SymbolBits, Lanes>>>;
template <unsigned Lanes = 1>
using BchFlexEncoder = WithBchRate<Encoder<1, Lanes>>;
template <unsigned Lanes = 1>
using BchFlexDecoder = WithBitCounts<WithBchRate<BchDecoder<Lanes>>>;

}  // namespace gfec::systemc
