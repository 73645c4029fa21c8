find_package(CLI11 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(gfec ${sources})
target_include_directories(gfec PRIVATE .)
target_compile_definitions(gfec PRIVATE GFEC_VERSION="${PROJECT_VERSION}")
target_link_libraries(gfec PRIVATE gfec_sim CLI11::CLI11)
# None of the time goes into parsing arguments, and optimising the parser takes long.
set_source_files_properties(command.cpp PROPERTIES COMPILE_OPTIONS -O0)
