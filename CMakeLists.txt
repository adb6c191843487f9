cmake_minimum_required(VERSION 3.25)
# LLVM's package file runs C compile checks.
project(clpc VERSION 0.1.0 LANGUAGES C CXX)

option(CLPC_WERROR "Treat compiler warnings as errors" OFF)
option(CLPC_BUILD_TESTS "Build the tests" ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# Assertions guard soundness, so release builds keep them.
set(CMAKE_CXX_FLAGS_RELEASE "-O2")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_compile_options(-Wall -Wextra $<$<BOOL:${CLPC_WERROR}>:-Werror>)

include(GNUInstallDirs)
include(tools/cmake/Instrumentation.cmake)
include(tools/cmake/Dependencies.cmake)
include(tools/cmake/AddLibrary.cmake)
find_program(SWIPL swipl REQUIRED)

add_subdirectory(lib)
add_subdirectory(tools)
include(tools/cmake/Install.cmake)
if(CLPC_BUILD_TESTS)
  add_subdirectory(test)
endif()
