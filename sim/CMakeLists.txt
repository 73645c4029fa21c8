find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS engine/*.cpp export/*.cpp own/*.cpp synth/*.cpp tools/*.cpp verify/*.cpp verilated/*.cpp
     verilog/*.cpp vpi/*.cpp)
# These only wait for outside tools, and optimising their regular expressions and JSON takes long.
file(GLOB unhurried synth/*.cpp tools/elaboration.cpp tools/rtl_sources.cpp tools/verilator.cpp verilated/build.cpp own/*.cpp
     export/export.cpp export/standalone.cpp export/data_sheet.cpp export/strict_top.cpp export/*_files.cpp)
list(REMOVE_ITEM sources ${unhurried})
add_library(gfec_sim_unhurried OBJECT ${unhurried})
target_compile_options(gfec_sim_unhurried PRIVATE -O0)
add_library(gfec_sim STATIC ${sources} $<TARGET_OBJECTS:gfec_sim_unhurried>)
foreach(target gfec_sim gfec_sim_unhurried)
  target_include_directories(${target} PUBLIC .)
  target_include_directories(${target} SYSTEM PRIVATE ${XXHASH_INCLUDE_DIR})
  target_link_libraries(${target} PUBLIC gfec_formats fmt::fmt Threads::Threads nlohmann_json::nlohmann_json
    PRIVATE pugixml::pugixml PkgConfig::GFEC_LIBRARIES ${CMAKE_DL_LIBS})
  target_compile_definitions(${target} PRIVATE GFEC_VERSION="${PROJECT_VERSION}")
endforeach()
target_precompile_headers(gfec_sim PRIVATE <fmt/format.h> <filesystem> <functional> <map> <random>)

# Programs find the RTL beside themselves, in the build folder as in an install prefix.
file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/share/gfec)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/rtl ${CMAKE_BINARY_DIR}/share/gfec/rtl SYMBOLIC)
