add_clpc_library(Modes USES clpcProof)
