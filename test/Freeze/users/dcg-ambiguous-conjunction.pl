% An ambiguous grammar that joins food orders with a connective; parsing or
% merely recognising an order loops.
% RUN: %compare
%! gives: order([tea,with,toast,with,jam],X) ==> [order([tea,with,toast,with,jam],both(one(tea),both(one(toast),one(jam)))),order([tea,with,toast,with,jam],both(both(one(tea),one(toast)),one(jam)))]
%! gives: valid_order([tea,with,toast,with,jam]) ==> [valid_order([tea,with,toast,with,jam]),valid_order([tea,with,toast,with,jam])]
%! gives: valid_order([tea,toast]) ==> []
%! gives: order(X,both(one(tea),one(jam))) ==> [order([tea,with,jam],both(one(tea),one(jam)))]
valid_order(Words) :-
    order(Words, _).

order(Words, Meal) :-
    phrase(meal(Meal), Words).

meal(one(Dish))  --> [Dish], { dish(Dish) }.
meal(both(A, B)) --> meal(A), [with], meal(B).

dish(tea).
dish(toast).
dish(jam).
