embed_files(embedded
  bounds.pl clpfd.pl clpq.pl doubt.pl entry.pl enumerate.pl evidence.pl loops.pl
  memory.pl norms.pl prefix.pl schedule.pl search.pl takeover.pl unfold.pl wait.pl watch.pl)
add_clpc_library(Runtime USES clpcSyntax GENERATED ${embedded})
