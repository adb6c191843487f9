embed_files(embedded targets.pl)
add_clpc_library(Syntax USES clpcIR PRIVATE $<BUILD_INTERFACE:taocpp::pegtl> GENERATED ${embedded})
