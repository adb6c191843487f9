% A branch with no answer still raises its error.
% RUN: %alike --passes=freeze
%! alike: check([1, a|_], 0, R)
count([], 0).
count([X|T], N) :- count(T, M), must_be(integer, X), N is M+1.

check(L, N, R) :-
    catch(( count(L, N) -> R = yes ; R = no ), error(type_error(_, _), _), R = bad).
