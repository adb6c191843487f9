% RUN: %warnings %s

expr --> expr, [+], term.                       % warns: left-recursion
expr --> term.
term --> [x].

sum(plus(A, B)) --> sum(A), "+", digit(B).      % warns: left-recursion
sum(A) --> digit(A).
digit(D) --> [D], { D >= 0'0, D =< 0'9 }.

total(V) --> digit(V).
total(V) --> total(A), "-", digit(B), { V is A-B }. % warns: left-recursion

% Through another nonterminal, and behind one that may be empty.
np --> det, [n].
det --> [the].
det --> np, [s].                                % warns: left-recursion
items --> spaces, items, [i].                   % warns: left-recursion
items --> [].
spaces --> [].
spaces --> [' '], spaces.

parent(tom, bob).
parent(bob, ann).
ancestor(X, Y) :- parent(X, Y).
ancestor(X, Y) :- ancestor(X, Z), parent(Z, Y). % warns: left-recursion

married(ann, joe).
married(X, Y) :- married(Y, X).                 % warns: left-recursion

nat(0).
nat(N) :- nat(M), N is M+1.                     % warns: left-recursion

road(a, b). road(b, c). road(c, a). road(c, d).
reach(X, X).
reach(X, Y) :- road(X, Z), reach(Z, Y).         % warns: cyclic-search

route(X, X, [X]).
route(X, Y, [X|Rest]) :-
    road(X, Z),
    route(Z, Y, Rest).                          % warns: cyclic-search

% The facts have no cycle, but they are read both ways.
border(fr, de). border(de, pl).
next_to(X, Y) :- ( border(X, Y) ; border(Y, X) ).
overland(X, Y) :- next_to(X, Y).
overland(X, Y) :- next_to(X, Z), overland(Z, Y). % warns: cyclic-search

flight(ams, lis, 90). flight(lis, rom, 70). flight(rom, ams, 80).
fare(X, Y, F) :- flight(X, Y, F).
fare(X, Y, F) :- flight(X, Z, A), fare(Z, Y, B), F is A+B. % warns: cyclic-search

% The list of visited places is kept, and never looked at.
walk(X, X, _).
walk(X, Y, Seen) :- road(X, Z), walk(Z, Y, [Z|Seen]). % warns: cyclic-search

% One warning for a loop, however many calls come to it.
main :- forall(reach(a, X), writeln(X)).
