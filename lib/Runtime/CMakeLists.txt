file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.pl)
embed_files(embedded ${sources})
add_clpc_library(Runtime USES clpcSyntax GENERATED ${embedded})
