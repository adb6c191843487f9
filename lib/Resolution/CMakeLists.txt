embed_files(embedded prelude.pl)
add_clpc_library(Resolution USES clpcSyntax clpcDomain GENERATED ${embedded})
