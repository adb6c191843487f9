% library(assoc). The trees are SWI-Prolog's, node for node: t(Key, Value,
% Balance, Left, Right), where a Balance of < means that Left is deeper.

empty_assoc(t).

'$tree'(Tree) :-
    ( nonvar(Tree), ( Tree == t ; Tree = t(_, _, _, _, _) ) -> true ; '$refuse'('a term that is no assoc here') ).

get_assoc(Key, Tree, Value) :-
    '$tree'(Tree),
    Tree = t(K, V, _, Left, Right),
    ( Key == K -> Value = V ; Key @< K -> get_assoc(Key, Left, Value) ; get_assoc(Key, Right, Value) ).

gen_assoc(Key, Tree, Value) :-
    (   ground(Key)
    ->  get_assoc(Key, Tree, Value)
    ;   assoc_to_list(Tree, Pairs), member(Key-Value, Pairs)
    ).

assoc_to_list(Tree, Pairs) :- '$tree'(Tree), '$entries'(Tree, Pairs, []).
'$entries'(t, Pairs, Pairs).
'$entries'(t(K, V, _, Left, Right), Pairs, Rest) :- '$entries'(Left, Pairs, [K-V|Later]), '$entries'(Right, Later, Rest).
assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).
assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).

map_assoc(G, Tree) :- assoc_to_values(Tree, Values), maplist(G, Values).
map_assoc(G, Tree, Mapped) :- '$tree'(Tree), '$map_tree'(Tree, G, Mapped).
'$map_tree'(t, _, t).
'$map_tree'(t(K, V, B, L, R), G, t(K, W, B, L1, R1)) :- '$map_tree'(L, G, L1), call(G, V, W), '$map_tree'(R, G, R1).

min_assoc(Tree, Key, Value) :-
    '$tree'(Tree), Tree = t(K, V, _, Left, _), ( Left == t -> Key-Value = K-V ; min_assoc(Left, Key, Value) ).
max_assoc(Tree, Key, Value) :-
    '$tree'(Tree), Tree = t(K, V, _, _, Right), ( Right == t -> Key-Value = K-V ; max_assoc(Right, Key, Value) ).

list_to_assoc(Pairs, Tree) :-
    must_be(list, Pairs),
    keysort(Pairs, Sorted),
    ( sort(1, @<, Sorted, Sorted) -> true ; domain_error(unique_key_pairs, Pairs) ),
    length(Sorted, Count),
    '$balanced'(Count, Sorted, [], _, Built), Tree = Built.
ord_list_to_assoc(Pairs, Tree) :-
    '$list'(Pairs),
    ( sort(1, @<, Pairs, Sorted), Sorted == Pairs -> list_to_assoc(Pairs, Tree) ; domain_error(key_ordered_pairs, Pairs) ).

'$balanced'(0, Pairs, Pairs, 0, t) :- !.
'$balanced'(Count, Pairs, Rest, Depth, t(K, V, Balance, Left, Right)) :-
    Before is Count//2, After is Count-1-Before,
    '$balanced'(Before, Pairs, [K-V|Later], LeftDepth, Left),
    '$balanced'(After, Later, Rest, RightDepth, Right),
    Depth is LeftDepth+1,
    ( LeftDepth =:= RightDepth -> Balance = (-) ; Balance = (<) ).

% '$sided'(Side, Tree, Key-Value, Balance, Near, Far) views a node from one of
% its sides, < or >, so that each case is written once.
'$sided'(<, t(K, V, B, L, R), K-V, B, L, R).
'$sided'(>, t(K, V, B, L, R), K-V, B, R, L).
'$opposite'(<, >).
'$opposite'(>, <).

put_assoc(Key, Tree, Value, New) :- '$tree'(Tree), '$insert'(Tree, Key, Value, Built, _), New = Built.
'$insert'(t, Key, Value, t(Key, Value, -, t, t), true).
'$insert'(t(K, V, B, L, R), Key, Value, New, Grew) :-
    compare(Side, Key, K),
    (   Side == (=)
    ->  New = t(K, Value, B, L, R), Grew = false
    ;   '$sided'(Side, t(K, V, B, L, R), Entry, _, Near, Far),
        '$insert'(Near, Key, Value, Fuller, Deeper),
        (   Deeper == true
        ->  '$tilt'(Side, Entry, B, Fuller, Far, New), ( B == (-) -> Grew = true ; Grew = false )
        ;   '$sided'(Side, New, Entry, B, Fuller, Far), Grew = false
        )
    ).

% The node, once Near has gained one level on Far.
'$tilt'(Side, Entry, Balance, Near, Far, Tree) :-
    (   Balance == (-) -> '$sided'(Side, Tree, Entry, Side, Near, Far)
    ;   Balance \== Side -> '$sided'(Side, Tree, Entry, -, Near, Far)
    ;   '$rotate'(Side, Entry, Near, Far, Tree)
    ).

'$rotate'(Side, Entry, Near, Far, Tree) :-
    '$opposite'(Side, Other),
    '$sided'(Side, Near, Child, Lean, Outer, Inner),
    (   Lean == Other
    ->  '$sided'(Side, Inner, Middle, Slope, A, B),
        ( Slope == Other -> ChildLean = Side ; ChildLean = (-) ),
        ( Slope == Side -> OwnLean = Other ; OwnLean = (-) ),
        '$sided'(Side, First, Child, ChildLean, Outer, A),
        '$sided'(Side, Second, Entry, OwnLean, B, Far),
        '$sided'(Side, Tree, Middle, -, First, Second)
    ;   ( Lean == Side -> ChildLean = (-), OwnLean = (-) ; ChildLean = Other, OwnLean = Side ),
        '$sided'(Side, Second, Entry, OwnLean, Inner, Far),
        '$sided'(Side, Tree, Child, ChildLean, Outer, Second)
    ).

% The node, where Near may have lost one level.
'$after_removal'(false, Side, Entry, Balance, Near, Far, Tree, false) :-
    '$sided'(Side, Tree, Entry, Balance, Near, Far).
'$after_removal'(true, Side, Entry, Balance, Near, Far, Tree, Shrank) :-
    '$opposite'(Side, Other),
    '$tilt'(Other, Entry, Balance, Far, Near, Tree),
    ( '$arg'(3, Tree, -) -> Shrank = true ; Shrank = false ).

del_min_assoc(Tree, Key, Value, New) :- '$tree'(Tree), '$remove_end'(<, Tree, Entry, Built, _), Entry-New = Key-Value-Built.
del_max_assoc(Tree, Key, Value, New) :- '$tree'(Tree), '$remove_end'(>, Tree, Entry, Built, _), Entry-New = Key-Value-Built.
'$remove_end'(Side, Tree, End, New, Shrank) :-
    '$sided'(Side, Tree, Entry, Balance, Near, Far),
    (   Near == t
    ->  End = Entry, New = Far, Shrank = true
    ;   '$remove_end'(Side, Near, End, Fewer, Lower),
        '$after_removal'(Lower, Side, Entry, Balance, Fewer, Far, New, Shrank)
    ).

del_assoc(Key, Tree, Value, New) :- '$tree'(Tree), '$remove'(Tree, Key, Value, Built, _), New = Built.
'$remove'(t(K, V, B, L, R), Key, Value, New, Shrank) :-
    compare(Order, Key, K),
    (   Order \== (=)
    ->  '$sided'(Order, t(K, V, B, L, R), Entry, _, Near, Far),
        '$remove'(Near, Key, Value, Fewer, Lower),
        '$after_removal'(Lower, Order, Entry, B, Fewer, Far, New, Shrank)
    ;   Value = V,
        (   L == t -> New = R, Shrank = true
        ;   R == t -> New = L, Shrank = true
        ;   ( B == (>) -> Side = (>) ; Side = (<) ),
            '$opposite'(Side, Other),
            '$sided'(Side, t(K, V, B, L, R), _, _, Near, Far),
            '$remove_end'(Other, Near, Neighbour, Fewer, Lower),
            '$after_removal'(Lower, Side, Neighbour, B, Fewer, Far, New, Shrank)
        )
    ).
