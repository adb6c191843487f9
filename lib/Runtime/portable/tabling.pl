/*  Tables in the database, by Earley deduction.

    Each call has a table, with its answers and the items that wait for them. A new
    answer meets the items so far, and new items meet the answers so far. As in
    tables.pl, a last call gets no table of its own.
*/

by_tables(Goal, Budget, Outcome) :-
    term_variables(Goal, Variables),
    '$term_size'(Goal, _, Size),
    Largest is 256+4*Size,
    attempt(Variables, owning(Owner, completed(Goal, Owner-Largest)), Budget, Outcome).

completed(Goal, Tables) :-
    Tables = Owner-_,
    \+ fill(Goal, none, Tables),
    entered(Owner, call(Goal), Table),
    entry(Table, Owner, answer, Goal).

% This and the next always fail.
fill(Goal, Waiting, Tables) :-
    Tables = Owner-_,
    may_store(Goal-Waiting, Goal, Tables),
    (   entered(Owner, call(Goal), Table)
    ->  waits_for(Table, Owner, Goal-Waiting),
        entry(Table, Owner, answer, Goal),
        go_on(Waiting, Tables)
    ;   advance(1, Table),
        enter_under(Owner, call(Goal), Table),
        waits_for(Table, Owner, Goal-Waiting),
        clause_of(Goal, _, Items),
        go_on(rest(Items, Table, Goal), Tables)
    ).

go_on(rest([], Table, Answer), Tables) :-
    Tables = Owner-_,
    may_store(Answer, Answer, Tables),
    is_first(Owner, Table-Answer),
    add_entry(Table, Owner, answer, Answer),
    Apart is -Table,
    entry(Apart, Owner, waits, Answer-Waiting),
    go_on(Waiting, Tables).
go_on(rest([First|Others], Table, Head), Tables) :-
    next_item(First, Others, Item, Items),
    (   Item = call(Goal, _)
    ->  (   native(Goal, Call)
        ->  run(Call),
            go_on(rest(Items, Table, Head), Tables)
        ;   Items == []
        ->  Tables = Owner-_,
            may_store(Goal-Head, Goal, Tables),
            is_first(Owner, last(Table, Goal, Head)),
            clause_of(Goal, _, Body),
            go_on(rest(Body, Table, Head), Tables)
        ;   fill(Goal, rest(Items, Table, Head), Tables)
        )
    ;   perform(Item, Items, Next),
        go_on(rest(Next, Table, Head), Tables)
    ).

waits_for(Table, Owner, Waiting) :-
    Apart is -Table,
    add_entry(Apart, Owner, waits, Waiting).

may_store(Term, Goal, _-Largest) :-
    tick(20, _),
    may_copy(Term),
    (   '$term_size'(Goal, Largest, _),
        acyclic_term(Term)
    ->  true
    ;   hopeless
    ).
