add_clpc_library(Proof USES clpcMeasures)
