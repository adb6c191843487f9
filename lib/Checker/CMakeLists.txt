embed_files(embedded models.pl)
add_clpc_library(Checker USES clpcSizes GENERATED ${embedded})
