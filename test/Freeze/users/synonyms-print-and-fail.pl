% Two words for the same thing, each implying the other, listed by a print-
% and-fail loop; the answers repeat without end.
% RUN: %compare
%! distinct: holds(sofa(X)) ==> [holds(sofa(green)),holds(sofa(grey)),holds(sofa(red))]
%! distinct: holds(couch(blue)) ==> []
%! distinct: list_sofas ==> [list_sofas]
%! distinct: holds(stool(X)) ==> [holds(stool(oak))]
holds(sofa(red)).
holds(sofa(grey)).
holds(couch(green)).
holds(stool(oak)).
holds(sofa(Item)) :- holds(couch(Item)).
holds(couch(Item)) :- holds(sofa(Item)).

list_sofas :-
    holds(sofa(Item)),
    write(Item), nl,
    fail.
list_sofas.
