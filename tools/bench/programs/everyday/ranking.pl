% Players, sorted by a comparison that the caller gives.
:- meta_predicate sort_by(2, +, -).

sample(Players) :-
    findall(player(Id, Points), ( between(1, 400, Id), Points is Id*7919 mod 1009 ), Players).

run(Players, Places) :-
    sort_by(has_more_points, Players, Ranked),
    foldl([player(Id, _), Place-Id, Place, Next]>>(Next is Place+1), Ranked, Places, 1, _).

has_more_points(player(_, A), player(_, B)) :- A > B.

sort_by(_, [], []).
sort_by(Before, [Pivot|Items], Sorted) :-
    partition(call(Before, Pivot), Items, Later, Earlier),
    sort_by(Before, Earlier, Front),
    sort_by(Before, Later, Back),
    append(Front, [Pivot|Back], Sorted).
