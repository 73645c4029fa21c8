find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)

# A library of one of the flows. Its headers are named from the project's root. The UNHURRIED files
# only wait for outside tools, and optimising their regular expressions and JSON takes long.
function(gfec_flow_library name)
  cmake_parse_arguments(PARSE_ARGV 1 the "" "" "SOURCES;UNHURRIED;USES")
  file(GLOB sources CONFIGURE_DEPENDS ${the_SOURCES})
  file(GLOB unhurried CONFIGURE_DEPENDS ${the_UNHURRIED})
  list(REMOVE_ITEM sources ${unhurried})
  add_library(${name}_unhurried OBJECT ${unhurried})
  target_compile_options(${name}_unhurried PRIVATE -O0)
  add_library(${name} STATIC ${sources} $<TARGET_OBJECTS:${name}_unhurried>)
  foreach(target ${name} ${name}_unhurried)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    target_include_directories(${target} SYSTEM PRIVATE ${XXHASH_INCLUDE_DIR})
    target_link_libraries(${target} PUBLIC ${the_USES} fmt::fmt Threads::Threads nlohmann_json::nlohmann_json
      PRIVATE pugixml::pugixml PkgConfig::GFEC_LIBRARIES ${CMAKE_DL_LIBS})
    target_compile_definitions(${target} PRIVATE GFEC_VERSION="${PROJECT_VERSION}")
  endforeach()
endfunction()

gfec_flow_library(gfec_tools SOURCES *.cpp USES gfec_formats
  UNHURRIED elaboration.cpp rtl_sources.cpp templates.cpp verilator.cpp)

# Programs find these beside themselves, in the build folder as in an install prefix.
file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/share/gfec)
foreach(folder rtl templates)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${CMAKE_BINARY_DIR}/share/gfec/${folder} SYMBOLIC)
endforeach()
