// Loaded into Icarus or GHDL. It sends a line for each port and an empty one. Then, for each line
// of inputs that it gets, it lets 5 ns pass and sends a line of outputs. Each value is a word of
// bits.
#include <strings.h>
#include <vpi_user.h>

#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

static std::ifstream requests;
static std::ofstream replies;
static std::vector<vpiHandle> inputs, outputs;
static std::vector<std::string> driven;

static void call(PLI_INT32 (*function)(p_cb_data), PLI_INT32 reason, std::uint64_t delay) {
  s_vpi_time time{vpiSimTime, PLI_UINT32(delay >> 32), PLI_UINT32(delay), 0};
  s_cb_data data{};
  data.reason = reason;
  data.cb_rtn = function;
  data.time = &time;
  vpi_register_cb(&data);
}

static PLI_INT32 reply(p_cb_data);

static PLI_INT32 serve(p_cb_data) {
  std::string line;
  if (!std::getline(requests, line)) return vpi_control(vpiFinish, 0), 0;
  std::istringstream words(line);
  for (std::size_t i = 0; i < inputs.size() && words >> line; ++i) {
    if (line == driven[i]) continue;
    driven[i] = line;
    s_vpi_value value{};
    value.format = vpiBinStrVal;
    value.value.str = &line[0];
    vpi_put_value(inputs[i], &value, nullptr, vpiNoDelay);
  }
  std::uint64_t delay = 5;
  for (int unit = vpi_get(vpiTimePrecision, nullptr); unit < -9; ++unit) delay *= 10;
  call(reply, cbAfterDelay, delay);
  return 0;
}

static PLI_INT32 reply(p_cb_data data) {
  for (vpiHandle output : outputs) {
    s_vpi_value value{};
    value.format = vpiBinStrVal;
    vpi_get_value(output, &value);
    replies << value.value.str << ' ';
  }
  replies << std::endl;
  return serve(data);
}

static PLI_INT32 start(p_cb_data) {
  requests.open(std::getenv("GFEC_REQUESTS"));
  replies.open(std::getenv("GFEC_REPLIES"));
  vpiHandle top = nullptr;
  vpiHandle modules = vpi_iterate(vpiModule, nullptr);
  while (vpiHandle module = vpi_scan(modules)) {
    if (strcasecmp(vpi_get_str(vpiName, module), std::getenv("GFEC_TOP")) == 0) top = module;
  }
  // GHDL has no port objects, but its nets have a direction.
  const bool has_ports = std::getenv("GFEC_HAS_PORTS") != nullptr;
  vpiHandle ports = top == nullptr ? nullptr : vpi_iterate(has_ports ? vpiPort : vpiNet, top);
  while (vpiHandle port = ports == nullptr ? nullptr : vpi_scan(ports)) {
    const int direction = vpi_get(vpiDirection, port);
    std::string name = vpi_get_str(vpiName, port);
    vpiHandle net = has_ports ? vpi_handle_by_name(&name[0], top) : port;
    if (net == nullptr || (direction != vpiInput && direction != vpiOutput)) continue;
    (direction == vpiInput ? inputs : outputs).push_back(net);
    replies << name << ' ' << vpi_get(vpiSize, net) << ' ' << (direction == vpiInput) << '\n';
  }
  driven.resize(inputs.size());
  replies << std::endl;
  call(serve, cbAfterDelay, 0);
  return 0;
}

static void begin() { call(start, cbStartOfSimulation, 0); }
extern "C" {
void (*vlog_startup_routines[])() = {begin, nullptr};
}
