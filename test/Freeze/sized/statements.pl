% A program around expressions, with a cut at the top and lists that may be empty.
% RUN: %compare
%! fixed: parse([id(x),=,1,+,2,;], P) ==> [parse([id(x),=,1,+,2,;], [set(x,1+2)])]
%! fixed: parse([id(x),=,id(f),'(',')',;], P) ==> [parse([id(x),=,id(f),'(',')',;], [set(x,call(f,nil))])]
%! fixed: parse([id(x),=,1,+,;], _) ==> []
%! same: parse([], _)
%! holds: findall(T, (between(1, 3000, _), member(T, [id(x),=,id(f),'(',1,2,')',+,2,;])), Ts), parse(Ts, P), length(P, 3000)
parse(Tokens, Program) :- phrase(statements(Program), Tokens), !.

statements([S|Ss]) --> statement(S), statements(Ss).
statements([]) --> [].
statement(set(X, E)) --> [id(X), =], expr(E), [;].
expr(A+B) --> expr(A), [+], atom(B).
expr(A) --> atom(A).
atom(N) --> [N], { integer(N) }.
atom(call(F, As)) --> [id(F), '('], arguments(As), [')'].
arguments(snoc(As, A)) --> arguments(As), expr(A).
arguments(nil) --> [].
