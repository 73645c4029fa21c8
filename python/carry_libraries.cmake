# Copies the libraries that `module` needs into the wheel, with Debian's notices of their licences.
file(GET_RUNTIME_DEPENDENCIES MODULES ${module} RESOLVED_DEPENDENCIES_VAR libraries
     PRE_INCLUDE_REGEXES "^lib(hwy|gmp)" PRE_EXCLUDE_REGEXES ".*")
set(folder ${CMAKE_INSTALL_PREFIX}/gfec/libs)
foreach(library ${libraries})
  get_filename_component(name ${library} NAME)
  file(REAL_PATH ${library} itself)
  file(INSTALL ${itself} DESTINATION ${folder} RENAME ${name})
endforeach()
# RapidJSON is compiled in.
foreach(family libhwy libgmp rapidjson)
  if(EXISTS /usr/share/doc/${family}-dev/copyright)
    file(REAL_PATH /usr/share/doc/${family}-dev/copyright notice)
    file(INSTALL ${notice} DESTINATION ${folder} RENAME ${family}.copyright)
  endif()
endforeach()
