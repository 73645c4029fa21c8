cmake_minimum_required(VERSION 3.21)
project(systemc_link CXX)

# SystemC links only with the standard that it was built with, and GCC 16 has a later default.
set(CMAKE_CXX_STANDARD 17)

if(NOT TARGET gfec::systemc)
  find_package(gfec 0.1 REQUIRED)
endif()
find_program(VERILATOR verilator REQUIRED)
execute_process(COMMAND ${VERILATOR} --getenv VERILATOR_ROOT COMMAND_ERROR_IS_FATAL ANY
  OUTPUT_VARIABLE verilator_root OUTPUT_STRIP_TRAILING_WHITESPACE)

set(generated ${CMAKE_CURRENT_BINARY_DIR}/verilated)
set(verilated rs_encoder.cc rs_decoder.cc bch_encoder.cc bch_decoder.cc runtime.cc)
list(TRANSFORM verilated PREPEND ${generated}/)
file(GLOB_RECURSE rtl CONFIGURE_DEPENDS ${gfec_RTL_DIR}/*)
add_custom_command(OUTPUT ${verilated}
  COMMAND ${CMAKE_COMMAND} -DVERILATOR=${VERILATOR} -DOUT=${generated} -P ${CMAKE_CURRENT_SOURCE_DIR}/verilate.cmake
  WORKING_DIRECTORY ${gfec_RTL_DIR}
  DEPENDS verilate.cmake ${rtl}
  VERBATIM)

add_executable(systemc_link main.cpp ${verilated})
set_target_properties(systemc_link PROPERTIES UNITY_BUILD OFF)
set_source_files_properties(${verilated} PROPERTIES COMPILE_OPTIONS -w)
target_compile_definitions(systemc_link PRIVATE VM_SC=1)
target_compile_options(systemc_link PRIVATE -O0)
target_include_directories(systemc_link SYSTEM PRIVATE
  ${generated} ${verilator_root}/include ${verilator_root}/include/vltstd)
target_link_libraries(systemc_link PRIVATE gfec::systemc)
