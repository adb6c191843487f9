% The optimise flag would drop the assertion.
% RUN: %alike --passes=specialize --goal='p(X)'
%! alike: p(1)
:- use_module(library(debug)).
p(X) :- X > 0, catch(assertion(X > 5), _, writeln(caught)).
