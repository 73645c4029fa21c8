find_package(GTest REQUIRED)
find_library(FEC_LIBRARY fec REQUIRED)
include(GoogleTest)

# The work is done in the libraries and in outside tools, so the tests need no optimising.
add_compile_options(-O0)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS
     support/*.cpp model/*.cpp conformance/*.cpp rtl/*.cpp sim/*.cpp cli/*.cpp)
add_executable(gfec_tests ${sources})
target_include_directories(gfec_tests PRIVATE .)
target_compile_definitions(gfec_tests PRIVATE GFEC_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(gfec_tests PRIVATE gfec_sim GTest::gmock_main ${FEC_LIBRARY})
target_precompile_headers(gfec_tests PRIVATE
  <gmock/gmock.h> <fmt/format.h> <nlohmann/json.hpp> <filesystem> <random> <regex>)
add_dependencies(gfec_tests gfec)
gtest_discover_tests(gfec_tests NO_PRETTY_VALUES DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 900)
