% A library changes a term in place.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='fresh(_, _)'
%! alike: fresh([a, b, a, c], L)
:- use_module(library(nb_set)).
fresh(Items, New) :- empty_nb_set(Set), findall(X, ( member(X, Items), add_nb_set(X, Set, true) ), _), nb_set_to_list(Set, New).
