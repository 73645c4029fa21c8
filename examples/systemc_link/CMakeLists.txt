cmake_minimum_required(VERSION 3.21)
project(systemc_link CXX)

if(NOT TARGET gfec::systemc)
  find_package(gfec 0.1 REQUIRED)
endif()
find_package(verilator REQUIRED)

set(generated ${CMAKE_CURRENT_BINARY_DIR}/verilated)
file(GLOB_RECURSE rtl CONFIGURE_DEPENDS ${gfec_RTL_DIR}/*)
add_custom_command(OUTPUT ${generated}/all.cc
  COMMAND ${CMAKE_COMMAND} -DOUT=${generated} -P ${CMAKE_CURRENT_SOURCE_DIR}/verilate.cmake
  WORKING_DIRECTORY ${gfec_RTL_DIR}
  DEPENDS verilate.cmake ${rtl}
  VERBATIM)

add_executable(systemc_link main.cpp ${generated}/all.cc)
set_source_files_properties(${generated}/all.cc PROPERTIES COMPILE_OPTIONS -w)
target_compile_definitions(systemc_link PRIVATE VM_SC=1)
target_compile_options(systemc_link PRIVATE -O0)
target_include_directories(systemc_link SYSTEM PRIVATE
  ${generated} ${VERILATOR_ROOT}/include ${VERILATOR_ROOT}/include/vltstd)
target_link_libraries(systemc_link PRIVATE gfec::systemc)
