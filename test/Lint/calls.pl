% RUN: %warnings %s

app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).
nrev([], []).
nrev([X|Xs], R) :- nrev(Xs, T), app(T, [X], R).
fact(0, 1) :- !.
fact(N, F) :- M is N-1, fact(M, G), F is N*G.
down(0).
down(N) :- writeln(N), M is N-2, down(M).
peano(0).
peano(s(N)) :- peano(N).

backwards :- nrev(X, [1,2,3]), print(X), nl.    % warns: looping-call
negative(F) :- write(start), fact(-1, G), F = G. % warns: looping-call
odd :- down(7).                                 % warns: looping-call
all(Ns) :- findall(N, peano(N), Ns).            % warns: looping-call
indirect :- size(N), fact(N, F), writeln(F).    % warns: looping-call
size(-3).
drain :- peano(N), write(N), nl, fail.          % warns: looping-call
echo :- format("again~n"), echo.                % warns: looping-call

first(X) :- nrev(Y, [1,2,3]), !, X = Y.
just_once :- once(nrev(X, [1,2])), print(X).
tested :- ( nrev(X, [1]) -> print(X) ; true ).
generates(Z) :- peano(N), Z = N.
given(N, F) :- fact(N, F).

:- fact(-2, _).                                 % warns: looping-call
:- nrev(_, [1,2]).
