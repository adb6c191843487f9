add_clpc_library(Model USES clpcSyntax)
