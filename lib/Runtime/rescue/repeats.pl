/*  Pruning a search that comes back to its earlier goals.

    A shortest proof never comes to goals that include an instance of earlier ones
    (Bol's subsumption check). That keeps some answer and not each. So only the
    refuter prunes, and a search for all answers asks it now and then.

    In marks(Earlier, Next, Left, Span), Earlier are the goals at depths that double,
    and Next are those to be compared once the search has branched.
*/

%!  is_no_repeat(+Items, +Aim, +Limits, +Marks0, -Marks) is semidet.
is_no_repeat(Items, Aim, Limits, marks(Earlier, Next, Left, Span), Marks) :-
    \+ (   Earlier \== [],
           term_attvars(Items, []),
           without_depths(Items, Goals),
           element(Mark, Earlier),
           matching(Mark, Goals, Limits, Part),
           subsumes_term(Mark, Part)
       ),
    (   Left > 1
    ->  Less is Left-1,
        Marks = marks(Next, Next, Less, Span)
    ;   \+ ( Aim == solve, Span >= 2, has_false_part(Items, Limits, Span) ),
        Wider is 2*Span,
        add_mark(Aim, Items, Next, More),
        Marks = marks(More, More, Wider, Wider)
    ).

has_false_part(Items, Limits, Span) :-
    (   Part = Items
    ;   Span >= 4,
        Items = [_, _|_],
        element(call(Goal, _), Items),
        Part = [call(Goal, 0)]
    ),
    Effort is 2000*Span,
    refuted(Part, Limits, Effort).

add_mark(Aim, Items, Marks0, Marks) :-
    (   Aim == refute,
        term_attvars(Items, [])
    ->  without_depths(Items, Goals),
        copy_term(Goals, Mark),
        Marks = [Mark|Marks0]
    ;   Marks = Marks0
    ).

without_depths([], []).
without_depths([Item|Items], [Goal|Goals]) :-
    (   Item = call(Call, _)
    ->  Goal = call(Call)
    ;   Goal = Item
    ),
    without_depths(Items, Goals).

% Part has an instance of each of Mark, in their order.
matching([], _, _, []).
matching([Old|Mark], [Goal|Goals], Limits, Part) :-
    (   subsumes_term(Old, Goal),
        within_depth(0, Limits),
        Part = [Goal|Rest],
        matching(Mark, Goals, Limits, Rest)
    ;   matching([Old|Mark], Goals, Limits, Part)
    ).
