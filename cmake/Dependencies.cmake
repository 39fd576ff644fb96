# Finds the third-party libraries below cli/. scripts/packages installs them on Debian and Ubuntu.

find_package(Threads REQUIRED)
find_package(OpenMP REQUIRED COMPONENTS CXX)
find_package(hwy REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

# Defines sigfold::<name> from a header and libraries. "a|b" is one library that goes by either name.
function(sigfold_import name header)
  find_path(SIGFOLD_${name}_INCLUDE ${header} REQUIRED)
  add_library(sigfold::${name} INTERFACE IMPORTED)
  target_include_directories(sigfold::${name} INTERFACE ${SIGFOLD_${name}_INCLUDE})
  foreach(library IN LISTS ARGN)
    string(REPLACE "|" ";" names ${library})
    string(MAKE_C_IDENTIFIER "SIGFOLD_${library}_LIBRARY" variable)
    find_library(${variable} NAMES ${names} REQUIRED)
    target_link_libraries(sigfold::${name} INTERFACE ${${variable}})
  endforeach()
endfunction()

sigfold_import(pegtl tao/pegtl.hpp)
sigfold_import(utf8proc utf8proc.h utf8proc)
sigfold_import(primes primecount.hpp primecount primesieve)

# FLINT 3 contains Arb and Calcium; beside FLINT 2 they are libraries of their own. See eval/number/flint.h.
find_path(SIGFOLD_MERGED_FLINT flint/ca.h)
if(SIGFOLD_MERGED_FLINT)
  sigfold_import(flint flint/flint.h flint mpfr gmp)
else()
  sigfold_import(flint flint/flint.h calcium "flint-arb|arb" antic flint mpfr gmp)
endif()
