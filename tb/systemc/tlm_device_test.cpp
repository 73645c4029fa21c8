// TlmDevice behind a checker of the base protocol's rules (IEEE 1666-2011, clauses 14 and 15).
// SystemC elaborates once in a process, so the tests run inside one simulation.
#include "gfec/systemc/tlm_device.hpp"

#include <gmock/gmock.h>
#include <tlm_utils/simple_initiator_socket.h>

#include <cstring>

#include "gfec/codes.hpp"
#include "gfec/systemc/pin_cores.hpp"
#include "gfec/systemc/tlm_core.hpp"

namespace gfec::test {
namespace {

using sc_core::sc_time;
using systemc::TlmDevice;
using testing::HasSubstr;
using Bytes = std::vector<std::uint8_t>;

sc_time clocks(double count) { return sc_time(10, sc_core::SC_NS) * count; }

// An initiator that notes every rule that its target breaks.
template <typename Target>
class Checker : public sc_core::sc_module {
 public:
  Checker(const sc_core::sc_module_name& name, const std::string& code, Role role,
          const CoreOptions& options = {})
      : sc_module(name), target("target", make_codec(code), role, clocks(1), options) {
    socket.bind(target.socket);
    socket.register_nb_transport_bw(this, &Checker::backward);
  }

  tlm::tlm_response_status send(tlm::tlm_command command, std::uint64_t address, Bytes& data) {
    payload.set_command(command);
    payload.set_address(address);
    payload.set_data_ptr(data.data());
    payload.set_data_length(static_cast<unsigned>(data.size()));
    payload.set_streaming_width(static_cast<unsigned>(data.size()));
    payload.set_dmi_allowed(false);
    payload.set_response_status(tlm::TLM_INCOMPLETE_RESPONSE);
    const Bytes before =
        data;  // NOLINT(performance-unnecessary-copy-initialization): it may change
    const sc_time offered = delay;
    blocking ? socket->b_transport(payload, delay) : send_in_phases();

    require(payload.get_command() == command && payload.get_address() == address &&
                payload.get_data_ptr() == data.data() && payload.get_data_length() == data.size() &&
                payload.get_streaming_width() == data.size(),
            "only the initiator sets the attributes");
    require(command == tlm::TLM_READ_COMMAND || data == before, "only a read changes the data");
    require(payload.get_response_status() != tlm::TLM_INCOMPLETE_RESPONSE, "there is a response");
    require(!blocking || delay >= offered, "time does not run backwards");
    require(!payload.is_dmi_allowed(), "no direct access is promised");
    return payload.get_response_status();
  }
  tlm::tlm_response_status write(std::uint64_t address, Bytes data) {
    return send(tlm::TLM_WRITE_COMMAND, address, data);
  }
  Bytes read(std::uint64_t address, std::size_t count) {
    Bytes data(count, 0xee);
    return send(tlm::TLM_READ_COMMAND, address, data) == tlm::TLM_OK_RESPONSE ? data : Bytes{};
  }
  tlm::tlm_response_status set(std::uint64_t address, std::uint32_t value) {
    Bytes data(4);
    std::memcpy(data.data(), &value, 4);
    return write(address, data);
  }
  std::uint32_t get(std::uint64_t address) {
    std::uint32_t value = UINT32_MAX;
    const Bytes data = read(address, 4);
    if (!data.empty()) std::memcpy(&value, data.data(), 4);
    return value;
  }

  Target target;
  tlm_utils::simple_initiator_socket<Checker> socket{"socket"};
  tlm::tlm_generic_payload payload;
  sc_time delay;
  bool blocking = true;
  std::vector<std::string> broken;

 private:
  void require(bool holds, const char* rule) {
    if (!holds) broken.emplace_back(rule);
  }

  void send_in_phases() {
    tlm::tlm_phase phase = tlm::BEGIN_REQ;
    sc_time now;
    if (socket->nb_transport_fw(payload, phase, now) != tlm::TLM_COMPLETED) wait(responded_);
  }

  tlm::tlm_sync_enum backward(tlm::tlm_generic_payload& /*payload*/, tlm::tlm_phase& phase,
                              sc_time& when) {
    require(phase == tlm::END_REQ || phase == tlm::BEGIN_RESP, "the target sends its own phases");
    if (phase != tlm::BEGIN_RESP) return tlm::TLM_ACCEPTED;
    responded_.notify(when);
    return tlm::TLM_COMPLETED;
  }

  sc_core::sc_event responded_;
};

CoreOptions with_erasures() {
  CoreOptions options;
  options.erasures = true;
  return options;
}

// A pin-level encoder whose sink is never ready.
struct UnheededSink {
  explicit UnheededSink(const CoreOptions& options)
      : core("unheeded", *make_codec("rs:n=7,k=3"), options) {
    core.clk(clk), core.rst(low), core.m_axis_tready(low);
    core.s_axis_tvalid(high), core.s_axis_tkeep(high), core.s_axis_tlast(low);
    core.s_axis_tdata(data_in), core.s_axis_tready(ready);
    core.m_axis_tdata(data_out), core.m_axis_tkeep(keep);
    core.m_axis_tvalid(valid), core.m_axis_tlast(last);
  }

  systemc::Encoder<3> core;
  sc_core::sc_signal<bool> clk, low, high{"high", true}, ready, keep, valid, last;
  sc_core::sc_signal<std::uint32_t> data_in, data_out;
};

CoreOptions always_ready() {
  CoreOptions options;
  options.back_pressure = false;
  return options;
}

struct Platform : sc_core::sc_module {
  explicit Platform(const sc_core::sc_module_name& name) : sc_module(name) {
    SC_HAS_PROCESS(Platform);
    SC_THREAD(run);
    set_stack_size(1 << 20);
  }
  void run() { status = RUN_ALL_TESTS(); }

  static constexpr const char* kCode = "rs:n=7,k=3,fcr=0";
  Checker<TlmDevice> encoder{"encoder", kCode, Role::encoder};
  Checker<TlmDevice> decoder{"decoder", kCode, Role::decoder, with_erasures()};
  Checker<TlmDevice> phased{"phased", kCode, Role::decoder};
  Checker<TlmDevice> misused{"misused", kCode, Role::decoder};
  Checker<TlmDevice> binary{"binary", "hamming:n=7", Role::decoder};
  Checker<systemc::TlmCore> in_place{"in_place", kCode, Role::encoder};
  Checker<systemc::TlmCore> marked{"marked", kCode, Role::decoder};
  UnheededSink unheeded{always_ready()};
  int status = 1;
};

Platform* platform = nullptr;

TEST(TlmDevice, EncodesBlocksInOrderAtTheRateOfTheCore) {
  auto& it = platform->encoder;
  EXPECT_EQ(it.write(TlmDevice::block, {1, 2, 3}), tlm::TLM_OK_RESPONSE);
  EXPECT_EQ(it.write(TlmDevice::block, {1, 7}), tlm::TLM_OK_RESPONSE);
  EXPECT_EQ(it.delay, clocks(7));
  EXPECT_EQ(it.get(TlmDevice::waiting), 2);
  EXPECT_EQ(it.read(TlmDevice::block, 7), (Bytes{1, 2, 3, 7, 6, 4, 5}));
  EXPECT_EQ(it.delay, clocks(2 + 6));
  EXPECT_EQ(it.get(TlmDevice::result_bytes), 6);
  EXPECT_EQ(it.read(TlmDevice::block, 6), (Bytes{1, 7, 0, 5, 7, 4}));
  EXPECT_THAT(it.broken, testing::IsEmpty());
}

TEST(TlmDevice, GivesEachBlockItsOwnErasuresAndVerdict) {
  auto& it = platform->decoder;
  for (const std::uint32_t position : {0U, 1U, 2U, 3U}) it.set(TlmDevice::erase, position);
  it.write(TlmDevice::block, {0, 0, 0, 0, 6, 4, 5});
  it.write(TlmDevice::block, {0, 0, 0, 6, 3, 7, 3});
  EXPECT_EQ(it.get(TlmDevice::failed), 0);
  EXPECT_EQ(it.get(TlmDevice::corrected), 4);
  EXPECT_EQ(it.read(TlmDevice::block, 3), (Bytes{1, 2, 3}));
  EXPECT_EQ(it.get(TlmDevice::failed), 1);

  Bytes seen(4);
  it.payload.set_data_ptr(seen.data());
  EXPECT_EQ(it.socket->transport_dbg(it.payload), 4);
  EXPECT_THAT(seen, testing::UnorderedElementsAre(1, 0, 0, 0));
  EXPECT_EQ(it.read(TlmDevice::block, 3), (Bytes{0, 0, 0}));
  EXPECT_THAT(it.broken, testing::IsEmpty());
}

TEST(TlmDevice, AnswersANonBlockingInitiator) {
  auto& it = platform->phased;
  it.blocking = false;
  EXPECT_EQ(it.write(TlmDevice::block, {0, 2, 3, 7, 6, 4, 4}), tlm::TLM_OK_RESPONSE);
  EXPECT_EQ(it.read(TlmDevice::block, 3), (Bytes{1, 2, 3}));
  EXPECT_THAT(it.broken, testing::IsEmpty());
}

TEST(TlmDevice, PacksBitsAsARawFileDoes) {
  auto& it = platform->binary;
  it.write(TlmDevice::block, {0b1001011'0});
  EXPECT_EQ(it.get(TlmDevice::result_symbols), 4);
  EXPECT_EQ(it.read(TlmDevice::block, 1), Bytes{0b0001'0000});
  it.set(TlmDevice::next_symbols, 4);
  it.write(TlmDevice::block, {0b1111'0000});
  EXPECT_EQ(it.get(TlmDevice::result_symbols), 1);
  EXPECT_EQ(it.read(TlmDevice::block, 1), Bytes{0b1'0000000});
}

TEST(TlmDevice, AnswersMisuseWithAnErrorAndLosesNothing) {
  auto& it = platform->misused;
  EXPECT_EQ(it.get(TlmDevice::failed), UINT32_MAX) << "no block, so no verdict";
  it.write(TlmDevice::block, {1, 2, 3, 7, 6, 4, 5});
  EXPECT_EQ(it.set(0x40, 1), tlm::TLM_ADDRESS_ERROR_RESPONSE);
  EXPECT_EQ(it.set(TlmDevice::failed, 1), tlm::TLM_COMMAND_ERROR_RESPONSE);
  EXPECT_EQ(it.write(TlmDevice::erase, {1}), tlm::TLM_BURST_ERROR_RESPONSE);
  EXPECT_EQ(it.set(TlmDevice::erase, 1), tlm::TLM_GENERIC_ERROR_RESPONSE);
  EXPECT_EQ(it.write(TlmDevice::block, Bytes(8)), tlm::TLM_GENERIC_ERROR_RESPONSE);
  EXPECT_EQ(it.write(TlmDevice::block, Bytes(7, 9)), tlm::TLM_GENERIC_ERROR_RESPONSE);
  EXPECT_EQ(it.read(TlmDevice::block, 2), Bytes{});
  EXPECT_THAT(it.target.last_error(), HasSubstr("has 3 bytes, not 2"));
  Bytes ignored(3, 5);
  EXPECT_EQ(it.send(tlm::TLM_IGNORE_COMMAND, TlmDevice::block, ignored), tlm::TLM_OK_RESPONSE);
  it.payload.set_byte_enable_ptr(ignored.data());
  EXPECT_EQ(it.write(TlmDevice::block, Bytes(7)), tlm::TLM_BYTE_ENABLE_ERROR_RESPONSE);
  it.payload.set_byte_enable_ptr(nullptr);
  EXPECT_EQ(it.get(TlmDevice::waiting), 1);
  EXPECT_EQ(it.read(TlmDevice::block, 3), (Bytes{1, 2, 3}));
  EXPECT_THAT(it.broken, testing::IsEmpty());
}

TEST(PinEncoder, IgnoresItsSinkWithoutBackPressure) {
  UnheededSink& it = platform->unheeded;
  int blocks = 0;
  for (int edge = 0; edge < 2 * (2 + 3 * 7); ++edge) {
    it.clk.write(edge % 2 == 0);
    sc_core::wait(clocks(1));
    if (edge % 2 == 1 && it.valid && it.last) ++blocks;
  }
  EXPECT_EQ(blocks, 3);
}

int clock_of_the_last_beat(const Codec& codec, const CoreOptions& options) {
  const auto core = make_core_model(codec, Role::decoder, options);
  CoreInputs inputs;
  inputs.s_valid = inputs.m_ready = true;
  inputs.s_rate = rate_of(codec);
  inputs.s_beat.keep = (1U << options.lanes) - 1;
  int clock = 0;
  for (; !core->outputs().m_beat.last; ++clock) core->clock(inputs);
  return clock;
}

TEST(TlmTiming, EndsABlockOnTheClockThatTheCoreDoes) {
  for (const char* name :
       {"rs:n=15,k=11", "rs:n=15,k=11,interleave=2", "rs:n=7,k=1,interleave=4"}) {
    for (unsigned mode = 0; mode < 32; ++mode) {
      CoreOptions options;
      options.lanes = 1U << mode / 4 % 4;
      options.cut_through = mode % 2 == 1;
      options.back_pressure = mode / 2 % 2 == 1;
      const auto codec = make_codec(name);
      options.max_parity = mode < 16 ? 0 : 6;
      const Bytes zeros(codec->block_length());
      const internal::TimedBlock block =
          internal::TimedCodec(codec, Role::decoder, clocks(1), options)
              .code(zeros.data(), zeros.size(), {}, {});
      EXPECT_EQ(block.last_beat, clocks(clock_of_the_last_beat(*codec, options)))
          << name << ", mode " << mode;
    }
  }
}

TEST(TlmCore, StillCodesInPlaceWhichTheCheckerNotices) {
  auto& it = platform->in_place;
  systemc::BlockExtension block;
  block.length = 3;
  it.payload.set_extension(&block);
  Bytes data{1, 2, 3, 0, 0, 0, 0};
  EXPECT_EQ(it.send(tlm::TLM_WRITE_COMMAND, 0, data), tlm::TLM_OK_RESPONSE);
  it.payload.clear_extension(&block);
  EXPECT_EQ(data, (Bytes{1, 2, 3, 7, 6, 4, 5}));
  EXPECT_THAT(it.broken, testing::ElementsAre("only a read changes the data"));
}

TEST(TlmCore, FailsABlockWithErasuresThatItCannotUse) {
  auto& it = platform->marked;
  systemc::BlockExtension block;
  block.length = 7;
  block.erasures = {0};
  it.payload.set_extension(&block);
  Bytes data{0, 2, 3, 7, 6, 4, 5};
  EXPECT_EQ(it.send(tlm::TLM_WRITE_COMMAND, 0, data), tlm::TLM_OK_RESPONSE);
  it.payload.clear_extension(&block);
  EXPECT_TRUE(block.failed);
  EXPECT_EQ(data, (Bytes{0, 2, 3, 7, 6, 4, 5}));
}

}  // namespace
}  // namespace gfec::test

int sc_main(int argc, char** argv) {
  testing::InitGoogleMock(&argc, argv);
  gfec::test::Platform platform("platform");
  gfec::test::platform = &platform;
  sc_core::sc_start();
  return platform.status;
}
