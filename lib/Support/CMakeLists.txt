add_clpc_library(Support USES clpcLLVM)
