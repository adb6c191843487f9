/*  The user's search, less the branches that have no answer.

    It takes the user's goals and clauses in their order, so every test and cut
    sees what it saw, and the answers keep their order and their number. Before
    each recursive call, it asks whether all that is left to prove can be refuted.
*/

by_search(Goal, Data, Budget, Outcome) :-
    term_variables(Goal, Variables),
    search_limits([Goal], Data, Limits),
    Effort is 64*ceiling(sqrt(Budget)),
    attempt(Variables, retrace([call(Goal, 0)], Limits, Effort), Budget, Outcome).

retrace([], _, _).
retrace([Item|Items], Limits, Effort) :-
    (   Item = call(Goal, Depth)
    ->  (   native(Goal, Call)
        ->  run(Call),
            Next = Items
        ;   (   nature(Goal, recursive, _)
            ->  is_promising([Item|Items], Depth, Limits, Effort)
            ;   true
            ),
            succ(Depth, Deeper),
            clause_of(Goal, Deeper, Body),
            concatenate(Body, Items, Next)
        )
    ;   Item = relation(Goal, Depth),
        integer(Depth),
        counts_on(Goal, Depth, Step)
    ->  is_promising([Item|Items], Depth, Limits, Effort),
        Next = [Step|Items]
    ;   perform(Item, Items, Next)
    ),
    retrace(Next, Limits, Effort).

is_promising(Items, Depth, Limits, Effort) :-
    within_depth(Depth, Limits),
    \+ refuted(Items, Limits, Effort).

%!  retraced(+Watched, -Goal, -Data) is semidet.
%   A call in doubt for which the search is worth a try.
:- dynamic retraced/3.

% The budget for a loop that gives no evidence is long, and this search has the
% same answers in the same order. It replaces the copy of the call.
cut_short(Spent, Watch) :-
    Watch = watch(Line, _, _, _, _, _, Call),
    Call = call(_, Copy, traits(_, Outlook, _)),
    atom(Outlook),
    retraced(Copy, Goal, Data),
    is_deep(Line, Data, Watch),
    Budget is 4*Spent,
    by_search(Goal, Data, Budget, Outcome),
    Outcome \== spent,
    (   Outcome = answers(Answers)
    ->  nb_setarg(2, Call, found(Answers))
    ;   nb_setarg(2, Call, none),
        fail
    ).
% Forwards through every argument, such a search is too wide to get deep.
cut_short(Spent, watch(_, _, _, _, Given, _, call(_, Copy, traits(_, Outlook, _)))) :-
    atom(Outlook),
    Spent > 200_000,
    retraced(Copy, Goal, _),
    grown(Goal, Answers),
    findall(match, element(Goal, Answers), Matches),
    length(Matches, Count),
    Count =< Given+1.
