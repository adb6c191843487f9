% Tests, cuts and side effects that a call sees as it did, or does not reach.
% RUN: %compare

%! fixed: backwards(X, [a,b]) ==> [backwards([b,a],[a,b])].
%! same: backwards([a,skip,b], X).
backwards([], []).
backwards([X|Xs], Ys) :- backwards(Xs, Zs), append(Zs, [X], Ys), X \== skip.

%! fixed: flat([a,[b,[c]]], F) ==> [flat([a,[b,[c]]],[a,b,c])].
flat([], []).
flat([X|Xs], Flat) :-
    append(Front, Back, Flat),
    ( is_list(X) -> flat(X, Front) ; Front = [X] ),
    flat(Xs, Back).

%! fixed: leaves(t(t(a,b),c), L) ==> [leaves(t(t(a,b),c),[a,b,c])].
leaves(Leaf, [Leaf]) :- atom(Leaf), !.
leaves(t(L, R), Leaves) :- append(Ls, Rs, Leaves), leaves(L, Ls), leaves(R, Rs).

%! fixed: inner(X, [a,b]) ==> [inner([a],[a,b]), inner([a,b],[a,b]), inner([b],[a,b])].
inner(Part, Whole) :- append(_, Part, Front), append(Front, _, Whole), Part \= [].

%! fixed: has_part([z], [a,b]) ==> [].
%! same: has_part([b], [a,b]).
has_part(Part, Whole) :- append(_, Part, Front), append(Front, _, Whole), !.

%! fixed: phrase(sum(V), [1,+,2,+,3]) ==> [phrase(sum(6),[1,+,2,+,3])].
%! ordered: once(phrase(sum(V), [trace, 1])).
sum(V) --> [N], { number(N), V = N }.
sum(V) --> [trace], { writeln(tracing) }, sum(V).
sum(V) --> sum(A), [+], [B], { number(B), V is A+B }.

%! set: linked(a, X) ==> [linked(a,a), linked(a,b)].
%! ordered: linked(help, X).
link(a, b).
link(b, a).

linked(help, none) :- writeln('Try linked(a, X).').
linked(X, Y) :- link(X, Y).
linked(X, Y) :- link(X, Z), linked(Z, Y).

%! fixed: checked(X, [a,b]) ==> [checked([b,a],[a,b])].
%! same: catch(checked(_, no), oops, true).
checked(_, Ys) :- \+ is_list(Ys), throw(oops).
checked(Xs, Ys) :- turn(Xs, Ys).

turn([], []).
turn([X|Xs], Ys) :- turn(Xs, Zs), append(Zs, [X], Ys).

%! fixed: turns(Ts) ==> [turns([[b,a]])].
turns(All) :- findall(X, turn(X, [a,b]), All).

%! fixed: no_turn ==> [no_turn].
no_turn :- \+ ( turn(X, [a,b]), X = [a|_] ).

% A test that sees a variable must go on seeing it.
%! fixed: loose(X) ==> [loose([]), loose([a])].
loose(Xs) :- some(Xs), append(Xs, _, [a]).

some([]).
some([X|Xs]) :- var(X), some(Xs).

%! fixed: never(X) ==> [never([])].
never(Xs) :- unlike(Xs), append(Xs, _, [a]).

unlike([]).
unlike([X|Xs]) :- unlike(Xs), X \= b.

% Endless answers keep coming, in their order.
%! ordered: limit(100, evens(N)).
%! ordered: once((evens(N), N > 200)).
evens(N) :- natural(N), N mod 2 =:= 0, N \== 4.

natural(0).
natural(N) :- natural(M), N is M+1.

%! ordered: plan(Steps).
plan(Steps) :- length(Steps, _), maplist(step, Steps), sum_list(Steps, 23), !.

step(2).
step(3).

%! fixed: doubled(X, [2,4]) ==> [doubled([2,1],[2,4])].
doubled(Xs, Ys) :- turn(Xs, Zs), maplist([Z,Y]>>member(Z-Y, [1-2, 2-4]), Zs, Ys).
