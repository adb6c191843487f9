add_clpc_library(Analysis USES clpcPlanning)
