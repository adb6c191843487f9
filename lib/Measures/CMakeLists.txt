add_clpc_library(Measures USES clpcChecker)
