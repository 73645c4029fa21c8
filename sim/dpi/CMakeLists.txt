# Simulators load DPI code as a shared library. This one holds the C API too.
add_library(gfec_dpi SHARED gfec_dpi.cpp)
add_library(gfec::dpi ALIAS gfec_dpi)
set_target_properties(gfec_dpi PROPERTIES EXPORT_NAME dpi LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
target_link_libraries(gfec_dpi PRIVATE gfec_model)
