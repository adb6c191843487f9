% RUN: %compare --passes=specialize --goal='case(_, _, _)'
% RUN: %compare --passes=specialize --goal='case(_, _, _)' --generalize=msg --unfold=martens
% RUN: %compare --passes=specialize,freeze,loopcheck --goal='case(_, _, _)'
% RUN: %compare --passes=loopcheck,freeze,specialize --goal='case(_, _, _)'
:- dynamic seen/1.

% No binding moves to the left of a test, a cut, an effect or an error.
%! ordered: case(test, X, Y)
case(test, X, Y) :- var(X), is_a(X), Y = free.
%! ordered: case(cut, X, Y)
%! ordered: case(cut, b, Y)
case(cut, X, Y) :- first(X), is_a(Y).
%! ordered: case(effect, b, Y)
case(effect, X, _) :- write(before), is_a(X).
%! ordered: case(error, b, Y)
case(error, X, Y) :- Y is X+1, is_a(X).
%! ordered: case(zero, X, Y)
case(zero, _, Y) :- write(before), Y is 1/0.
%! ordered: case(alias, X, X)
case(alias, X, Y) :- \+ X = b, is_a(Y).

%! ordered: case(max, 1, Y)
%! ordered: case(max, 5, 3)
case(max, X, Y) :- max(X, 3, Y).
%! ordered: case(known, X, Y)
case(known, X, Y) :- max(2, 7, X), ( X > 5 -> Y = big ; Y = small ).
%! ordered: case(cyclic, X, Y)
case(cyclic, _, Y) :- same(X, f(X)), ( X = f(f(_)) -> Y = yes ; Y = no ).
%! ordered: case(meta, first(X), Y)
case(meta, Goal, Y) :- call(Goal), is_a(Y).
%! ordered: case(all, [1,2], Y)
case(all, Xs, Y) :- findall(M, ( member(X, Xs), max(X, 1, M) ), Ms), maplist(max(2), Ms, Y).
%! ordered: case(groups, X, Y)
case(groups, X, Y) :- bagof(Z, pair(X, Z), Y).
%! ordered: case(state, X, Y)
case(state, X, _) :- retractall(seen(_)), assertz(seen(a)), seen(X).
%! ordered: case(caught, X, Y)
case(caught, X, Y) :- catch(( is_a(X), throw(ball(X)) ), ball(Y), true).
%! ordered: case(signs, -1, Y)
%! ordered: case(signs, 1.5NaN, Y)
%! ordered: case(signs, X, Y)
case(signs, X, Y) :- sign(X, Z), Y = Z.

is_a(a).
same(X, X).
first(X) :- member(X, [a, b]), !.
max(X, Y, X) :- X >= Y, !.
max(_, Y, Y).
pair(1, a).
pair(2, b).
sign(X, low) :- X < 0.
sign(X, high) :- X >= 0.
