% Turning directions in a ring of gears, by two mutually recursive
% relations; both loop on every call.
% RUN: %compare
%! distinct: along(g1,X) ==> [along(g1,g1),along(g1,g3)]
%! distinct: against(g1,X) ==> [against(g1,g2),against(g1,g4)]
%! distinct: against(g1,g3) ==> []
%! distinct: touching(g1,X) ==> [touching(g1,g2),touching(g1,g4)]
meshes(g1, g2).
meshes(g2, g3).
meshes(g3, g4).
meshes(g4, g1).
meshes(g5, g6).

touching(A, B) :- meshes(A, B).
touching(A, B) :- meshes(B, A).

against(A, B) :- touching(A, B).
against(A, C) :- along(A, B), against(B, C).

along(A, C) :- against(A, B), against(B, C).
