% Left recursion through other rules, an empty rule, and an argument that is passed down.
% RUN: %compare
%! fixed: phrase(type(c, T), [int,*,'[',']']) ==> [phrase(type(c, array(pointer(int))), [int,*,'[',']'])]
%! fixed: phrase(type(java, _), [int,*]) ==> []
%! fixed: phrase(pointer(c, T), [int,*]) ==> [phrase(pointer(c, pointer(int)), [int,*])]
%! fixed: type(c, T, [int,*], R) ==> [type(c, int, [int,*], [*]), type(c, pointer(int), [int,*], [])]
%! fixed: phrase(as(N), [a,a]) ==> [phrase(as(s(s(z))), [a,a])]
%! waits: as(N, S, []) ==> [as(N, S, [])-[as(N, S, [])]]
type(L, T) --> pointer(L, T) | array(L, T) | [int], { T = int }.
pointer(L, pointer(T)) --> type(L, T), [*], { has_pointers(L) }.
array(L, array(T)) --> type(L, T), ['[', ']'].
has_pointers(c).

as(s(N)) --> as(N), [a].
as(z) --> [].

% Difference lists written out.
%! holds: findall(T, (between(1, 5000, _), member(T, [+,'(',n,')'])), Ts), findall(E, sum(E, [n|Ts], []), [_])
sum(A+B, S0, S) :- sum(A, S0, [+|S1]), operand(B, S1, S).
sum(A, S0, S) :- operand(A, S0, S).
operand(n, [n|S], S).
operand(E, ['('|S0], S) :- sum(E, S0, [')'|S]).
