add_clpc_library(Sizes USES clpcModel clpcResolution)
