/*  Tests at the entry of a compiled predicate.

    All support code goes into one module whose only base is `system`, so it
    may use no library. A predicate declared dynamic here is a table that the
    compiler fills in.
*/

%!  finite(@Term) is semidet.
%   Term is ground. Unlike ground/1, this is false of a cyclic term.
finite(Term) :-
    ground(Term),
    acyclic_term(Term).

%!  rigid(@Term) is semidet.
%   Every instance of Term has the same size under the spine norm.
rigid(Term) :-
    is_list(Term),
    !.
rigid(Term) :-
    acyclic_term(Term),
    (   ground(Term)
    ->  true
    ;   closed([1-Term])
    ).

closed([]).
closed([_-Term|Terms]) :-
    nonvar(Term),
    (   counts(Term, spine, Parts)
    ->  closed(Parts)
    ;   true
    ),
    closed(Terms).

%!  list_within(@Term, +Limit) is semidet.
%!  rigid_within(@Term, +Limit) is semidet.
%!  finite_within(@Term, +Limit) is semidet.
%   As is_list/1, rigid/1 and finite/1, but false of a term larger than Limit,
%   at which they stop looking.
list_within(Term, Limit) :-
    '$seek_list'(Limit, Term, _, Rest),
    Rest == [].

rigid_within(Term, Limit) :-
    '$term_size'(Term, Limit, _),
    rigid(Term).

finite_within(Term, Limit) :-
    '$term_size'(Term, Limit, _),
    finite(Term).

%!  head_start(+Arguments, +Limit, -Steps, -NextLimit) is semidet.
%   One of Arguments is too large to test within Limit. The call may take Steps
%   untested, which pay for a test within NextLimit. So the tests cost at most
%   a constant times what the call does, and the untested steps are finite.
head_start(Arguments, Limit, Steps, NextLimit) :-
    Limit < 1<<27,
    any_exceeds(Arguments, Limit),
    NextLimit is max(2048, 4*Limit),
    Steps is NextLimit>>9.

any_exceeds([Argument|Arguments], Limit) :-
    (   exceeds(Argument, Limit)
    ->  true
    ;   any_exceeds(Arguments, Limit)
    ).

exceeds(list(Term), Limit) :-
    '$seek_list'(Limit, Term, 0, _).
exceeds(term(Term), Limit) :-
    \+ '$term_size'(Term, Limit, _).

%!  in_order is semidet.
%   An unknown goal is running where the order of its answers can be seen.
in_order :-
    nb_current(clpc_runtime, true).

%!  keep_order(-Before) is det.
%!  restore_order(+Before) is det.
%   Between these two, in_order/0 holds.
keep_order(Before) :-
    (   in_order
    ->  Before = true
    ;   Before = false
    ),
    b_setval(clpc_runtime, true).

restore_order(Before) :-
    b_setval(clpc_runtime, Before).
