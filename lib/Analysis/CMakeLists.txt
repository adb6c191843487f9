add_clpc_library(Analysis USES clpcResolution)
