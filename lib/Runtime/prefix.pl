/*  Control with another order, for a caller that can see the order.

    The answers that the user's clauses give before they hang must come first.
    A call that has one answer at most has no order to keep, so it need not wait
    for the clauses to hang.
*/

%!  keep_prefix(+Goal, +Data, +Rest) is nondet.
%   As doubt/3. Data is the size of the facts that the call can reach.
keep_prefix(Goal, Data, Rest) :-
    (   term_attvars(Goal, []),
        \+ cheap_as_written(Goal),
        term_variables(Goal, Variables),
        '$term_size'(Goal, _, Size),
        Limit is 20_000+200*(Size+Data),
        within(Answers, findnsols(2, Variables, run(Rest), Answers), Limit),
        Answers \= [_, _]
    ->  Answers = [Variables]
    ;   doubt(Goal, traits(none, bounded, Data), Rest)
    ).

% A call that looks at little of a large argument should not search it all.
cheap_as_written(Goal) :-
    \+ '$term_size'(Goal, 4096, _),
    within(_, ignore(watched(Goal, 0x3fffffffffffff, unwatched)), 4096).
