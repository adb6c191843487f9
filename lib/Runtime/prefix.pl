/*  Control with another order, for a caller that can see the order.

    The answers that the user's clauses give before they hang must come first.
    A call that has one answer at most has no order to keep, so it need not wait
    for the clauses to hang.
*/

%!  keep_prefix(+Goal, +Logic, +Data, +Rest) is nondet.
%   As doubt/3. Logic is as for within/4. Data is the size of the facts that the call can reach.
keep_prefix(Goal, Logic, Data, Rest) :-
    (   term_attvars(Goal, []),
        \+ cheap_as_written(Goal, Logic),
        term_variables(Goal, Variables),
        '$term_size'(Goal, _, Size),
        Limit is 20_000+200*(Size+Data),
        within(Logic, Answers, at_most_one(Rest, Variables, Answers), Limit)
    ->  Answers = [Variables]
    ;   doubt(Goal, traits(none, bounded, Data), Rest)
    ).

% A call that looks at little of a large argument should not search it all.
cheap_as_written(Goal, Logic) :-
    \+ '$term_size'(Goal, 4096, _),
    \+ \+ ( copy_term_nat(Goal, Copy),
            within(Logic, _, ignore(watched(Copy, 0x3fffffffffffff, unwatched)), 4096)
          ).

at_most_one(Goal, Variables, Answers) :-
    Found = found([]),
    \+ (   run(Goal),
           (   arg(1, Found, [])
           ->  nb_setarg(1, Found, [Variables]),
               fail
           ;   true
           )
       ),
    arg(1, Found, Answers).
