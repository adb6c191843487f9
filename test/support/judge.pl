/*  swipl judge.pl -- ORIGINAL COMPILED

    Loads both programs, and holds COMPILED to the lines of ORIGINAL that begin
    with `%!`. An answer is an instance of the goal.

      %! same: Goal               the same answers in the same order, with the
                                  same output, errors and choice points
      %! ordered: Goal            as `same`, but choice points may differ
      %! answers: Goal            the same answers in any order
      %! fixed: Goal ==> Answers  the original hangs; now there are just these
      %! gives: Goal ==> Answers  as `fixed`, whatever the original does
      %! set: Goal ==> Answers    as `fixed`, but repeated answers count once
      %! distinct: Goal ==> Answers  as `set`, whatever the original does
      %! waits: Goal ==> Answers  each answer is Goal-WaitingGoals
      %! holds: Goal              succeeds

    Only `waits` and `holds` may leave constraints. COMPILED must load without
    warnings.
*/
:- use_module(running).
:- initialization(main, main).
:- op(1150, xfx, ==>).

main([Original, Compiled]) :-
    load_quietly(original, Original),
    load_cleanly(compiled, Compiled),
    read_file_to_string(Original, Text, []),
    split_string(Text, "\n", "", Lines),
    convlist(claim, Lines, Claims),
    Claims \== [],
    exclude(upheld, Claims, []).

claim(Line, Kind-Claim) :-
    string_concat("%! ", Rest, Line),
    once(sub_string(Rest, Before, _, After, ": ")),
    sub_atom(Rest, 0, Before, _, Kind),
    sub_string(Rest, _, After, 0, Source),
    op(1150, xfx, compiled:(==>)),
    term_string(Claim, Source, [module(compiled)]).

upheld(Kind-Claim) :-
    (   \+ \+ holds(Kind, Claim)
    ->  true
    ;   ( Claim = (Goal ==> _) -> true ; Goal = Claim ),
        outcome(original:Goal, Old),
        outcome(compiled:Goal, New),
        format("FAILED ~w: ~q~n  original: ~p~n  compiled: ~p~n", [Kind, Claim, Old, New]),
        fail
    ).

holds(same, Goal) :-
    observed(original:Goal, Old),
    Old \= _-hangs,
    observed(compiled:Goal, New),
    Old =@= New.
holds(ordered, Goal) :-
    with_output_to(string(Output), outcome(original:Goal, Old)),
    Old \== hangs,
    with_output_to(string(Output), outcome(compiled:Goal, New)),
    Old =@= New.
holds(answers, Goal) :-
    definite(original:Goal, Old),
    definite(compiled:Goal, New),
    same_multiset(Old, New).
holds(fixed, Goal ==> Answers) :-
    outcome(original:Goal, hangs),
    holds(gives, Goal ==> Answers).
holds(gives, Goal ==> Answers) :-
    definite(compiled:Goal, New),
    same_multiset(Answers, New).
holds(set, Goal ==> Answers) :-
    outcome(original:Goal, hangs),
    holds(distinct, Goal ==> Answers).
holds(distinct, Goal ==> Answers) :-
    definite(compiled:Goal, New),
    sort(New, Distinct),
    same_multiset(Answers, Distinct).
holds(waits, Goal ==> Answers) :-
    outcome(compiled:Goal, answers(New)),
    same_multiset(Answers, New).
holds(holds, Goal) :-
    outcome(compiled:once(Goal), answers([_])).

observed(Module:Goal, Output-Outcome) :-
    with_output_to(string(Output),
                   outcome(Module:(call_cleanup(Goal, Exit = det), (Exit = open -> true ; true)),
                           Outcome)).
