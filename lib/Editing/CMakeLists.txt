add_clpc_library(Editing USES clpcModel)
