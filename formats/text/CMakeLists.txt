# From bytes to lines and rows. A code's name may be that of a matrix file, so these objects go
# into gfec::model, which every user of gfec::formats links too.
find_path(GFEC_RAPIDJSON_INCLUDE rapidjson/encodedstream.h DOC "RapidJSON's headers: rapidjson-dev" REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
add_library(gfec_text OBJECT ${sources})
target_include_directories(gfec_text PRIVATE include ${PROJECT_SOURCE_DIR}/model/include)
target_include_directories(gfec_text SYSTEM PRIVATE ${GFEC_RAPIDJSON_INCLUDE})
target_sources(gfec_model PRIVATE $<TARGET_OBJECTS:gfec_text>)
target_include_directories(gfec_model PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
