/*  The judge of hosts.py, in the ISO core.

    It is given judge_case(Goal, Expected), judge_copy(Term, Copy, Constraints) and
    judge_text(Term, Atom). The text of judged/1 has a line for each case.
*/

judged(Text) :-
    findall(Line, ( judge_case(Goal, Expected), judge_line(Goal, Expected, Line) ), Lines),
    judge_join(Lines, Text),
    !.

judge_line(Goal, Expected, Line) :-
    catch(findall(Answer, ( call(Goal), judge_answer(Goal, Answer) ), Found),
          Ball,
          ( Ball = error(Formal, _) -> judge_answer(Formal, Found) ; Found = thrown(Ball) )),
    (   judge_agrees(Expected, Found)
    ->  Line = right
    ;   judge_text(Found, Line)
    ).

judge_answer(Goal, Answer) :-
    judge_copy(Goal, Copy, Constraints),
    ( Constraints == [] -> Answer = Copy ; Answer = Copy-Constraints ),
    term_variables(Answer, Variables),
    judge_number(Variables, 0).

judge_number([], _).
judge_number([v(N)|Variables], N) :-
    Next is N+1,
    judge_number(Variables, Next).

judge_agrees(holds, [_|_]).
judge_agrees(bag(Wanted), Found) :-
    judge_sorted(Wanted, Sorted),
    judge_sorted(Found, Sorted).
judge_agrees(set(Wanted), Found) :-
    judge_sorted(Wanted, Left),
    judge_sorted(Found, Right),
    sort(Left, Set),
    sort(Right, Set).

judge_sorted(Terms, Sorted) :-
    findall(Key-x, ( judge_in(Term, Terms), judge_answer(Term, Key) ), Pairs),
    ( Terms == [] ; Pairs = [_|_] ),
    keysort(Pairs, Sorted).

judge_in(X, [X|_]).
judge_in(X, [_|Xs]) :-
    judge_in(X, Xs).

judge_join(Lines, Text) :-
    findall(Char,
            ( judge_in(Line, Lines),
              atom_chars(Line, Chars),
              judge_in(Part, [['=', ' '], Chars, ['\n']]),
              judge_in(Char, Part)
            ),
            All),
    atom_chars(Text, All).
