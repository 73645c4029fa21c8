# Builds the four cores with `verilator --sc`. Each becomes one source, which compiles fastest.
# Two cannot be joined, as each has a precompiled header that refuses to follow another.
file(REMOVE_RECURSE ${OUT})
# A Verilator that was built without SystemC insists on these, for makefiles that are not used here.
set(ENV{SYSTEMC_INCLUDE} unused)
set(ENV{SYSTEMC_LIBDIR} unused)

function(join name)
  list(TRANSFORM ARGN REPLACE ".+" "#include \"\\0\"\n")
  file(WRITE ${OUT}/${name}.cc ${ARGN})
endfunction()

set(rs -GN=32 -GK=28)
set(bch -GM=5 -GPOLY=37 -GN=31 -GK=21 -GT=2 -GLANES=4)
foreach(family rs bch)
  foreach(core ${family}_encoder ${family}_decoder)
    execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND
      ${VERILATOR} --sc --Mdir ${OUT} --prefix V${core} --top-module gfec_${core} -I. -f gfec.f ${${family}})
    file(GLOB sources RELATIVE ${OUT} ${OUT}/V${core}*.cpp)
    join(${core} ${sources})
  endforeach()
endforeach()
join(runtime verilated.cpp verilated_threads.cpp)
