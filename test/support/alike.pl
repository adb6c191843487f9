/*  swipl alike.pl -- ORIGINAL COMPILED

    Each line `%! alike: Goal` of ORIGINAL must show the same answers,
    constraints, output and error in both programs. Every run has a process to
    itself, so flags, hooks and module names work as they do for a user.
*/
:- module(alike, []).
:- use_module(library(process)).
:- use_module(marked).
:- initialization(main, main).

main([run, Program, Text]) :-
    !,
    load_files(user:Program, []),
    term_string(Goal, Text, [module(user), variable_names(Names)]),
    catch(forall(user:Goal, show(Names)), Ball, show_ball(Ball)),
    format("~Nend~n").
main([Original, Compiled]) :-
    alike_goals(Original, Goals),
    exclude(alike(Original, Compiled), Goals, []).

show(Names) :-
    copy_term(Names, Answer, Constraints),
    \+ \+ ( numbervars(Answer-Constraints, 0, _), format("~N~p :- ~p~n", [Answer, Constraints]) ).

show_ball(Ball) :-
    ( Ball = error(Formal, _) -> true ; Formal = Ball ),
    \+ \+ ( numbervars(Formal, 0, _), format("~Nraises ~p~n", [Formal]) ).

alike(Original, Compiled, Goal) :-
    transcript(Original, Goal, Before),
    transcript(Compiled, Goal, After),
    (   Before == After,
        string_concat(_, "end\n", Before),
        \+ sub_string(Before, _, _, _, "resource_error")
    ->  true
    ;   format("FAILED ~w~n-- original~n~w-- compiled~n~w", [Goal, Before, After]),
        fail
    ).

transcript(Program, Goal, Text) :-
    module_property(alike, file(Self)),
    process_create(path(timeout), [60, swipl, '--no-packs', '-f', none, Self, --, run, Program, Goal],
                   [stdin(null), stdout(pipe(Out)), stderr(null), process(Process)]),
    read_string(Out, _, Text),
    close(Out),
    process_wait(Process, _).
