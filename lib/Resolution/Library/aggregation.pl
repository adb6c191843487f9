% library(aggregate).

aggregate_all(Spec, Goal, Result) :-
    '$aggregated'(Spec, Template),
    (   Spec = count
    ->  functor(Counter, count, 1),
        ( call(Goal), '$next'(Counter, _), fail ; '$next'(Counter, Next), Result is Next-1 )
    ;   findall(Template, call(Goal), Values),
        (   Values == [], ( Spec = max(_) ; Spec = min(_) ), compound(Template)
        ->  '$refuse'('the bound of an expression with no values')
        ;   '$aggregate'(Spec, Values, Result)
        )
    ).

aggregate_all(Spec, Discriminator, Goal, Result) :-
    '$aggregated'(Spec, Template),
    findall(Discriminator-Template, call(Goal), Pairs),
    sort(Pairs, Sorted),
    pairs_values(Sorted, Values),
    '$aggregate'(Spec, Values, Result).

aggregate(Spec, Goal, Result) :-
    '$aggregated'(Spec, Template),
    bagof(Template, Goal, Values),
    '$aggregate'(Spec, Values, Result).

aggregate(Spec, Discriminator, Goal, Result) :-
    '$aggregated'(Spec, Template),
    setof(Discriminator-Template, Goal, Pairs),
    pairs_values(Pairs, Values),
    '$aggregate'(Spec, Values, Result).

'$aggregated'(Spec, Template) :-
    (   var(Spec)
    ->  '$raise'(instantiation_error)
    ;   '$operand'(Spec, Own)
    ->  Template = Own
    ;   compound(Spec), Spec =.. [_|Specs], maplist('$known_operand', Specs, Template)
    ->  true
    ;   '$refuse'('this kind of aggregate')
    ).

'$known_operand'(Spec, Template) :- nonvar(Spec), '$operand'(Spec, Template).
'$operand'(count, 1).
'$operand'(sum(X), X).
'$operand'(max(X), X).
'$operand'(min(X), X).
'$operand'(bag(X), X).
'$operand'(set(X), X).
'$operand'(max(X, Witness), X-Witness).
'$operand'(min(X, Witness), X-Witness).

'$aggregate'(count, Ones, Count) :- !, length(Ones, Count).
'$aggregate'(sum(_), Xs, Sum) :- !, '$sum'(Xs, 0, Sum).
'$aggregate'(max(_), Xs, Max) :- !, Xs = [X|Rest], First is X, '$extreme'(Rest, max, First, Max).
'$aggregate'(min(_), Xs, Min) :- !, Xs = [X|Rest], First is X, '$extreme'(Rest, min, First, Min).
'$aggregate'(bag(_), Xs, Bag) :- !, Bag = Xs.
'$aggregate'(set(_), Xs, Set) :- !, sort(Xs, Set).
'$aggregate'(max(_, _), Pairs, Max) :- !, '$witnessed'(Pairs, >, X-Witness), Max = max(X, Witness).
'$aggregate'(min(_, _), Pairs, Min) :- !, '$witnessed'(Pairs, <, X-Witness), Min = min(X, Witness).
'$aggregate'(Spec, Rows, Result) :-
    Spec =.. [Name|Specs],
    '$aggregate_columns'(Specs, Rows, Results),
    Result =.. [Name|Results].

'$aggregate_columns'([], _, []).
'$aggregate_columns'([Spec|Specs], Rows, [Result|Results]) :-
    maplist('$head_tail', Rows, Column, Rest),
    '$aggregate'(Spec, Column, Result),
    '$aggregate_columns'(Specs, Rest, Results).
'$head_tail'([Head|Tail], Head, Tail).

'$witnessed'([Pair|Pairs], Beats, Best) :- foldl('$better'(Beats), [Pair|Pairs], Pair, Best).
'$better'(Beats, X-Witness, Y-Other, Best) :-
    ( number(X) -> true ; '$refuse'('a witness of what is no number') ),
    ( call(Beats, X, Y) -> Best = X-Witness ; Best = Y-Other ).

foreach(Generator, Goal) :-
    term_variables(Generator, Own), term_variables(Own-Goal, All), append(Own, Shared, All),
    findall(Shared-Goal, call(Generator), Instances),
    '$each_instance'(Instances, Shared).
'$each_instance'([], _).
'$each_instance'([Shared-Goal|Instances], Shared) :- call(Goal), '$each_instance'(Instances, Shared).
