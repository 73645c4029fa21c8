find_package(GTest REQUIRED)
find_library(FEC_LIBRARY fec REQUIRED)
include(GoogleTest)

# The work is done in the libraries and in outside tools, so the tests need no optimising.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS
     support/*.cpp model/*.cpp conformance/*.cpp rtl/*.cpp cli/*.cpp flows/*.cpp released/*.cpp)
add_executable(gfec_tests ${sources} fuzz/targets.cpp fuzz/seeds_test.cpp)
target_compile_options(gfec_tests PRIVATE -O0)
set_source_files_properties(rtl/exhaustive_test.cpp
  PROPERTIES COMPILE_OPTIONS -O1 SKIP_PRECOMPILE_HEADERS ON)
# It sets macros for the headers that it includes, and passes vectors without AVX.
set_source_files_properties(model/gfni_test.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -Wno-psabi)
target_include_directories(gfec_tests PRIVATE . ${PROJECT_SOURCE_DIR}/model/src
  ${PROJECT_SOURCE_DIR}/identify/src)
target_compile_definitions(gfec_tests PRIVATE GFEC_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(gfec_tests PRIVATE gfec_export gfec_identify GTest::gmock_main ${FEC_LIBRARY})
target_precompile_headers(gfec_tests PRIVATE
  <gmock/gmock.h> <fmt/format.h> <nlohmann/json.hpp> <filesystem> <random> <regex>)
add_dependencies(gfec_tests gfec gfec_dpi systemc_link gfec_systemc_tests gfec_systemc_flex_tests)
gtest_discover_tests(gfec_tests NO_PRETTY_VALUES DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 900)

# SystemC has a main of its own.
add_executable(gfec_systemc_tests systemc/tlm_device_test.cpp)
target_compile_options(gfec_systemc_tests PRIVATE -O0)
target_link_libraries(gfec_systemc_tests PRIVATE gfec_systemc GTest::gmock)
add_test(NAME Systemc.KeepsTheBaseProtocol COMMAND gfec_systemc_tests)
add_executable(gfec_systemc_flex_tests systemc/flex_link_test.cpp)
target_compile_options(gfec_systemc_flex_tests PRIVATE -O0)
target_link_libraries(gfec_systemc_flex_tests PRIVATE gfec_systemc GTest::gmock)
add_test(NAME Systemc.RunsAFlexLink COMMAND gfec_systemc_flex_tests)

find_package(benchmark REQUIRED)
add_executable(gfec_bench EXCLUDE_FROM_ALL bench/codec_bench.cpp)
target_link_libraries(gfec_bench PRIVATE gfec_formats fmt::fmt benchmark::benchmark ${FEC_LIBRARY})
