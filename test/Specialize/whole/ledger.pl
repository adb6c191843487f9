% Grouping, and a table in columns.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: summary
%! alike: totals(Totals), pairs_values(Totals, Sums), max_list(Sums, Most)
%! alike: running([5, -2, 4], Sums)
%! alike: bagof(Sum, Day^spent(Day, What, Sum), Sums)
spent(1, food, 1250). spent(1, rent, 90000). spent(2, food, 399). spent(3, 'bus fare', 275).

totals(Totals) :-
    findall(What-Sum, spent(_, What, Sum), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist([K-Vs, K-T]>>sum_list(Vs, T), Groups, Totals).
running(Xs, Sums) :- scanl(plus, Xs, 0, Sums).
summary :-
    totals(Totals),
    aggregate_all(sum(T), member(_-T, Totals), All),
    forall(member(What-T, Totals), format("~a~t~10|~t~2d~10+~t~1f%~8+~n", [What, T, 100*T/All])).
