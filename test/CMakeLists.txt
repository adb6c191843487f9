find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED CONFIG)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
find_file(LIT_SCRIPT lit.py REQUIRED HINTS ${LLVM_INSTALL_PREFIX}/build/utils/lit)

file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.cpp)
add_executable(clpc-unit-tests ${unit_sources})
target_link_libraries(clpc-unit-tests PRIVATE clpcPasses GTest::gtest_main rapidcheck)
set_target_properties(clpc-unit-tests PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# Every build compiles the fuzz target, so that it keeps up with the libraries.
add_library(clpc-fuzz-target OBJECT fuzz/PipelineFuzzer.cpp)
target_link_libraries(clpc-fuzz-target PUBLIC clpcPasses)
if(CLPC_FUZZ)
  add_executable(clpc-fuzzer)
  target_link_libraries(clpc-fuzzer PRIVATE clpc-fuzz-target)
  target_link_options(clpc-fuzzer PRIVATE -fsanitize=fuzzer)
endif()

add_custom_target(check
  # The seed keeps the property tests the same on every run.
  COMMAND ${CMAKE_COMMAND} -E env "RC_PARAMS=seed=1 max_success=300"
          $<TARGET_FILE:clpc-unit-tests> --gtest_brief=1
  COMMAND Python3::Interpreter ${LIT_SCRIPT} --succinct --verbose --no-progress-bar
          --param build=${PROJECT_BINARY_DIR} --param llvm=${LLVM_TOOLS_BINARY_DIR}
          --param sanitize=${CLPC_SANITIZE} ${CMAKE_CURRENT_SOURCE_DIR}
  DEPENDS clpc clpi clpc-unit-tests
  USES_TERMINAL VERBATIM)
