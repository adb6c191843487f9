embed_files(embedded
  bounds.pl clpfd.pl clpq.pl doubt.pl entry.pl enumerate.pl evidence.pl loops.pl
  memory.pl norms.pl prefix.pl schedule.pl search.pl takeover.pl unfold.pl wait.pl watch.pl
  rescue/feasible.pl rescue/finish.pl rescue/growth.pl rescue/repeats.pl rescue/retrace.pl rescue/rules.pl
  rescue/stored.pl rescue/tables.pl rescue/unknowns.pl rescue/unravel.pl rescue/vigil.pl)
add_clpc_library(Runtime USES clpcSyntax GENERATED ${embedded})
