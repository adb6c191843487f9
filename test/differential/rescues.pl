% Random generators with tests and cuts, under a limit that comes later, and random
% counters asked for their count. A call that now ends has the answers of the
% user's clauses to a bounded depth, in their order, or those of each count in turn.
% RUN: %swipl -p support=%support %s -- 120 %t
:- use_module(support('random-programs')).
:- use_module(support(running)).
:- initialization(main, main).

main([Count, Stem]) :-
    seeds(Count, holds(Stem)),
    findall(Name-N, ( member(Name, [limited, counted]), flag(Name, N, N) ), Counts),
    print(Counts), nl,
    forall(member(_-N, Counts), N > 50).

holds(Stem, Seed) :-
    ( Seed mod 3 =:= 0 -> Kind = counted ; Kind = limited ),
    program(Kind, Clauses),
    atom_concat(Stem, '.in.pl', Source),
    atom_concat(Stem, '.out.pl', Output),
    write_program(Source, Clauses),
    run_tool(clpc, [Source, '-o', Output], _),
    load_apart(Source, old(Seed), Old),
    load_apart(Output, new(Seed), New),
    forall(( between(1, 3, _), query(Kind, Query) ),
           (   agrees(Kind, Query, Old, New)
           ->  true
           ;   print(Query), nl, fail
           )).

program(limited, [(top(L, N, Limit) :- var(L), gen(L, N), Late, Bound)|Clauses]) :-
    random_member(Late, [true, L \= [b|_], L \== [a], \+ L = [_], ( L = [a|_] ; N = 0 ), N =\= 1]),
    random_member(Bound, [N =< Limit, ( length(L, K), K =< Limit ), append(L, _, [a,b,a]), N = Limit]),
    generator_clause(First),
    generator_clause(Second),
    random_member(Base, [gen([], 0), gen([_], 1), (gen(T, 0) :- var(T), T = [])]),
    random_permutation([Base, First, Second], Clauses).
program(counted, Clauses) :-
    random_member(Zero, [0, 1]),
    random_member(Base, [count([], Zero, 0), count(_, Zero, 1), count([X|_], Zero, X),
                         (count(_, Zero, 1) :- !)]),
    random_member(Guard, [true, N > Zero, N =\= 2, N \== 3]),
    random_member(Down, [M is N-1, M is N-2, succ(M, N), plus(M, 1, N)]),
    random_member(Up, [R = S, R is S+H, R is 2*S, R is S*N, ( H > 1 -> R = S ; R is S+1 )]),
    random_permutation([Base, (count([H|T], N, R) :- Guard, Down, count(T, M, S), Up)], Clauses).

generator_clause((gen([X|T], N) :- Before, gen(T, M), After, N is M+Cost)) :-
    random_member(Cost, [1, 1, 2]),
    Goals = [true, X = a, X = b, member(X, [a, b]), var(X), X \= a, X \== b, \+ atom(X),
             ( var(T) -> X = a ; X = b ), ( X = a -> true ; X = b ), once(member(X, [b, a]))],
    random_member(Before, [( X = b, ! ), ( nonvar(X), ! )|Goals]),
    random_member(After, [T \= [a|_], T \== [], M < 2, \+ memberchk(X, T)|Goals]).

query(limited, top(_, _, Limit)) :-
    random_between(0, 3, Limit).
query(counted, count(List, _, Result)) :-
    random_member(List, [[], [1], [2, 1], [1, 2, 1], [3, 1, 2, 2]]),
    random_member(Result, [_, 0, 1, 2, 3, 4]).

agrees(limited, Query, Old, New) :-
    (   outcome(New:Query, 1_500_000, answers(Found))
    ->  findall(Query-[], ( call_with_depth_limit(Old:Query, 9, Depth), integer(Depth) ), Expected),
        Found =@= Expected,
        flag(limited, N, N+1)
    ;   true
    ).
agrees(counted, Query, Old, New) :-
    Query = count(_, Count, _),
    (   outcome(Old:Query, raises(instantiation_error)),
        outcome(New:Query, 5_000_000, answers(Found)),
        forall(member(Answer-Waiting, Found), ( ground(Answer), Waiting == [] ))
    ->  findall(Query-[], ( between(-2, 12, Count), catch(Old:Query, error(_, _), fail) ), Expected),
        sort(Found, Set),
        sort(Expected, Set),
        flag(counted, N, N+1)
    ;   true
    ).
