% Dealing two piles into one with the result unified after the recursive
% call; undealing, and a main that prints it, loop.
% RUN: %compare
%! gives: dealt(A,B,[k,q,j]) ==> [dealt([k,j],[q],[k,q,j])]
%! gives: with_output_to(atom(X),main) ==> [with_output_to(atom('[k,j] and [q];'),main)]
%! gives: dealt([k,j],[q],X) ==> [dealt([k,j],[q],[k,q,j])]
dealt(Mine, Yours, Deck) :-
    Mine = [], Yours = [], Deck = [].
dealt(Mine, Yours, Deck) :-
    Mine = [Card|Others],
    dealt(Yours, Others, Rest),
    Deck = [Card|Rest].

main :-
    forall(dealt(Mine, Yours, [k,q,j]),
           format("~w and ~w;", [Mine, Yours])).
