/*  The benefit of the doubt.

    A call that is neither proved to end nor known to loop runs a watched copy
    of the user's clauses, and gives its answers as it finds them. The copy has
    two more arguments: Fuel, the recursive calls that this branch may still
    make, and Level, which says what to do when it has none.

    With evidence of a loop, or past the budget, the run is abandoned. Generated
    control then gives the answers that are still due.
*/

%!  has_looped(+Goal) is semidet.
%   An earlier call waits on a variable of Goal, so the query is owed no order.
:- dynamic has_looped/1.

%!  doubt(+Goal, +Traits, +Rest) is nondet.
%   Goal is a watched call, less its last two arguments. Rest is the same call
%   under generated control.
doubt(Goal, _, Rest) :-
    has_looped(Goal),
    !,
    run(Rest).
doubt(Goal, Traits, Rest) :-
    (   '$term_size'(Goal, 256, Size)
    ->  (   term_attvars(Goal, [])
        ->  copy_term(Goal, Copy)
        ;   Copy = none
        )
    ;   Size = none,
        Copy = none
    ),
    new_watch(call(Goal, Copy, Traits), Size, Watch),
    catch(as_written(Goal, Watch), Ball, give_way(Ball, Watch, Rest)).

%!  suspect(+Goal, +Traits, +Rest) is nondet.
%   As doubt/3, but it first searches for long without giving answers. That is
%   for a call which loops unless an error ends it, and for one whose answers
%   may have constraints, and so could not be known again.
suspect(Goal, Traits, Rest) :-
    (   (   has_looped(Goal)
        ;   skeleton(Goal, 256, Left),
            is_silent(Goal),
            Size is 2*(256-Left),
            loops_soon(Goal, Traits, Size, 300_000)
        )
    ->  run(Rest)
    ;   doubt(Goal, Traits, Rest)
    ).

% Unlike '$term_size'/3, this does not count attributes.
skeleton(Term, Fuel0, Fuel) :-
    succ(Fuel1, Fuel0),
    (   compound(Term)
    ->  compound_name_arity(Term, _, Arity),
        skeletons(Arity, Term, Fuel1, Fuel)
    ;   Fuel = Fuel1
    ).

skeletons(Index, Term, Fuel0, Fuel) :-
    (   succ(Less, Index)
    ->  arg(Index, Term, Argument),
        skeleton(Argument, Fuel0, Fuel1),
        skeletons(Less, Term, Fuel1, Fuel)
    ;   Fuel = Fuel0
    ).

%!  loops_soon(+Goal, +Traits, +Size, +Patience) is semidet.
%   The search for all answers is abandoned before it has found one at a cost of
%   more than Patience.
loops_soon(Goal, Traits, Size, Patience) :-
    (   term_attvars(Goal, [])
    ->  copy_term(Goal, Copy)
    ;   Copy = none
    ),
    new_watch(call(Goal, Copy, Traits), Size, Watch),
    catch(( once(outlasts(Goal, Watch, Patience)), fail ), Ball, suspicious(Ball)).

% An error must come after the answers that precede it.
suspicious(Ball) :-
    (   abandoned(Ball)
    ->  true
    ;   Ball \= error(_, _),
        throw(Ball)
    ).

outlasts(Goal, Watch, Patience) :-
    watched(Goal, 3, level(3, Watch)),
    spent(Watch, Spent),
    arg(3, Watch, Due),
    (   Spent >= Due
    ->  review(none, Watch, 0)
    ;   true
    ),
    Spent > Patience.

% Any other attribute may run a goal that has side effects.
is_silent(Term) :-
    term_attvars(Term, Constrained),
    all_silent(Constrained).

all_silent([]).
all_silent([Variable|Variables]) :-
    get_attrs(Variable, Attributes),
    only_solvers(Attributes),
    all_silent(Variables).

only_solvers([]).
only_solvers(att(Module, _, Attributes)) :-
    memberchk(Module, [dif, clpfd, clpfd_aux, clpqr_itf, clpqr_geler, clpqr_class]),
    only_solvers(Attributes).

as_written(Goal, Watch) :-
    call_cleanup(watched(Goal, 3, level(3, Watch)), Answer = last),
    (   Answer == last
    ->  true
    ;   look_ahead(Watch),
        statistics(inferences, Left),
        (   true
        ;   come_back(Watch, Left),
            fail
        )
    ).

% Most loops show early. A call that has given no answer can then wait whole.
look_ahead(Watch) :-
    (   Watch = watch(_, _, _, _, 0, Size, call(_, Copy, Traits)),
        Copy \== none,
        Traits = traits(Match, Outlook, _),
        Match \== none,
        Outlook \== bounded,
        spent(Watch, Spent),
        Patience is 8192+Spent,
        loops_soon(Copy, Traits, Size, Patience)
    ->  abandon
    ;   true
    ).
