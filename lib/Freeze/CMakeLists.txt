add_clpc_library(Freeze USES clpcLoopCheck)
