add_clpc_library(Freeze USES clpcAnalysis clpcEditing clpcRuntime)
