% A search tree with a map and a fold of its own.
:- meta_predicate map_tree(2, +, -), fold_tree(3, +, +, -).

sample(Keys) :- findall(Key, ( between(1, 600, I), Key is I*7919 mod 1009 ), Keys).

run(Keys, Sum-Evens) :-
    foldl(insert, Keys, leaf, Tree),
    map_tree([X, Y]>>(Y is 3*X+1), Tree, Scaled),
    fold_tree([X, Sum0, Sum1]>>(Sum1 is Sum0+X), Scaled, 0, Sum),
    fold_tree(keep_even, Scaled, [], Evens).

insert(Key, leaf, node(leaf, Key, leaf)).
insert(Key, node(Left, Own, Right), Tree) :-
    (   Key < Own
    ->  Tree = node(New, Own, Right), insert(Key, Left, New)
    ;   Tree = node(Left, Own, New), insert(Key, Right, New)
    ).

keep_even(X, Evens0, Evens) :- ( X mod 2 =:= 0 -> Evens = [X|Evens0] ; Evens = Evens0 ).

map_tree(_, leaf, leaf).
map_tree(Goal, node(Left0, X, Right0), node(Left, Y, Right)) :-
    map_tree(Goal, Left0, Left),
    call(Goal, X, Y),
    map_tree(Goal, Right0, Right).

fold_tree(_, leaf, Value, Value).
fold_tree(Goal, node(Left, X, Right), Value0, Value) :-
    fold_tree(Goal, Left, Value0, Value1),
    call(Goal, X, Value1, Value2),
    fold_tree(Goal, Right, Value2, Value).
