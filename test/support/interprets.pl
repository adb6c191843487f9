/*  swipl interprets.pl -- PROGRAM

    Each line `%! alike: Goal` of PROGRAM must show the same answers, output and
    error in SWI-Prolog and in clpi.
*/
:- use_module(twins, [output/5]).
:- use_module(marked).
:- initialization(main, main).

main([Program]) :-
    alike_goals(Program, Goals),
    exclude(alike(Program), Goals, []).

alike(Program, Goal) :-
    format(atom(Query),
           "_Goal = (~w), catch(forall(_Goal, (numbervars(_Goal, 0, _), print(_Goal), nl)), error(_Formal, _),
                                (numbervars(_Formal, 0, _), print(_Formal), nl))", [Goal]),
    output(swipl, ['--no-packs', '-f', none, '-g', Query, '-t', halt, Program], stdout, Expected, 0),
    output(clpi, [Program, '--goal', Query], stderr, Found, Status),
    (   Status-Found == 0-Expected
    ->  true
    ;   format("FAILED ~w~n-- SWI-Prolog~n~w-- clpi~n~w", [Goal, Expected, Found]),
        fail
    ).
