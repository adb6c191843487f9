% Calls that work as written stay as they are on each system.
% RUN: %hosts iso %s
% RUN: %if hosts %{ %hosts scryer %s && %hosts trealla %s && %hosts swipl-wasm %s %}

% The runtime has predicates of these names.
size(_, mine, _).
element(mine, mine).
%! same: size(a, B, c), element(B, C)

%! same: \+ \+ ( upto(1500, Ns), total(Ns, 1125750) )
%! same: upto(30, Ns), nrev(Ns, [First|_])
%! gives: nrev(X, [1, size(a, b, c), succ(1, 2)]) ==> [nrev([succ(1, 2), size(a, b, c), 1], [1, size(a, b, c), succ(1, 2)])]
upto(0, []).
upto(N, [N|Ns]) :- N > 0, M is N-1, upto(M, Ns).
total([], 0).
total([N|Ns], T) :- total(Ns, S), T is S+N.
nrev([], []).
nrev([X|Xs], R) :- nrev(Xs, T), append(T, [X], R).

% Deep, and proved by nothing.
%! same: collatz(27, 0, Steps)
%! same: collatz(a, 0, Steps)
%! same: collatz(2.0, 0, Steps)
collatz(1, S, S).
collatz(N, S0, S) :-
    N > 1, S1 is S0+1,
    ( N mod 2 =:= 0 -> M is N//2 ; M is 3*N+1 ),
    collatz(M, S1, S).

% A generator that a test or a cut stops, also through a goal that is data.
%! same: first_over(40, N)
%! same: first(nat(N))
%! same: first(nrev(X, [a, b]))
nat(0).
nat(s(N)) :- nat(N).
value(0, 0).
value(s(N), V) :- value(N, W), V is W+1.
first_over(Limit, V) :- nat(N), value(N, V), V > Limit, !.
first(Goal) :- call(Goal), !.

% Repeats of a search that ends are kept.
%! same: path(a, X)
%! set: path(e, X) ==> [path(e, e), path(e, f)]
:- dynamic(edge/2).
edge(a, b). edge(a, c). edge(b, d). edge(c, d). edge(d, g).
edge(e, f). edge(f, e).
path(X, Y) :- edge(X, Y).
path(X, Y) :- edge(X, Z), path(Z, Y).

% Cuts in a search that is pruned.
%! gives: fib(6, F) ==> [fib(6, 8)]
fib(1, 1).
fib(2, F) :- ( true, ! ; fail ), F = 1.
fib(N, F) :- A is N-1, B is N-2, fib(A, G), fib(B, H), F is G+H.

%! same: blank([], 2)
%! same: blank('[]', 2)
blank(X, N) :- atom(X), N > 0, M is N-1, blank(X, M).
blank(_, 0).
