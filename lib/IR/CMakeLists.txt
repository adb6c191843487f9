embed_files(embedded lists.pl)

set(script ${PROJECT_SOURCE_DIR}/tools/knowledge/tables.pl)
set(knowledge ${PROJECT_SOURCE_DIR}/tools/knowledge/directory.pl
              ${CMAKE_CURRENT_SOURCE_DIR}/claims.pl)
set(tables claims.inc definitions.inc properties.inc)
add_custom_command(OUTPUT ${tables} DEPENDS ${script} ${knowledge} VERBATIM
  COMMAND ${SWIPL} --no-packs -f none ${script} -- ${knowledge} ${CMAKE_CURRENT_BINARY_DIR})

add_clpc_library(IR USES clpcSupport ${GMPXX_LIBRARY} ${GMP_LIBRARY}
  GENERATED ${embedded} ${tables})
