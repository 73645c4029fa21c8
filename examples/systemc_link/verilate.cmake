# Builds the four cores with `verilator --sc`, and joins them into one source, which compiles fastest.
file(REMOVE_RECURSE ${OUT})
set(rs -GN=32 -GK=28)
set(bch -GM=5 -GPOLY=37 -GN=31 -GK=21 -GT=2 -GLANES=4)
foreach(family rs bch)
  foreach(role encoder decoder)
    execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND
      verilator --sc --Mdir ${OUT} --prefix V${family}_${role} --top-module gfec_${family}_${role}
                -I. -f gfec.f ${${family}})
  endforeach()
endforeach()

file(GLOB sources RELATIVE ${OUT} ${OUT}/*.cpp)
foreach(source ${sources} verilated.cpp verilated_threads.cpp)
  file(APPEND ${OUT}/all.cc "#include \"${source}\"\n")
endforeach()
