% Single-sided rules, dicts and strings.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='total(_, _)'
%! alike: total([_{price: 2, n: 3}, _{price: 5, n: 1}], T)
cost(Item, Cost) :- Cost is Item.price*Item.n.
sum([], S) => S = 0.
sum([X|Xs], S) => sum(Xs, R), S is R+X.
total(Items, Text) :- maplist(cost, Items, Costs), sum(Costs, Sum), format(string(Text), "total ~d", [Sum]).
