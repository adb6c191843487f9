embed_files(embedded prelude.pl
  Library/aggregation.pl Library/checking.pl Library/collections.pl Library/control.pl
  Library/nonterminals.pl Library/state.pl Library/streams.pl Library/text.pl Library/trees.pl)
add_clpc_library(Resolution USES clpcSyntax clpcDomain GENERATED ${embedded})
