% A library meta-predicate runs a goal from the query.
% RUN: %alike --passes=specialize --goal='p(G)'
%! alike: p(foo(X))
p(G) :- call_with_time_limit(1, G).
foo(1).
