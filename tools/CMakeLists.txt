function(add_clpc_tool name)
  add_executable(${name} ${name}/${name}.cpp)
  target_link_libraries(${name} PRIVATE ${ARGN})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/lib)
  target_compile_definitions(${name} PRIVATE CLPC_VERSION="${PROJECT_VERSION}")
endfunction()

add_clpc_tool(clpc clpcPasses clpcLint)
add_clpc_tool(clpi clpcPasses)
add_clpc_tool(clpc-lsp clpcServer)

# The pack as it is installed, so that it can be used from the build folder too.
set(pack ${PROJECT_BINARY_DIR}/share/swi-prolog/pack/clpc)
add_custom_command(OUTPUT ${pack}/prolog/clpc_runtime_1.pl
  DEPENDS clpc swipl/pack.pl swipl/prolog/clpc.pl
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${CMAKE_CURRENT_SOURCE_DIR}/swipl ${pack}
  COMMAND clpc --print-runtime -o ${pack}/prolog/clpc_runtime_1.pl)
add_custom_target(clpc-pack ALL DEPENDS ${pack}/prolog/clpc_runtime_1.pl)
