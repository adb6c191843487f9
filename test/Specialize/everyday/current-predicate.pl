% The program asks which predicates exist.
% RUN: %alike --passes=specialize --goal='p(N)'
%! alike: p(foo)
p(N) :- current_predicate(N/1) -> writeln(yes) ; writeln(no).
foo(1).
