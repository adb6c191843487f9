% Under every strategy, and with no goal, each instance of the goal that ends has
% the same answers in the same order, with the same output and errors.
% RUN: %swipl -p support=%support %s -- 330 %t.pl %t.out.pl
:- use_module(support(running)).
:- use_module(support('random-programs')).
:- initialization(main, main).

main([Count, File, Compiled]) :-
    seeds(Count, keeps_behaviour(File, Compiled)),
    flag(compared, Compared, Compared),
    atom_number(Count, Programs),
    Compared > 3*Programs.

strategy(Seed, []) :- Seed mod 2 =:= 0, !.
strategy(Seed, [Unfold, Generalize]) :-
    Rules = [embedding, martens, 'martens-extended', oversize1, oversize2, oversize3,
             variant, instance, general, unifying, mesnard],
    Index is Seed//2 mod 11,
    nth0(Index, Rules, Rule),
    random_member(Global, [conjunctive, msg, 'msg-closed']),
    atom_concat('--unfold=', Rule, Unfold),
    atom_concat('--generalize=', Global, Generalize).

keeps_behaviour(File, Compiled, Seed) :-
    random_program(Pure),
    ( Seed mod 3 =:= 0 -> Clauses = Pure ; maplist(with_control, Pure, Clauses) ),
    write_program(File, Clauses),
    load_apart(File, source(Seed), Original),
    random_member(Names, [[p], [q], [r], [q], [p, q], [q, q]]),
    maplist(random_query, Names, Goals),
    ( Seed mod 5 =:= 0 -> Flags = [] ; maplist(goal_flag, Goals, Flags) ),
    strategy(Seed, Options),
    append([['--passes=specialize', '--verify-each', File, '-o', Compiled], Options, Flags], Arguments),
    run_tool(clpc, Arguments, _),
    load_apart(Compiled, result(Seed), Specialised),
    forall(( member(Goal, Goals), between(1, 12, _), instantiate(Goal),
             with_occurs_check(error, behaviour(Original:Goal, 3000, Old)),
             Old \= _-hangs, Old \= _-raises(occurs_check(_, _))
           ),
           ( flag(compared, N, N+1),
             behaviour(Specialised:Goal, 100_000, New),
             ( Old =@= New -> true ; print([Arguments, Goal, Old, New]), nl, fail )
           )).

goal_flag(Goal, Flag) :- format(atom(Flag), "--goal=~k", [Goal]).

instantiate(Goal) :-
    term_variables(Goal, Variables),
    maplist(instantiate([_, _]), Variables).

instantiate(Pool, Variable) :-
    random_member(Depth, [v, v, 0, 1, 2, 3]),
    random_term(Depth, Pool, Variable).

behaviour(Goal, Inferences, Output-Outcome) :-
    with_output_to(string(Output), outcome(Goal, Inferences, Outcome)).
