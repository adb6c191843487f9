% What the engine works out at compile time, SWI-Prolog would too. Each call of
% a built-in becomes a clause, which is specialised and then run both ways.
% RUN: %swipl -p support=%support %s -- %lib/IR/claims.pl 1 %t
:- use_module(support(arguments)).
:- use_module(support(running)).
:- use_module(support('random-programs'), [run_tool/4, write_program/2]).
:- use_module(library(solution_sequences)).
:- initialization(main, main).

main([Claims, RoundsText, Stem]) :-
    atom_number(RoundsText, Rounds),
    set_random(seed(1)),
    read_file_to_terms(Claims, Facts, []),
    findall(Skeleton, skeleton(Facts, Skeleton), Skeletons),
    findall(Fault,
            ( between(1, Rounds, _), member(Skeleton, Skeletons), once(fault(Stem, Skeleton, Fault)) ),
            Faults),
    forall(member(Fault, Faults), ( print(Fault), nl )),
    flag(evaluated, Evaluated, Evaluated),
    format("~w calls were evaluated~n", [Evaluated]),
    Evaluated > 5000,
    Faults == [].

% The engine has no other built-ins that the specialiser may run.
skeleton(Facts, Skeleton) :-
    member(Fact, Facts),
    Fact =.. [Kind, Head, _|_],
    memberchk(Kind, [pure, test]),
    compound(Head),
    Head \= _:_,
    % The engine lacks it, and on a partial list one inference of it may not end.
    Head \= transpose_pairs(_, _),
    Head =.. [Name|Modes],
    maplist(argument, Modes, Arguments),
    Skeleton =.. [Name|Arguments].
skeleton(_, (_ is Expression)) :-
    current_arithmetic_function(Expression),
    \+ memberchk(Expression, [random(_), random_float, cputime, powm(_, _, _), nexttoward(_, _)]).

argument(goal, member(_, [b, a])) :- !.
argument(quantified, member(_-_, [1-b, 2-a, 3-b])) :- !.
argument(closure(1), atom) :- !.
argument(closure(2), =) :- !.
argument(closure(3), plus) :- !.
argument(closure(_), _) :- !, fail.
argument(_, _).

fault(Stem, Skeleton, Call-was(Before)-is(After)) :-
    findall(Call-Before, distinct(Call, ( between(1, 120, _), trial(Skeleton, Call, Before) )), Trials),
    Trials \== [],
    findall((case(Number, Variables) :- Shielded),
            ( nth1(Number, Trials, Call-_), term_variables(Call, Variables), shielded(Call, Shielded) ),
            Clauses),
    atom_concat(Stem, '.in.pl', Source),
    atom_concat(Stem, '.out.pl', Output),
    write_program(Source, Clauses),
    run_tool(clpc, ['--passes=specialize', '--goal=case(_, _)', Source, '-o', Output], _, 0),
    flag(round, Round, Round+1),
    load_apart(Output, round(Round), Module),
    nth1(Number, Trials, Call-Before),
    term_variables(Call, Variables),
    \+ ( clause(Module:case(Number, _), Body), Body \== true ),
    flag(evaluated, Count, Count+1),
    result(Module:case(Number, Variables), Variables, After),
    % =@= crashes SWI-Prolog 9.0.4 on some of these numbers.
    \+ ( numbervars(After, 0, _), numbervars(Before, 0, _), After == Before ).

% Its variables are local, so that the engine knows them to be free.
shielded(Call, (Fresh, Variables = Own)) :-
    term_variables(Call, Variables),
    copy_term(Call-Variables, Fresh-Own).

trial(Skeleton, Call, Result) :-
    (   Skeleton = (_ is Expression)
    ->  copy_term(Expression, Numeric),
        term_variables(Numeric, Operands),
        maplist(operand, Operands),
        Call = (_ is Numeric)
    ;   random_call(Skeleton, Call),
        \+ ( sub_term(Part, Call), number(Part), Part > 1000 )
    ),
    % It would be written as a variable.
    \+ ( sub_term(Named, Call), Named == '$VAR'(1) ),
    term_variables(Call, Variables),
    result(Call, Variables, Result),
    Result \== hangs.

operand(Number) :-
    random_member(Number, [0, 1, -1, 2, -2, 3, 7, 64, 0.0, -0.0, 1.0, -1.0, 0.5, 2.5, -2.5, 1r2, -3r2,
                           1.0e300, 1.0e-300, inf, [97], [-1]]).

result(Goal, Variables, Result) :-
    catch(call_with_inference_limit(findall(Copy, ( limit(100, Goal), copy_term_nat(Variables, Copy) ), Answers),
                                    50_000, Limit),
          error(Formal, _), true),
    (   nonvar(Formal)
    ->  functor(Formal, Kind, _),
        Result = raises(Kind)
    ;   ( Limit == inference_limit_exceeded ; cyclic_term(Answers) )
    ->  Result = hangs
    ;   Result = Answers
    ).
