# The newest tools that conda-forge has, for `make current`. Nothing is pinned, on purpose.
channels: [conda-forge, nodefaults]
dependencies:
  - verilator
  - yosys
  - iverilog
  - gcc
  - gxx
  - cmake
  - ninja
  - python
  - pip
  # That GCC has a C library of its own, which must be new enough for the system's SystemC.
  - sysroot_linux-64>=2.34
  - cli11
  - fmt
  - nlohmann_json
  - xxhash
  - gmp
  - libhwy
  - pugixml
  - rapidjson
  - gtest
  - gmock
  - simde
  - benchmark
