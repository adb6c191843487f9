/*  swipl timing.pl -- directions ORIGINAL COMPILED
    swipl timing.pl -- goal DESCRIPTION
    swipl timing.pl -- specialized DESCRIPTION ORIGINAL SPECIALIZED
    swipl timing.pl -- everyday ORIGINAL SPECIALIZED

    Prints rows for speed.py. Fails if the two programs give different answers.
*/
:- initialization(main, main).

main([directions, Original, Compiled]) :-
    load_both(Original, Compiled),
    forall(old:benchmark(Name, Forwards, Backwards),
           (   agree(Forwards),
               \+ \+ new:Backwards,
               ratio([Forwards], [Forwards], Ahead),
               ratio([Forwards], [Backwards], Back),
               format(user_output, "~w\t~f\t~f~n", [Name, Ahead, Back])
           )).
main([goal, Description]) :-
    field(Description, orig_prog(Program)),
    field(Description, pd_query([Goal])),
    format(user_output, "~w\t~k~n", [Program, Goal]).
main([specialized, Description, Original, Specialized]) :-
    load_both(Original, Specialized),
    field(Description, pd_query([Goal])),
    field(Description, run_time_queries(Lists)),
    append(Lists, Queries),
    forall(( member(Query, Queries), subsumes_term(Goal, Query) ), agree(Query)),
    ratio(Queries, Queries, Slowdown),
    maplist(size, [old, new], [Before, After]),
    format(user_output, "~f\t~f~n", [1/Slowdown, After/Before]).
main([everyday, Original, Specialized]) :-
    % The new program is loaded first, so the libraries do nothing for it.
    load_files(new:Specialized, []),
    % A lambda is compiled only under a predicate that is known to take goals.
    use_module([library(apply), library(pairs), library(sort), library(apply_macros), library(yall)]),
    load_files(old:Original, [optimise(true)]),
    old:sample(Input),
    agree(run(Input, _)),
    nb_setval(input, Input),
    Query = ( nb_getval(input, Stored), run(Stored, _) ),
    ratio([Query], [Query], Slowdown),
    maplist(size, [old, new], [Before, After]),
    format(user_output, "~f\t~f~n", [1/Slowdown, After/Before]).

field(File, Field) :-
    read_file_to_terms(File, Fields, []),
    memberchk(Field, Fields).

%   What the programs print is dropped.

load_both(Old, New) :-
    open_null_stream(Nowhere),
    set_output(Nowhere),
    load_files(old:Old, []),
    load_files(new:New, []).

agree(Query) :-
    findall(Query, old:Query, Answers),
    findall(Query, new:Query, Others),
    Answers =@= Others.

size(Module, Cells) :-
    aggregate_all(sum(Size),
                  (   source_file(Module:Head, _),
                      clause(Module:Head, Body),
                      term_size(Head-Body, Size)
                  ),
                  Cells).

%   The time to find all answers in the new program, over that in the old. Each
%   is the least of seven rounds, which alternate so that both meet the same load.

ratio(OldQueries, NewQueries, Ratio) :-
    install(old, OldQueries),
    install(new, NewQueries),
    repeats(1, Repeats),
    findall(Module-Time,
            (   between(1, 7, _),
                member(Module, [old, new]),
                seconds(Module, Repeats, Time)
            ),
            Rounds),
    aggregate_all(min(Old), member(old-Old, Rounds), Before),
    aggregate_all(min(New), member(new-New, Rounds), After),
    Ratio is After/Before.

install(Module, Queries) :-
    retractall(Module:workload),
    forall(member(Query, Queries), assertz(Module:(workload :- Query, fail))).

repeats(Tried, Enough) :-
    (   seconds(old, Tried, Time),
        Time >= 0.03
    ->  Enough = Tried
    ;   Twice is 2*Tried,
        repeats(Twice, Enough)
    ).

seconds(Module, Repeats, Time) :-
    Start is cputime,
    \+ ( between(1, Repeats, _), Module:workload ),
    Time is cputime-Start.
