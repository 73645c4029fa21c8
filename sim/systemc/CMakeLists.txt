add_library(gfec_systemc STATIC timed_codec.cpp tlm_core.cpp tlm_device.cpp)
add_library(gfec::systemc ALIAS gfec_systemc)
set_target_properties(gfec_systemc PROPERTIES EXPORT_NAME systemc)
target_include_directories(gfec_systemc PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(gfec_systemc
  PUBLIC gfec_model PkgConfig::GFEC_SYSTEMC
  PRIVATE fmt::fmt)
