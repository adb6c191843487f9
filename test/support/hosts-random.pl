/*  swipl hosts-random.pl -- COUNT FOLDER

    Writes random programs for hosts.py, with queries that end as written.
*/
:- use_module('random-programs').
:- use_module('random-recursions').
:- initialization(main, main).

main([Count, Folder]) :-
    seeds(Count, write_one(Folder)).

write_one(Folder, Seed) :-
    Place is Seed mod 4,
    nth0(Place, [pure, grammar, linear, closure], Kind),
    (   Kind == pure
    ->  random_program(Clauses)
    ;   random_recursion(Kind, Clauses)
    ),
    format(atom(File), '~w/~w-~w.pl', [Folder, Kind, Seed]),
    write_program(File, Clauses),
    load_files(File:File, []),
    findall(Query, ( between(1, 40, _), query(Kind, Query), ends(File:Query) ), Queries),
    setup_call_cleanup(
        open(File, append, Out),
        forall(member(Query, [true|Queries]),
               \+ \+ ( numbervars(Query, 0, _), format(Out, '%! same: ~q~n', [Query]) )),
        close(Out)).

query(pure, Query) :-
    !,
    random_member(Name, [p, q, r]),
    random_query(Name, Query).
query(Kind, Query) :-
    random_recursive_call(Kind, Query).

% Not every system has cyclic terms.
ends(Goal) :-
    setup_call_cleanup(
        set_prolog_flag(occurs_check, error),
        catch(call_with_inference_limit(forall(Goal, true), 3000, Result), error(_, _), fail),
        set_prolog_flag(occurs_check, false)),
    Result \== inference_limit_exceeded.
