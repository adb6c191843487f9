add_clpc_library(Syntax USES clpcIR PRIVATE taocpp::pegtl)
