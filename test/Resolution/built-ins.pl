% Each goal has the same answers in clpi as in SWI-Prolog, or an error in both.
% RUN: %swipl -p support=%support %s -- %t.pl
:- use_module(support(running)).
:- use_module(support('random-programs')).
:- use_module(support(interpreting)).
:- use_module(library(clpq)).
:- initialization(main, main).

main([File]) :-
    Clauses = [age(ann, 7), age(bob, 9), age(cy, 7), (as --> []), (as --> [a], as)],
    write_program(File, Clauses),
    consult(File),
    findall(Goal, goal(Goal), Goals),
    exclude(agrees(File), Goals, []).

agrees(File, Goal) :-
    catch(findall(Copy, ( Goal, copy_term_nat(Goal, Copy) ), Expected), _, Expected = error),
    interpret(File, Goal, [], Answers, Status),
    ( Status == 1 -> Found = error ; Found = Answers ),
    ( Found =@= Expected -> true ; print(Goal-Expected-Found), nl, fail ).

goal(_ is Expression) :-
    member(Expression,
           [ 7/2, 8/2, -7//2, -7 mod 2, 7 mod -2, -7 rem 2, -7 div 2, 2**70, 2^10, 2.0**3, 1/0, 1//0,
             1r3+1r6, 1r3*3, 1r2+0.25, 2**70/3, float(2**70+1), 1152921504606846975+1,
             3037000500*3037000500, max(1, 1.0), min(1, 1.0), min(2, 3.5), max(1, inf), abs(-3), abs(-0.0),
             sign(-2.5), sign(-2), truncate(-2.7), round(-2.5), floor(-2.5), ceiling(2.1), integer(1.0e20),
             sqrt(2), sqrt(-1), exp(1000), log(0), pi, gcd(12, -18), 1<<70, -9>>1, 5/\3, 5\/3, 5 xor 3, \ 5,
             4 rdiv 6, foo+1, _+1, 1.5//2, [0'a], -(3), 0.1+0.2, 1.0e22, 1/3.0
           ]).
goal(Goal) :-
    member(Test, [var, nonvar, atom, number, atomic, compound, callable, is_list, integer, float,
                  ground, string, rational]),
    Goal = include(Test, [_, a, [], 1, 1.5, 1r2, "s", f(_), [a], [a|_]], _).
goal(Goal) :-
    member(Goal,
           [ 1 =:= 1.0, 1 == 1.0, 2 < a, msort([b, 1, f(x), "s", 1.0, [], 'A', g(a, b), h(a), 0.5], _),
             sort([c, a, b, a], _), keysort([b-1, a-2, b-0], _), keysort([a], _), sort(_, _),
             compare(_, 1, 2), a @< b, f(X, Y) \= f(1, 2), f(X, X) \= f(1, 2), f(X, Y) =@= f(Y, X),
             unify_with_occurs_check(X, f(X)), \+ \+ ( X = f(X), Y = f(f(Y)), X = Y, X == Y ),
             functor(f(a, b), _, _), functor(_, f, 2), functor(_, 1, 0), functor(_, _, 2),
             arg(_, f(a, b), _), arg(3, f(a), _), arg(1, a, _), f(a) =.. _, _ =.. [g, 1], _ =.. [1], _ =.. _,
             copy_term(f(X, X, Y), _), term_variables(f(X, g(Y, X)), _), subsumes_term(f(X), f(a)),
             subsumes_term(f(X, X), f(Y, _)), between(1, 3, _), between(1, 3, 5), between(a, 3, _),
             once(between(1, inf, _)), succ(_, 4), succ(_, 0), succ(-1, _), succ(_, _), plus(1, _, 3),
             length([a, b], _), length(_, 2), length([a|_], 3), length([a, b|_], 1), length(a, _),
             once(( length(_, X), X > 1 )), append(_, _, [a, b]), append([[a], [b, c]], _),
             member(_, [a, b]), memberchk(b, [a, X, b]), select(_, [a, b], _), selectchk(a, [b, a, a], _),
             permutation([a, b, c], _), reverse([a, b], _), last([a, b], _), nth0(1, [a, b], _),
             nth1(_, [a, b], _), nth1(2, _, a), sum_list([1, 2.5], _), max_list([1, 3, 2], _),
             min_list([2, 1], _), numlist(1, 3, _), numlist(3, 1, _), delete([a, b, a], a, _),
             subtract([a, b], [b], _), exclude(==(a), [a, b], _), maplist(succ, [1, 2], _),
             foldl(plus, [1, 2], 0, _), pairs_keys_values(_, [a], [1]), findall(X-Y, age(X, Y), _),
             findall(X, age(X, 7), _, [z]), findall(L, ( age(_, Y), findall(X, age(X, Y), L) ), _),
             bagof(X, age(X, _), _), setof(Y, X^age(X, Y), _), bagof(X, fail, _),
             bagof(X, member(X-_, [1-_, 2-a]), _), forall(age(_, Y), Y > 6), ignore(fail), not(age(_, 1)),
             call(( member(X, [1, 2]), ! )), ( member(X, [1, 2]), call(!) ), call(age(ann), _), call(1), call(_),
             call(( fail, 1 )),
             ( member(X, [1, 2]) *-> true ; X = 0 ), ( fail *-> true ; X = 0 ), ( member(X, [1, 2]), ! -> true ; true ),
             lists:append(_, [a], [b, a]), phrase(as, [a, a], _), phrase(( [a], \+ [b], {X = 1} ; "c" ), [a]),
             phrase(as, a), atom_codes(abc, _), atom_chars(_, [a, '1']), atom_chars(12, _), atom_length('é!', _),
             char_code(_, 955), char_code(a, _), number_codes(_, `-12`), number_codes(_, `1x`),
             atom_number('0x1F', _), atom_number(a, _), name(_, `12`), name(_, `a1`), atom_concat(_, _, ab),
             atom_concat(a, 1, _), atomic_list_concat([a, 1], -, _), throw(oops),
             ( dif(X, Y), member(X-Y, [a-a, a-b]) ), ( dif(f(X, Y), f(1, 2)), X = 1, member(Y, [2, 3]) ),
             ( dif(X, Y), X = Y ), ( dif(X, a), X \= a, X = b ),
             {X+Y = 10, X-Y = 3}, ( {X >= 2}, {X =< 2} ), {X > 2, X =< 2}, {X >= Y, Y >= X+1},
             ( {X*Y = 6}, X = 2 ), ( {X = Y+1}, X = Y ), ( {X =\= 1}, member(X, [1, 2]) ), {X = 0.1*3},
             ( {X < Y}, X = 1, member(Y, [1, 2]) ), ( {X = 2*L, Y = L+1}, X = Y ), ( {X = L}, X = Y, L = 1 ),
             {X+Y >= 2, X =< 1, Y =< 1}, ( {X > 0}, X = a )
           ]).
