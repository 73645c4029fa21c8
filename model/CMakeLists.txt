pkg_check_modules(GFEC_LIBRARIES REQUIRED IMPORTED_TARGET GLOBAL gmpxx libhwy)
if(GFEC_LIBRARIES_libhwy_VERSION VERSION_LESS 1.0.3)
  message(FATAL_ERROR "gfec needs Highway 1.0.3 or later, not ${GFEC_LIBRARIES_libhwy_VERSION}")
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(gfec_model STATIC ${sources})
add_library(gfec::model ALIAS gfec_model)
set_target_properties(gfec_model PROPERTIES EXPORT_NAME model)
target_compile_features(gfec_model PUBLIC cxx_std_17)
target_include_directories(gfec_model
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE src)
# The shared fmt would tie the DPI library to this machine's libstdc++.
target_link_libraries(gfec_model PRIVATE fmt::fmt-header-only Threads::Threads PkgConfig::GFEC_LIBRARIES)
# Parsing these again for each file would take most of the build's time.
target_precompile_headers(gfec_model PRIVATE <fmt/format.h> <algorithm> <functional> <optional> <vector>)
# Their copies are short, and a call of memcpy would take longer than the loop.
file(GLOB fast src/fast/*.cpp)
set_source_files_properties(${fast} PROPERTIES SKIP_PRECOMPILE_HEADERS ON
  COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-fno-tree-loop-distribute-patterns>)
