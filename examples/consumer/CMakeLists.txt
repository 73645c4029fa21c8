# A project that uses the model: installed, or with -DGFEC_GIT_URL=... built from source.
cmake_minimum_required(VERSION 3.21)
project(consumer C CXX)

if(GFEC_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(gfec GIT_REPOSITORY ${GFEC_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(gfec)
else()
  find_package(gfec 0.1 REQUIRED)
endif()

add_executable(repair repair.cpp)
target_link_libraries(repair PRIVATE gfec::model)

add_executable(repair_c repair.c)
target_link_libraries(repair_c PRIVATE gfec::model)

add_executable(repair_file repair_file.cpp)
target_link_libraries(repair_file PRIVATE gfec::formats)
