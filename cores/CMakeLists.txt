# make_core_model() and core_timing() need the descriptions, and are part of gfec::model.
file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
add_library(gfec_cores OBJECT ${sources})
target_include_directories(gfec_cores PUBLIC include PRIVATE ${PROJECT_SOURCE_DIR}/model/include)
target_link_libraries(gfec_cores PRIVATE fmt::fmt)
target_compile_options(gfec_cores PRIVATE -O0)  # tables, which are read once
target_sources(gfec_model PRIVATE $<TARGET_OBJECTS:gfec_cores>)
target_include_directories(gfec_model INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
