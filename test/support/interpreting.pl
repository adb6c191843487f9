/*  Asking clpi for the answers of a goal. */
:- module(interpreting, [interpret/5]).
:- use_module('random-programs').

%!  interpret(+File, +Goal, +Options, -Answers, -Status) is det.
%   Each of Answers is an instance of Goal.
interpret(File, Goal, Options, Answers, Status) :-
    term_variables(Goal, Variables),
    foldl(hidden_name, Variables, Names, 0, _),
    format(atom(Flag), "--goal=~W",
           [ (Goal, Row = Variables),
             [quoted(true), spacing(next_argument), variable_names(['Row'=Row|Names])] ]),
    run_tool(clpi, [File, Flag|Options], Output, Status),
    split_string(Output, "\n", "", Lines),
    findall(Goal,
            ( member(Line, Lines), Line \== "",
              term_string(Answer, Line),
              ( Answer = (_ = Variables, _) -> true ; Answer = (_ = Variables) )
            ),
            Answers).

hidden_name(Variable, Name=Variable, N, Next) :-
    format(atom(Name), "_V~d", [N]),
    Next is N+1.
