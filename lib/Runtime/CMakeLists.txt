embed_files(embedded
  bounds.pl clpfd.pl clpq.pl entry.pl enumerate.pl loops.pl norms.pl
  schedule.pl unfold.pl wait.pl)
add_clpc_library(Runtime USES clpcSyntax GENERATED ${embedded})
