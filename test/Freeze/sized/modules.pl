% A grammar in a module, with a lambda above it and a pushback rule in it.
% RUN: %alike
%! alike: total([[1,+,2],[3]], S), print(S)
%! alike: catch(total([foo], _), error(E, _), print(E))
:- module(sums, [total/2]).

total(Inputs, Total) :-
    foldl([Ts, A, B]>>(once(phrase(sum(V), Ts)), B is A+V), Inputs, 0, Total).

sum(V) --> number(V).
sum(V) --> sum(A), [+], number(B), { V is A+B }.
number(N) --> peek(N), [N], { integer(N) }.
peek(X), [X] --> [X].
