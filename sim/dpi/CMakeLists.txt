# Simulators load DPI code as a shared library. This one holds the C API too.
add_library(gfec_dpi SHARED gfec_dpi.cpp)
add_library(gfec::dpi ALIAS gfec_dpi)
set_target_properties(gfec_dpi PROPERTIES EXPORT_NAME dpi LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
target_link_libraries(gfec_dpi PRIVATE gfec_model)
# A simulator may bring an older C++ library, so this one has its own, and shows none of it.
target_link_options(gfec_dpi PRIVATE -static-libstdc++ -static-libgcc
  LINKER:--as-needed,--gc-sections,--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exported.map)
