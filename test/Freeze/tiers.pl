% RUN: clpc %s | %uncommented | FileCheck %s
% RUN: %compare

% Tests at entry, then the original clauses or a climb.
% CHECK:      nrev(A, B) :-
% CHECK-NEXT:     (   {{.*}}:list_within(A, 4096)
% CHECK-NEXT:     ->  nrev__original(A, B)
% CHECK-NEXT:     ;   var(A),
% CHECK-NEXT:         \+ attvar(A)
% CHECK-NEXT:     ->  nrev__controlled(A, B)
% CHECK-NEXT:     ;   {{.*}}:doubt(nrev__watched(A, B),
% CHECK:      nrev__original([X|Xs], Zs) :-
% CHECK-NEXT:     nrev__original(Xs, Ys),
% CHECK-NEXT:     app__original(Ys, [X], Zs).
% CHECK:      nrev__more(Known, Size, Xs, A, Ys, B) :-
% CHECK-NEXT:     Size1 is Size+1,
% CHECK-NEXT:     Size1 =< Known,
% CHECK-NEXT:     app__original(Ys, [X], Zs),
% CHECK-NEXT:     nrev__more(Known, Size1, [X|Xs], A, Zs, B).
nrev([], []).
nrev([X|Xs], Zs) :- nrev(Xs, Ys), app(Ys, [X], Zs).
%! same: nrev([1,2,3], _)
%! same: nrev(foo, _)
%! fixed: nrev(_, [1,2,3]) ==> [nrev([3,2,1], [1,2,3])]
%! waits: nrev(_, _) ==> [nrev(X, Y)-[nrev(X, Y)]]

app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).
%! same: app(_, _, [1,2,3])
%! same: app([1|foo], _, _)
%! same: (numlist(1, 3000, L), app(L, [x], _))

% What ends anyway is not touched.
% CHECK:      pair(X, Y) :-
% CHECK-NEXT:     colour(X),
% CHECK-NEXT:     colour(Y).
pair(X, Y) :- colour(X), colour(Y).
colour(red).
colour(blue).

% The test at entry does not walk a list that the call does not.
mem(X, [X|_]).
mem(X, [_|Xs]) :- mem(X, Xs).
%! holds: (length(L, 100000), maplist(=(a), L), statistics(inferences, A), once(mem(a, L)), statistics(inferences, B), B-A < 50)

% An accumulator has a measure over a difference.
rev([], As, As).
rev([X|Xs], As, Ys) :- rev(Xs, [X|As], Ys).
%! fixed: rev(_, [], [1,2]) ==> [rev([2,1], [], [1,2])]

% Mutual recursion.
even(0).
even(s(X)) :- odd(X).
odd(s(X)) :- even(X).
%! waits: even(_) ==> [even(X)-[even(X)]]
%! gives: (even(X), odd(X), X = s(s(0))) ==> []

% Closures and library predicates.
twice(X, [X,X]).
doubled(Xs, Ys) :- maplist(twice, Zs, Ys), reverse(Zs, Xs).
%! fixed: doubled([1,2], _) ==> [doubled([1,2], [[2,2],[1,1]])]

without(_, [], []).
without(X, [X|Xs], Ys) :- without(X, Xs, Ys).
without(X, [Y|Xs], [Y|Ys]) :- dif(X, Y), without(X, Xs, Ys).
%! same: without(a, [a,b,a], _)
