% The caller has frozen a goal on an argument, which runs once for each binding.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
%! alike: (freeze(P, write(woken)), walk(a, P))
%! alike: (dif(P, [a, c]), walk(a, P))
hop(G, X, Y) :- member(X-Y, G).
walk(X, P) :- go([a-b, b-c, a-c], X, P).
go(_, c, [c]).
go(G, X, [X|P]) :- hop(G, X, Y), go(G, Y, P).
