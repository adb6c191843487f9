% Where the order of answers can be seen, nothing waits or moves.
% RUN: %compare
% RUN: clpc --passes=freeze --remarks %s -o /dev/null 2>&1 \
% RUN:   | FileCheck %s --implicit-check-not=first/1 --implicit-check-not=shown/0
nat(0).
nat(s(X)) :- nat(X).

app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

first(X) :- nat(X), !.
%! same: first(_)

condition(X) :- ( app(X, _, _) -> true ; X = none ).
%! same: condition(_)

negated :- \+ app(_, _, _).
%! same: negated

few(Xs) :- findall(X, limit(3, nat(X)), Xs).
%! same: few(_)

shown :- app(X, _, _), print(X), X = [_], !.
%! holds: with_output_to(string(_), shown)

tested(X) :- nat(X), nonvar(X), X = s(_).
%! same: once(tested(_))

caught(X) :- catch(nat(X), _, fail).
%! same: once(caught(_))

commit(Goal) :- call(Goal), !.
%! same: commit(nat(_))

:- dynamic counter/1.
counter(0).
counter(s(X)) :- counter(X).
%! same: clause(counter(_), _)

% An error stays an error, and none is new.
len([], 0).
len([_|Xs], N) :- len(Xs, M), N is M+1.
%! same: len([a,b], _)
total([], 0).
total([X|Xs], N) :- total(Xs, M), N is M+X.
%! same: total([a], _)
%! same: total([_], _)

% CHECK: [[#@LINE+1]]:13: remark: swap/2 gets no control: nothing is known to shrink in the recursive call swap(B, A); the pass 'rescue' may end it
swap(A,B):- swap(B, A).
swap(a, b).
