/*  Arguments for built-ins: usual, partial and ill-typed ones. */
:- module(arguments, [random_call/2, sample/1]).

%!  random_call(+Skeleton, -Call) is det.
%   Call is Skeleton with a term for each of its variables. Some terms share.
random_call(Skeleton, Call) :-
    copy_term(Skeleton, Call),
    term_variables(Call, Places),
    findall(Term, sample(Term), Terms),
    random_member(Theme, [any, any, is_list, is_list, number, atomic]),
    include(themed(Theme), Terms, Favoured),
    maplist(fill(Terms, Favoured, _Shared), Places).

themed(any, _).
themed(Test, Term) :-
    Test \== any,
    call(Test, Term).

fill(Terms, Favoured, Shared, Place) :-
    random_member(Pool, [[_], [_], [Shared], Terms, Terms, Favoured, Favoured, Favoured]),
    random_member(Term, Pool),
    (   Term == Shared
    ->  Place = Shared
    ;   copy_term(Term, Place)
    ).

sample(Term) :-
    member(Term,
           [ a, b, ab, 'A b', '', '12', ' 1', '-1.5', '0x1F', '0\'a', '+', '<', =, inf, [], '[]', {},
             0, 1, 2, 3, -1, 97, 1.0, 0.0, -0.0, 2.5, 1r2, 1.0e22, 100000000000000000000,
             "", "ab", "12", f(a), f(_), f(X, X), g(1, 2), a-1, 1+2, - 1, -(a), '$VAR'(1), (a :- b, c),
             [a], [a, b], [b, a, b], [1], [1, 2], [3, 1.0, 2], [_], [_, _], [X, X], [a|_], [1, 2|_],
             [a|b], [[a], [b]], [[]], [a-1, b-2], [b-1, a-2|_], [f, 1], [0'1, 0'2], [0' , 0'1],
             ['1', '2'], [0'a|_], [-1], [""]
           ]).
