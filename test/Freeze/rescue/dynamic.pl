% A dynamic predicate with rules, and facts that change.
% RUN: %compare
:- dynamic likes/2, edge/2, knows/2, seen/1.

%! set: likes(ann, X) ==> [likes(ann,bob), likes(ann,cy)].
%! same: findall(H-B, ( H = likes(_, _), clause(H, B) ), Clauses).
%! holds: assertz(likes(dee, ann)), setof(X, likes(ann, X), [bob,cy,dee]), retract(likes(dee, ann)).
%! holds: retract((likes(A, B) :- likes(B, A))), findall(X, likes(ann, X), [bob]), assertz((likes(C, D) :- likes(D, C))).
likes(ann, bob).
likes(cy, ann).
likes(X, Y) :- likes(Y, X).

% A rule that is added later may have side effects, which happen once.
%! ordered: assertz((knows(X, sun) :- write(X))), once(knows(ann, sun)), retract((knows(_, sun) :- write(_))).
%! set: knows(ann, X) ==> [knows(ann,ann), knows(ann,bob)].
knows(ann, bob).
knows(bob, ann).
knows(X, Y) :- Y \== sun, met(X, Z), knows(Z, Y).

met(X, Y) :- knows(X, Y).

% The caller adds facts between two answers.
%! ordered: grow(Seen).
%! set: ring, reach(a, X) ==> [(ring,reach(a,a)), (ring,reach(a,b))].
reach(X, Y) :- edge(X, Y).
reach(X, Y) :- edge(X, Z), reach(Z, Y).

ring :- retractall(edge(_, _)), assertz(edge(a, b)), assertz(edge(b, a)).

grow(_) :-
    retractall(edge(_, _)),
    retractall(seen(_)),
    assertz(edge(0, 1)),
    reach(0, N),
    assertz(seen(N)),
    N < 400,
    M is N+1,
    assertz(edge(N, M)),
    fail.
grow(Count) :- aggregate_all(count, seen(_), Count).
