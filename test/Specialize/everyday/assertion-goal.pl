% The error of assertion/1 names its goal.
% RUN: %alike --passes=specialize --goal='p(X)'
%! alike: p(-1)
p(X) :- catch(assertion(pos(X)), error(assertion_failed(G),_), (print(G), nl)).
pos(X) :- X > 0.
