% Lists, pairs, ordered sets and terms, beyond what the analyses use.

% SWI-Prolog's errors for other terms name the helpers of its library.
'$list'(List) :-
    '$skip_list'(List, _, Tail),
    ( Tail == [] -> true ; '$refuse'('a term that is no proper list here') ).
append(Lists, All) :- must_be(list, Lists), '$concatenate'(Lists, All).

proper_length(List, Length) :- is_list(List), length(List, Found), Length = Found.
is_set(List) :- is_list(List), sort(List, Set), same_length(List, Set).

nth0(Index, List, X, Rest) :- '$nth'(Index, 0, List, X, Rest).
nth1(Index, List, X, Rest) :- '$nth'(Index, 1, List, X, Rest).
'$nth'(Index, Base, List, X, Rest) :-
    (   var(Index)
    ->  '$taken'(List, X, Rest, Base, Index)
    ;   ( Base =:= 0 -> must_be(nonneg, Index) ; must_be(positive_integer, Index) ),
        Skip is Index-Base, length(Front, Skip),
        append(Front, [X|Back], List), append(Front, Back, Rest)
    ).
'$taken'([X|Rest], X, Rest, N, N).
'$taken'([Y|Ys], X, [Y|Rest], N, Index) :- M is N+1, '$taken'(Ys, X, Rest, M, Index).

'$nth'(Index, Base, List, X) :-
    (   var(Index)
    ->  '$position'(List, X, Base, Index)
    ;   integer(Index), Index >= Base
    ->  Skip is Index-Base, '$at'(Skip, List, X)
    ;   '$integer'(Index), must_be(nonneg, Index), fail
    ).

selectchk(X, Xs, Y, Ys) :- ( select(X, Xs, Y, Ys) -> true ).

flatten(Tree, List) :- '$leaves'(Tree, Leaves, []), List = Leaves.
'$leaves'(Tree, Leaves, Rest) :-
    (   Tree == []
    ->  Leaves = Rest
    ;   nonvar(Tree), Tree = [First|Others]
    ->  '$leaves'(First, Leaves, Later), '$leaves'(Others, Later, Rest)
    ;   Leaves = [Tree|Rest]
    ).

list_to_set(List, Set) :-
    must_be(list, List),
    foldl('$numbered', List, Numbered, 0, _),
    sort(1, @<, Numbered, Firsts), sort(2, @<, Firsts, InOrder),
    pairs_keys(InOrder, Keys), Set = Keys.
'$numbered'(X, X-N, N, Next) :- Next is N+1.

'$among'(List, X) :- memberchk(X, List).
intersection(Xs, Ys, Both) :- '$list'(Xs), include('$among'(Ys), Xs, Found), Both = Found.
union(Xs, Ys, Either) :- '$list'(Xs), exclude('$among'(Ys), Xs, Own), append(Own, Ys, Either).
subset(Xs, Ys) :- '$list'(Xs), maplist('$among'(Ys), Xs).

max_member(Max, List) :- max_member(@=<, Max, List).
min_member(Min, List) :- min_member(@=<, Min, List).
max_member(AtMost, Max, List) :- '$list'(List), List = [X|Xs], foldl('$later'(AtMost), Xs, X, Found), Max = Found.
min_member(AtMost, Min, List) :- '$list'(List), List = [X|Xs], foldl('$earlier'(AtMost), Xs, X, Found), Min = Found.
'$later'(AtMost, X, Y, Z) :- ( call(AtMost, X, Y) -> Z = Y ; Z = X ).
'$earlier'(AtMost, X, Y, Z) :- ( call(AtMost, Y, X) -> Z = Y ; Z = X ).

clumped(Items, Counts) :- '$list'(Items), '$clumps'(Items, Found), Counts = Found.
'$clumps'([], []).
'$clumps'([X|Xs], Counts) :-
    '$clumps'(Xs, Later),
    ( Later = [Y-N|Rest], X == Y -> M is N+1, Counts = [X-M|Rest] ; Counts = [X-1|Later] ).

% A merge sort that halves as SWI-Prolog's does, so the same pairs are compared.
predsort(Compare, List, Sorted) :- length(List, N), '$sort_front'(N, Compare, List, _, Found), !, Sorted = Found.
'$sort_front'(0, _, Rest, Rest, []) :- !.
'$sort_front'(1, _, [X|Rest], Rest, [X]) :- !.
'$sort_front'(N, Compare, List, Rest, Sorted) :-
    Half is N//2, Other is N-Half,
    '$sort_front'(Half, Compare, List, Middle, Xs),
    '$sort_front'(Other, Compare, Middle, Rest, Ys),
    '$merge'(Xs, Ys, Compare, Sorted).
'$merge'([], Ys, _, Ys) :- !.
'$merge'(Xs, [], _, Xs) :- !.
'$merge'([X|Xs], [Y|Ys], Compare, [First|Merged]) :-
    call(Compare, Order, X, Y),
    !,
    (   Order = (<) -> First = X, '$merge'(Xs, [Y|Ys], Compare, Merged)
    ;   Order = (=) -> First = X, '$merge'(Xs, Ys, Compare, Merged)
    ;   Order = (>), First = Y, '$merge'([X|Xs], Ys, Compare, Merged)
    ).

% library(apply).
foldl(_, [], [], [], V, V).
foldl(G, [A|As], [B|Bs], [C|Cs], V0, V) :- call(G, A, B, C, V0, V1), foldl(G, As, Bs, Cs, V1, V).

scanl(G, List, V0, [V0|Values]) :- '$scan'(List, G, V0, Values).
'$scan'([], _, _, []).
'$scan'([X|Xs], G, V0, [V|Values]) :- call(G, X, V0, V), '$scan'(Xs, G, V, Values).

convlist(_, [], []).
convlist(G, [X|Xs], Ys) :- ( call(G, X, Y) -> Ys = [Y|Rest] ; Ys = Rest ), convlist(G, Xs, Rest).

partition(_, [], [], [], []).
partition(G, [X|Xs], Less, Equal, Greater) :-
    call(G, X, Order),
    (   Order = (<) -> Less = [X|Ls], partition(G, Xs, Ls, Equal, Greater)
    ;   Order = (=) -> Equal = [X|Es], partition(G, Xs, Less, Es, Greater)
    ;   Order = (>) -> Greater = [X|Gs], partition(G, Xs, Less, Equal, Gs)
    ;   must_be(oneof([<, =, >]), Order)
    ).

% library(pairs).
transpose_pairs(Pairs, Sorted) :-
    pairs_keys_values(Pairs, Keys, Values), pairs_keys_values(Flipped, Values, Keys), keysort(Flipped, Sorted).

map_list_to_pairs(_, [], []).
map_list_to_pairs(G, [X|Xs], [Key-X|Pairs]) :- call(G, X, Key), map_list_to_pairs(G, Xs, Pairs).

group_pairs_by_key([], []).
group_pairs_by_key([Key-Value|Pairs], [Key-[Value|Values]|Groups]) :-
    '$same_key'(Pairs, Key, Values, Rest),
    group_pairs_by_key(Rest, Groups).

% library(ordsets). An operation is a merge that keeps some of three parts: what
% is only in the first set, in both, and only in the second.
'$combine'(Keeps, Xs, Ys, Zs) :- '$list'(Xs), '$list'(Ys), '$combined'(Xs, Ys, Keeps, Found), Zs = Found.
'$combined'([], Ys, keep(_, _, Second), Zs) :- !, ( Second == y -> Zs = Ys ; Zs = [] ).
'$combined'(Xs, [], keep(First, _, _), Zs) :- !, ( First == y -> Zs = Xs ; Zs = [] ).
'$combined'([X|Xs], [Y|Ys], Keeps, Zs) :-
    (   X @< Y -> '$kept'(1, Keeps, X, Zs, Rest), '$combined'(Xs, [Y|Ys], Keeps, Rest)
    ;   X == Y -> '$kept'(2, Keeps, X, Zs, Rest), '$combined'(Xs, Ys, Keeps, Rest)
    ;   '$kept'(3, Keeps, Y, Zs, Rest), '$combined'([X|Xs], Ys, Keeps, Rest)
    ).
'$kept'(Part, Keeps, X, Zs, Rest) :- ( '$arg'(Part, Keeps, y) -> Zs = [X|Rest] ; Zs = Rest ).

list_to_ord_set(List, Set) :- sort(List, Set).
is_ordset(Set) :- is_list(Set), sort(Set, Sorted), Set == Sorted.
ord_empty([]).
ord_seteq(Xs, Ys) :- Xs == Ys.
ord_union(Sets, Set) :- '$list'(Sets), append(Sets, All), sort(All, Set).
ord_union(Xs, Ys, Zs) :- '$combine'(keep(y, y, y), Xs, Ys, Zs).
ord_union(Xs, Ys, Zs, New) :- ord_union(Xs, Ys, Zs), ord_subtract(Ys, Xs, New).
ord_intersection(Xs, Ys, Zs) :- '$combine'(keep(n, y, n), Xs, Ys, Zs).
ord_intersect(Xs, Ys, Zs) :- ord_intersection(Xs, Ys, Zs).
ord_subtract(Xs, Ys, Zs) :- '$combine'(keep(y, n, n), Xs, Ys, Zs).
ord_symdiff(Xs, Ys, Zs) :- '$combine'(keep(y, n, y), Xs, Ys, Zs).
ord_add_element(Set, X, More) :- ord_union(Set, [X], More).
ord_del_element(Set, X, Fewer) :- ord_subtract(Set, [X], Fewer).
ord_selectchk(X, Set, Fewer) :- ord_memberchk(X, Set), ord_del_element(Set, X, Fewer).
ord_disjoint(Xs, Ys) :- ord_intersection(Xs, Ys, []).
ord_intersect(Xs, Ys) :- \+ ord_disjoint(Xs, Ys).
ord_subset(Xs, Ys) :- ord_subtract(Xs, Ys, []).
ord_memberchk(X, Set) :- ord_subset([X], Set).

% Terms and numbers.
compound_name_arity(Term, Name, Arity) :-
    ( var(Term) -> '$expect'(( atom(Name) ; Name == [] ), Name, atom), '$natural'(Arity), length(Arguments, Arity) ; true ),
    compound_name_arguments(Term, Name, Arguments),
    length(Arguments, Found), Arity = Found.

copy_term_nat(Term, Copy) :- copy_term(Term, Copy).
duplicate_term(Term, Copy) :- copy_term(Term, Copy).
'?='(A, B) :- ( A == B -> true ; A \= B ).

numbervars(Term) :- numbervars(Term, 0, _).
numbervars(Term, First, End) :-
    '$integer'(First), term_variables(Term, Variables), foldl('$variable_name', Variables, First, End).
'$variable_name'('$VAR'(N), N, Next) :- Next is N+1.

arg(N, Term, Argument) :-
    ( var(N), compound(Term) -> compound_name_arity(Term, _, Arity), between(1, Arity, N) ; true ),
    '$arg'(N, Term, Argument).

sub_term(Term, Term).
sub_term(Part, Term) :- compound(Term), arg(_, Term, Argument), sub_term(Part, Argument).

divmod(A, B, Quotient, Remainder) :- '$integer'(A), '$integer'(B), Quotient is A div B, Remainder is A mod B.
