% A left-recursive grammar of dice sums on top of dcg/basics; parsing
% overflows after the answer, and on bad input.
% RUN: %compare
%! gives: score('3 + 12 - 4',X) ==> [score('3 + 12 - 4',11)]
%! gives: score('3 +',X) ==> []
%! gives: once(score('7',X)) ==> [once(score('7',7))]
:- use_module(library(dcg/basics)).

tally(Points) --> integer(Points).
tally(Points) --> tally(Sofar), blanks, "+", blanks, integer(Won), { Points is Sofar + Won }.
tally(Points) --> tally(Sofar), blanks, "-", blanks, integer(Lost), { Points is Sofar - Lost }.

score(Text, Points) :-
    atom_codes(Text, Codes),
    phrase(tally(Points), Codes).
