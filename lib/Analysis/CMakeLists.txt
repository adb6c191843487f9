embed_files(embedded Model/library.pl)
add_clpc_library(Analysis USES clpcSyntax clpcDomain GENERATED ${embedded})
