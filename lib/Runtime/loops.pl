/*  Loop checks on resultants, after Bol, "Towards More Efficient Loop Checks".
*/

%!  start_visits(+Query, -Visits) is det.
%!  unvisited(+Goal, +Visits) is semidet.
%   Goal is all that is left of Query, and the search has not been here before.
%   The record outlives backtracking, so no part of a graph is searched twice.
start_visits(Query, Query-Trie) :-
    trie_new(Trie),
    unvisited(Query, Query-Trie).

unvisited(Goal, Query-Trie) :-
    (   \+ acyclic_term(Goal-Query)
    ->  true
    ;   term_attvars(Goal-Query, [])
    ->  trie_insert(Trie, Goal-Query)
    ;   copy_term(Goal-Query, Copy, Constraints),
        trie_insert(Trie, Copy+Constraints)
    ).

%!  start_ancestors(+Query, -Context) is det.
%!  unrepeated(+Goal, +Later, +Context, -Inner) is semidet.
%   Goal repeats no ancestor while agreeing with it on the variables that the
%   ancestor shared. Later holds the variables of the goals after Goal.
start_ancestors(Query, Context) :-
    unrepeated(Query, Query, []-[], Context).

unrepeated(Goal, Later, Outside0-Ancestors, Outside-Inner) :-
    term_variables(Later-Outside0, Outside),
    (   term_attvars(Goal, [])
    ->  \+ repeats(Ancestors, Goal),
        term_variables(Goal, Own),
        occurring(Own, Outside, Shared),
        copy_term(Goal-Shared, Snapshot),
        Inner = [Snapshot-Shared|Ancestors]
    ;   Inner = Ancestors
    ).

repeats([Snapshot-Shared|Ancestors], Goal) :-
    (   Snapshot =@= Goal-Shared
    ->  true
    ;   repeats(Ancestors, Goal)
    ).

occurring([], _, []).
occurring([Variable|Variables], Outside, Shared) :-
    (   \+ \+ unify_with_occurs_check(Variable, f(Outside))
    ->  Shared = Rest
    ;   Shared = [Variable|Rest]
    ),
    occurring(Variables, Outside, Rest).
