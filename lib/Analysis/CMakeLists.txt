embed_files(embedded Proof/models.pl)
add_clpc_library(Analysis USES clpcResolution GENERATED ${embedded})
