% The options of a test hold goals.
% RUN: %alike --passes=freeze
%! alike: run_tests
nat(0).
nat(s(X)) :- nat(X).

:- begin_tests(numbers).
test(ground, [forall(limit(2, nat(X)))]) :- ground(X).
:- end_tests(numbers).
