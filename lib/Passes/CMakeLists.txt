add_clpc_library(Passes USES clpcTransforms)
