// The clock-accurate models, with the bytes of each port, lowest first, by its name.
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <tuple>

#include "gfec/internal/core_choice.hpp"
#include "gfec/internal/pins.hpp"
#include "gfec/internal/support.hpp"
#include "parts.hpp"

namespace gfec::python {
namespace {

namespace nb = nanobind;
using internal::CoreDesign;
using internal::Port;

class PinnedModel {
 public:
  PinnedModel(const std::string& code, bool is_decoder, const std::vector<std::string>& parameters)
      : choice_(internal::choose_core(code, parameters)),
        design_(internal::core_design(*choice_.codec, is_decoder ? Role::decoder : Role::encoder,
                                      choice_.options)) {
    clock_ = design_.shape.has_beats ? stream_clock() : word_clock();
  }
  PinnedModel(const PinnedModel&) = delete;
  PinnedModel& operator=(const PinnedModel&) = delete;

  [[nodiscard]] const CoreDesign& design() const { return design_; }

  void write(const std::string& port, const nb::bytes& value) {
    std::vector<std::uint8_t>& bytes = storage_.at(port);
    std::copy_n(value.c_str(), std::min(value.size(), bytes.size()), bytes.begin());
  }
  [[nodiscard]] nb::bytes read(const std::string& port) const {
    const std::vector<std::uint8_t>& bytes = storage_.at(port);
    return nb::bytes(static_cast<const void*>(bytes.data()), bytes.size());
  }
  void clock() { clock_(); }

 private:
  template <typename Pins>
  internal::Ports<Pins> ports() {
    return {design_, [this](const Port& port) {
              auto& bytes = storage_[port.name];
              bytes.resize(internal::div_up(port.bits, 8));
              return internal::Pin(bytes.data(), static_cast<unsigned>(port.bits));
            }};
  }

  std::function<void()> stream_clock() {
    return [in = ports<CoreInputs>(), out = ports<CoreOutputs>(),
            model = std::shared_ptr<StreamCore>(design_.make_model())] {
      out.write(model->outputs());
      model->clock(in.read());
    };
  }

  std::function<void()> word_clock() {
    return
        [in = ports<internal::WordInputs>(), out = ports<internal::WordOutputs>(),
         model = internal::WordModel(*design_.word_code, design_.role, design_.options)]() mutable {
          const internal::WordInputs inputs = in.read();
          out.write(model.outputs(inputs));
          model.clock(inputs);
        };
  }

  internal::CoreChoice choice_;
  CoreDesign design_;
  std::map<std::string, std::vector<std::uint8_t>> storage_;
  std::function<void()> clock_;
};

std::vector<std::tuple<std::string, bool, std::size_t>> ports_of(const PinnedModel& model) {
  std::vector<std::tuple<std::string, bool, std::size_t>> ports;
  for (const Port& port : model.design().ports) {
    if (port.kind != Port::clock) ports.emplace_back(port.name, port.is_input(), port.bits);
  }
  return ports;
}

}  // namespace

void add_core_model(nb::module_& module) {
  nb::class_<PinnedModel>(module, "PinnedModel")
      .def(nb::init<const std::string&, bool, const std::vector<std::string>&>())
      .def_prop_ro("module", [](const PinnedModel& it) { return it.design().module.name; })
      .def_prop_ro("parameters",
                   [](const PinnedModel& it) { return it.design().module.parameters; })
      .def_prop_ro("latency", [](const PinnedModel& it) { return it.design().timing.latency; })
      .def_prop_ro("clocks_per_block",
                   [](const PinnedModel& it) { return it.design().timing.clocks_per_block; })
      .def_prop_ro("ports", ports_of)
      .def("write", &PinnedModel::write)
      .def("read", &PinnedModel::read)
      .def("clock", &PinnedModel::clock);
}

}  // namespace gfec::python
