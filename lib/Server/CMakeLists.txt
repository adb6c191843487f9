add_clpc_library(Server USES clpcLint)
