find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module ${SKBUILD_SABI_COMPONENT})
find_package(nanobind CONFIG REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
# Our warnings and batches are not for nanobind's own sources.
set_directory_properties(PROPERTIES COMPILE_OPTIONS "")
set(CMAKE_UNITY_BUILD OFF)
nanobind_add_module(_core NB_SUPPRESS_WARNINGS NOMINSIZE STABLE_ABI ${sources})
set_target_properties(_core PROPERTIES UNITY_BUILD "$CACHE{CMAKE_UNITY_BUILD}")
target_compile_options(_core PRIVATE -Wall -Wextra -Wconversion -Wshadow)
target_compile_definitions(_core PRIVATE GFEC_VERSION="${PROJECT_VERSION}")
target_link_libraries(_core PRIVATE gfec_identify fmt::fmt-header-only)

# The wheel carries the shared libraries that not every Linux has. They find each other by this
# module's path, which only the older kind of tag hands down.
target_link_options(_core PRIVATE LINKER:--as-needed,--disable-new-dtags,--exclude-libs,ALL)
set_target_properties(_core PROPERTIES INSTALL_RPATH "$ORIGIN/libs")
install(TARGETS _core LIBRARY DESTINATION gfec)
install(CODE "set(module $<TARGET_FILE:_core>)")
install(SCRIPT carry_libraries.cmake)
