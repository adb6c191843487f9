% clpi writes what SWI-Prolog writes, or says that it cannot.
% RUN: %swipl -p support=%support %s -- %t.pl
:- use_module(support('random-programs'), [write_program/2]).
:- use_module(library(process)).
:- initialization(main, main).

main([File]) :-
    set_random(seed(1)),
    write_program(File, [fact]),
    findall(Goal, goal(Goal), Goals),
    maplist(verdict(File), Goals, Verdicts),
    \+ memberchk(wrong, Verdicts),
    include(==(same), Verdicts, Same),
    length(Same, Count),
    Count > 100.

goal(Goal) :-
    member(Goal,
           [ format("~d~n", [1+1]), format("~d ~a", [3, b]), format("~~n~n"), format("~a", [f(x)]),
             format("~s~w", [[104, 105], [a]]), format("~w", hello), format("~w ~w", [a]), format("~2f", [1.5]),
             write(f(a, b)), print('$VAR'(1)), writeq('$VAR'(27)), writeln([1, 'A b', "s"|t]),
             ( setof(A, user:(B^member(A-B, [2-b, 1-a])), L), print(L) )
           ]).
goal(Goal) :-
    between(1, 220, _),
    random_member(Name, [write, writeq]),
    term(2, Term),
    Goal =.. [Name, Term].

term(Depth, Term) :-
    (   ( Depth =:= 0 ; maybe(0.25) )
    ->  random_member(Term, [a, b, 'A', 'a b', [], '[]', {}, 1, -1, 2.5, "s", +, '', 'it\'s'])
    ;   succ(Less, Depth),
        term(Less, A),
        term(Less, B),
        random_member(Term, [ f(A, B), [A, B], [A|B], A+B, A-B, A*B, A^B, A=B, (A, B), (A :- B), (A -> B),
                              (A ; B), A:B, A is B, A mod B, -A, \+ A, {A}, 'B c'(A)
                            ])
    ).

verdict(File, Goal, Verdict) :-
    catch(with_output_to(string(Expected), Goal), _, Expected = error),
    format(atom(Flag), "--goal=~k", [Goal]),
    process_create(path(clpi), [File, Flag], [stdout(null), stderr(pipe(Errors)), process(Process)]),
    read_string(Errors, _, Found),
    close(Errors),
    process_wait(Process, exit(Status)),
    (   ( Found == Expected ; Expected-Status == error-1 )
    ->  Verdict = same
    ;   Status =:= 1,
        sub_string(Found, _, _, _, "not supported")
    ->  Verdict = refused
    ;   print(Goal-Expected-Found),
        nl,
        Verdict = wrong
    ).
