/*  The goals that a test program marks for comparison. */
:- module(marked, [alike_goals/2]).

%!  alike_goals(+Program, -Goals) is semidet.
%   Goals has the text of each line `%! alike: Goal`. Fails if there is none.
alike_goals(Program, Goals) :-
    read_file_to_string(Program, Source, []),
    split_string(Source, "\n", "", Lines),
    convlist([Line, Goal]>>string_concat("%! alike: ", Goal, Line), Lines, Goals),
    Goals \== [].
