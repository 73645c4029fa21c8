// The modules that stand beside a core, with the ports of their `verilator --sc` builds.
#pragma once

#include "gfec/companions.hpp"
#include "gfec/systemc/pin_cores.hpp"

namespace gfec::systemc {

/// gfec_sideband.
template <unsigned IdBits, unsigned Beats, unsigned Blocks = 16>
class Sideband : public sc_core::sc_module {
  static_assert(IdBits <= 64);

 public:
  explicit Sideband(const sc_core::sc_module_name& name) : sc_module(name) {
    SC_HAS_PROCESS(Sideband);
    SC_METHOD(on_clock);
    sensitive << clk.pos();
    dont_initialize();
    SC_METHOD(on_change);
    sensitive << s_axis_tvalid << core_tready << m_axis_tvalid << has_room_ << oldest_;
  }

  sc_core::sc_in<bool> clk{"clk"}, rst{"rst"};
  sc_core::sc_in<PinType<IdBits>> s_axis_tid{"s_axis_tid"};
  sc_core::sc_in<bool> s_axis_tvalid{"s_axis_tvalid"}, s_axis_tlast{"s_axis_tlast"};
  sc_core::sc_out<bool> s_axis_tready{"s_axis_tready"}, core_tvalid{"core_tvalid"};
  sc_core::sc_in<PinType<Beats == 1 ? 1 : 32>> s_beats{"s_beats"};
  sc_core::sc_in<bool> core_tready{"core_tready"}, m_axis_tvalid{"m_axis_tvalid"};
  sc_core::sc_in<bool> m_axis_tready{"m_axis_tready"}, m_axis_tlast{"m_axis_tlast"};
  sc_core::sc_out<PinType<IdBits>> m_axis_tid{"m_axis_tid"};

 private:
  void on_clock() {
    model_.clock({rst.read(), s_axis_tvalid.read() && s_axis_tready.read(), s_axis_tlast.read(),
                  s_axis_tid.read(), s_beats.read(),
                  m_axis_tvalid.read() && m_axis_tready.read() && m_axis_tlast.read()});
    has_room_.write(model_.has_room());
    oldest_.write(static_cast<PinType<IdBits>>(model_.id()));
  }

  void on_change() {
    s_axis_tready.write(core_tready.read() && has_room_.read());
    core_tvalid.write(s_axis_tvalid.read() && has_room_.read());
    m_axis_tid.write(m_axis_tvalid.read() ? oldest_.read() : PinType<IdBits>{});
  }

  SidebandModel model_{Beats, Blocks};
  sc_core::sc_signal<bool> has_room_{"has_room", true};
  sc_core::sc_signal<PinType<IdBits>> oldest_{"oldest"};
};

/// gfec_statistics.
template <unsigned CounterBits = 32, unsigned HistogramBins = 16>
class Statistics : public sc_core::sc_module {
 public:
  explicit Statistics(const sc_core::sc_module_name& name) : sc_module(name) {
    SC_HAS_PROCESS(Statistics);
    SC_METHOD(on_clock);
    sensitive << clk.pos();
    dont_initialize();
  }

  sc_core::sc_in<bool> clk{"clk"}, rst{"rst"};
  sc_core::sc_in<bool> block_done{"block_done"}, block_failed{"block_failed"};
  sc_core::sc_in<std::uint32_t> block_corrected{"block_corrected"};
  sc_core::sc_in<std::uint32_t> counter_address{"counter_address"};
  sc_core::sc_in<bool> counter_clear{"counter_clear"};
  sc_core::sc_out<PinType<CounterBits>> counter_value{"counter_value"};

 private:
  void on_clock() {
    model_.clock({rst.read(), block_done.read(), block_failed.read(), block_corrected.read(),
                  counter_address.read(), counter_clear.read()});
    counter_value.write(static_cast<PinType<CounterBits>>(model_.value()));
  }

  StatisticsModel model_{CounterBits, HistogramBins};
};

}  // namespace gfec::systemc
