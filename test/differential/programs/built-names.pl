% The name of a goal is put together at run time.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='first(_, _)'
%! alike: first(number, X)
%! alike: first(list, X)
gen_number(0).
gen_number(s(N)) :- gen_number(N).
gen_list([]).
gen_list([_|T]) :- gen_list(T).
first(Kind, Xs) :- atom_concat(gen_, Kind, Name), G =.. [Name, X], findnsols(2, X, G, Xs), !.
