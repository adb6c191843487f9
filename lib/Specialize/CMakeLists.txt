embed_files(embedded Closures/templates.pl)
add_clpc_library(Specialize USES clpcAnalysis clpcEditing GENERATED ${embedded})
