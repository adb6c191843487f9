% All the ways to name a predicate whose clauses are read.
% RUN: %alike --passes=freeze
%! alike: grammar
%! alike: rules
%! alike: size(N)
letters --> [].
letters --> [a], letters.

app([], Y, Y).
app([H|T], Y, [H|Z]) :- app(T, Y, Z).

len([], 0).
len([_|T], N) :- len(T, M), N is M+1.

grammar :- listing(letters//0).
rules :- listing([app/3]).
size(N) :- predicate_property(len(_,_), number_of_clauses(N)).
