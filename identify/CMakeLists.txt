file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
add_library(gfec_identify STATIC ${sources})
target_include_directories(gfec_identify PUBLIC include)
target_link_libraries(gfec_identify PUBLIC gfec_model
  PRIVATE fmt::fmt-header-only Threads::Threads PkgConfig::GFEC_LIBRARIES)
