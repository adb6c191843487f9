find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED CONFIG)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
find_file(LIT_SCRIPT lit.py REQUIRED HINTS ${LLVM_INSTALL_PREFIX}/build/utils/lit)

# The tests of a library link that library alone, so they hold its layer too.
file(GLOB unit_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*Test.cpp)
foreach(source IN LISTS unit_sources)
  cmake_path(GET source PARENT_PATH library)
  set(target clpc${library}Tests)
  if(NOT TARGET ${target})
    add_executable(${target})
    target_link_libraries(${target} PRIVATE clpc${library} GTest::gtest_main rapidcheck)
    target_include_directories(${target} PRIVATE support ${PROJECT_SOURCE_DIR}/lib)
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    # The seed keeps the property tests the same on every run.
    list(APPEND unit_commands COMMAND ${CMAKE_COMMAND} -E env "RC_PARAMS=seed=1 max_success=300"
         $<TARGET_FILE:${target}> --gtest_brief=1)
  endif()
  target_sources(${target} PRIVATE ${source})
endforeach()

# Every build compiles the fuzz target, so that it keeps up with the libraries.
add_library(clpc-fuzz-target OBJECT fuzz/PipelineFuzzer.cpp)
target_link_libraries(clpc-fuzz-target PUBLIC clpcPasses)
if(CLPC_FUZZ)
  add_executable(clpc-fuzzer)
  target_link_libraries(clpc-fuzzer PRIVATE clpc-fuzz-target)
  target_link_options(clpc-fuzzer PRIVATE -fsanitize=fuzzer)
endif()

add_custom_target(check
  ${unit_commands}
  COMMAND Python3::Interpreter ${LIT_SCRIPT} --succinct --verbose --no-progress-bar
          --param build=${PROJECT_BINARY_DIR} --param llvm=${LLVM_TOOLS_BINARY_DIR}
          --param sanitize=${CLPC_SANITIZE} --param coverage=${CLPC_COVERAGE}
          ${CMAKE_CURRENT_SOURCE_DIR}
  DEPENDS clpc clpi clpc-lsp clpc-pack
  USES_TERMINAL VERBATIM)
