add_clpc_library(Lint USES clpcFreeze)
