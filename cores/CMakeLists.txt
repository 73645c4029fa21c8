# make_core_model() and core_timing() need the descriptions, and are part of gfec::model.
file(GLOB descriptions CONFIGURE_DEPENDS src/*.cpp)
file(GLOB bench CONFIGURE_DEPENDS src/bench/*.cpp)
add_library(gfec_cores OBJECT ${descriptions})
add_library(gfec_cores_bench OBJECT ${bench})
# Tables, which are read once. At -O0 their copies of inline functions would slow all the library,
# as the linker keeps the first copy.
target_compile_options(gfec_cores PRIVATE -O1)
foreach(target gfec_cores gfec_cores_bench)
  target_include_directories(${target} PUBLIC include PRIVATE ${PROJECT_SOURCE_DIR}/model/include)
  target_link_libraries(${target} PRIVATE fmt::fmt-header-only)
  target_sources(gfec_model PRIVATE $<TARGET_OBJECTS:${target}>)
endforeach()
target_include_directories(gfec_model INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
