add_clpc_library(Planning USES clpcModes)
