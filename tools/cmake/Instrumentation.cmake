option(CLPC_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(CLPC_FUZZ "Build clpc-fuzzer; needs Clang" OFF)
option(CLPC_COVERAGE "Count the lines that run, for gcov" OFF)

if(CLPC_SANITIZE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1")
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
                      -fno-omit-frame-pointer)
  # Instrumented code gives GCC false reports of uninitialised values.
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  add_link_options(-fsanitize=address,undefined)
endif()
if(CLPC_COVERAGE)
  set(CMAKE_CXX_FLAGS_RELEASE "-Og")
  add_compile_options(--coverage)
  add_link_options(--coverage)
endif()
if(CLPC_FUZZ)
  # libstdc++ 12 uses its own deprecated functions, and Clang says so.
  add_compile_options(-fsanitize=fuzzer-no-link -Wno-deprecated-declarations)
endif()
