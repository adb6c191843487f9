/*  swipl shapes.pl -- PROGRAM BENCHMARK program|by_hand|tabled SIZE

    Prints the number of answers and the seconds that they take, for shapes.py.
    Prints nothing if they take more than 10 s or 1 GB.
*/
:- initialization(main, main).

main([Program, Benchmark, Way, SizeText]) :-
    (   Way == tabled
    ->  setup_call_cleanup(open(Benchmark, read, In), read(In, tabled(Names)), close(In)),
        maplist([Name]>>table(user:Name), Names)
    ;   true
    ),
    load_files(user:[Program, Benchmark], []),
    atom_number(SizeText, Size),
    once(user:query(Size, Query)),
    (   Way == by_hand
    ->  Goal = by_hand(Query)
    ;   Goal = Query
    ),
    (   catch(call_with_time_limit(10, aggregate_all(count, user:Goal, Count)), _, fail)
    ->  seconds(user:Goal, 1, Seconds),
        format("~d ~e~n", [Count, Seconds])
    ;   true
    ).

% The mean of as many runs as fill a fifth of a second, each with empty tables.
seconds(Goal, Runs, Seconds) :-
    Start is cputime,
    forall(between(1, Runs, _), ( abolish_all_tables, forall(Goal, true) )),
    Time is cputime-Start,
    (   Time >= 0.2
    ->  Seconds is Time/Runs
    ;   More is 4*Runs,
        seconds(Goal, More, Seconds)
    ).
