/*  Random programs in the style that people write, and queries on them.

    A program has four layers of predicates p0 to p3 over a few tables. Each is
    a recursion on a list, a tree, a counter or a graph, or a plain rule, and
    may call those below it. Goals are drawn with some regard for types, so
    that a fair share of calls succeeds.
*/
:- module(ordinary_programs, [ordinary_program/1, ordinary_query/1, top/1]).
:- use_module(library(clpfd), [op(_, _, _)]).

%!  top(?Name) is nondet.
%   Name/3 is a predicate of every program.
top(p0).
top(p1).
top(p2).
top(p3).

%!  ordinary_program(-Clauses) is det.
ordinary_program(Clauses) :-
    random_member(Style, [pure, pure, numbers, numbers, tests, tests, anything, anything, solver]),
    findall(Clause, preamble(Style, Clause), Preamble),
    findall(Clause,
            ( top(Name),
              findall(Lower, ( top(Lower), Lower @< Name ), Below),
              random_member(Shape, [list, list, list, tree, counter, boxed, graph, graph, plain, plain]),
              clause_of(Shape, Name, scope(Style, Below), Clause)
            ),
            Rules),
    append(Preamble, Rules, Clauses).

preamble(solver, (:- use_module(library(clpfd)))).
preamble(anything, (:- use_module(library(yall)))) :-
    maybe.
preamble(_, (:- dynamic(seen/1))).
preamble(_, edge(From, To)) :-
    member(From-To, [a-b, a-c, b-c, c-d, b-d, d-a, c-c]),
    (   From @< To
    ->  maybe(0.9)
    ;   maybe(0.25)
    ).
preamble(_, edge(e, a)).
preamble(_, Clause) :-
    member(Clause,
           [ weight(a, 1), weight(b, 2), weight(b, 3), weight(c, 0), seen(a),
             (twice(X, Y) :- Y = [X, X]),
             (each(_, [], [])),
             (each(G, [A|As], [B|Bs]) :- call(G, A, B), each(G, As, Bs)),
             (tagged(G, X, G-Y) :- call(G, X, Y)),
             (run(G) :- call(G)),
             nat(0), (nat(s(N)) :- nat(N)),
             (item(X) --> [X]), (item(f(X)) --> [open], item(X))
           ]).

clause_of(Shape, Name, Scope, Clause) :-
    findall(Head-Fixed, skeleton(Shape, Name, Head, Fixed), Skeletons0),
    (   maybe(0.2)
    ->  reverse(Skeletons0, Skeletons)
    ;   Skeletons = Skeletons0
    ),
    member(Head-Fixed, Skeletons),
    term_variables(Head-Fixed-_, Variables),
    random_member(Count, [0, 0, 0, 1, 1, 2]),
    length(Extra, Count),
    maplist(goal(Scope, 2, Variables), Extra),
    foldl(insert_anywhere, Extra, Fixed, Goals),
    (   Goals == []
    ->  Clause = Head
    ;   comma_list(Body, Goals),
        Clause = (Head :- Body)
    ).

insert_anywhere(Goal, Goals0, Goals) :-
    length(Goals0, Length),
    random_between(0, Length, Place),
    nth0(Place, Goals, Goal, Goals0).

skeleton(Shape, Name, Head, Goals) :-
    findall(Form, form(Shape, Form), Forms),
    random_member(Form, Forms),
    member(Arguments-Sketch, Form),
    Head =.. [Name|Arguments],
    maplist(named(Name), Sketch, Goals).

named(Name, self(A, B, C), Goal) :-
    !,
    Goal =.. [Name, A, B, C].
named(Name, (A ; self(X, Y, Z)), (A ; Goal)) :-
    !,
    Goal =.. [Name, X, Y, Z].
named(_, Goal, Goal).

form(list, [[[], A, A]-[], [[X|Xs], A, [X|R]]-[self(Xs, A, R)]]).
form(list, [[[], A, A]-[], [[X|Xs], A, R]-[self(Xs, [X|A], R)]]).
form(list, [[[], _, []]-[], [[X|Xs], A, R]-[self(Xs, A, S), append(S, [X], R)]]).
form(list, [[[], _, 0]-[], [[_|Xs], A, N]-[self(Xs, A, M), N is M+1]]).
form(list, [[[], A, A]-[], [[X|Xs], A, R]-[B is A+X, self(Xs, B, R)]]).
form(list, [[[X|Xs], X, Xs]-[], [[Y|Xs], X, [Y|R]]-[self(Xs, X, R)]]).
form(list, [[[], _, []]-[], [[X|Xs], A, [X|R]]-[X @> A, self(Xs, A, R)], [[_|Xs], A, R]-[self(Xs, A, R)]]).
form(list, [[[], _, []]-[], [L, A, [X|R]]-[select(X, L, M), self(M, A, R)]]).
form(tree, [[nil, A, A]-[], [t(L, K, R), A, C]-[self(L, A, [K|B]), self(R, B, C)]]).
form(tree, [[t(_, K, _), K, []]-[], [t(L, _, _), K, [l|P]]-[self(L, K, P)], [t(_, _, R), K, [r|P]]-[self(R, K, P)]]).
form(counter, [[0, _, []]-[], [N, A, [N|R]]-[N > 0, M is N-1, self(M, A, R)]]).
form(counter, [[0, _, 0]-[], [N, A, C]-[N =\= 0, M is N//2, self(M, A, D), C is D+1]]).
form(counter, [[N, _, []]-[N =:= 0], [N, A, [A|R]]-[N > 0, self(N-1, A, R)]]).
form(counter, [[N, B, []]-[N >= B], [N, B, [N|R]]-[N < B, member(K, [1, 2]), M is N+K, self(M, B, R)]]).
form(boxed, [[n(0), _, []]-[], [n(N), A, [N|R]]-[succ(M, N), self(n(M), A, R)]]).
form(boxed, [[0, A, A]-[], [s(N), A, s(R)]-[self(N, A, R)]]).
form(graph, [[X, X, [X]]-[], [X, Y, [X|P]]-[edge(X, Z), self(Z, Y, P)]]).
form(graph, [[X, Y, _]-[edge(X, Y)], [X, Y, A]-[edge(X, Z), self(Z, Y, A)]]).
form(graph, [[X, Y, _]-[edge(X, Y)], [X, Y, A]-[self(X, Z, A), edge(Z, Y)]]).
form(graph, [[X, Y, P]-[edge(X, Z), P = [Z|Q], (Z = Y, Q = [] ; self(Z, Y, Q))]]).
form(graph, [[X, X, 0]-[], [X, Y, N]-[edge(X, Z), self(Z, Y, M), N is M+1]]).
form(plain, [[A, B, C]-[true, (A = B ; B = C)], [_, _, _]-[]]).
form(plain, [[A, _, [A]]-[], [a, _, _]-[], [_, _, _]-[]]).

goal(Scope, Depth, Variables, Goal) :-
    Scope = scope(Style, Below),
    findall(Kind, kind(Style, Below, Depth, Kind), Kinds),
    random_member(Kind, Kinds),
    findall(Variables-Option, option(Kind, Scope, Depth, Variables, Option), Options),
    random_member(Variables-Goal, Options).

kind(_, _, _, logic).
kind(_, [_|_], _, call).
kind(_, [_|_], _, call).
kind(_, [_|_], _, call).
kind(Style, _, _, arithmetic) :- Style \== pure.
kind(solver, _, _, constraint).
kind(solver, _, _, constraint).
kind(Style, _, _, test) :- memberchk(Style, [tests, anything]).
kind(Style, _, Depth, control) :- memberchk(Style, [tests, anything]), Depth > 0, member(_, [1, 2]).
kind(anything, _, _, effect).
kind(anything, _, Depth, meta) :- Depth > 0, member(_, [1, 2]).

option(call, scope(_, Below), _, Variables, Goal) :-
    !,
    random_member(Name, Below),
    length(Arguments, 3),
    maplist(argument(Variables), Arguments),
    Goal =.. [Name|Arguments].
option(Kind, Scope, Depth, Variables, Goal) :-
    length(Picked, 3),
    pick(Picked, Variables),
    (   memberchk(Kind, [control, meta])
    ->  succ(Less, Depth),
        length(Inner, 3),
        maplist(goal(Scope, Less, Variables), Inner)
    ;   true
    ),
    template(Kind, Picked, Inner, Goal).

pick([], _).
pick([Variable|Others], Variables) :-
    random_member(Variable, Variables),
    pick(Others, Variables).

argument(Variables, Term) :-
    (   maybe(0.75)
    ->  random_member(Term, Variables)
    ;   value(Term)
    ).

template(logic, [X, Y, Z], _, Goal) :-
    member(Goal,
           [ X = Y, X = [Y|_], X = a, edge(X, Y), edge(X, _), weight(X, Y), member(X, Y),
             member(X, [a, b, 1]), append(X, Y, Z), reverse(X, Y), last(X, Y), select(X, Y, Z),
             dif(X, Y), dif(X, a), nat(X), maplist(twice, X, Y), each(edge, X, Y), (X = a ; Y = b),
             phrase(item(X), Y), permutation(X, Y), maplist(dif(X), Y), tagged(edge, X, Y)
           ]).
template(arithmetic, [X, Y, Z], _, Goal) :-
    member(Goal,
           [ X is Y+1, X is Y*2, X is Y mod 3, X is Y/2, X < Y, X > 0, X =< 2, X =:= Y, length(X, Y),
             length(X, 2), between(0, 2, X), succ(X, Y), plus(X, Y, Z), nth1(X, Y, Z), nth0(1, X, Y),
             sum_list(X, Y), foldl(plus, X, 0, Y)
           ]).
template(constraint, [X, Y, _], _, Goal) :-
    member(Goal, [X #= Y+1, X #> 0, X #< 3, X in 0..2, X #\= Y, X #= 2*Y, (X in 0..1, label([X]))]).
template(test, [X, Y, Z], _, Goal) :-
    member(Goal,
           [ !, !, var(X), nonvar(X), atom(X), integer(X), is_list(X), ground(X), X == Y, X \== Y,
             X \= Y, X \= a, memberchk(X, Y), (ground(X), msort(X, Y)), atom_length(X, Y),
             X =.. Y, functor(X, Y, Z), arg(1, X, Y), copy_term(X, Y), atom_concat(X, b, Y),
             numlist(1, 2, X), must_be(list, X), max_list(X, Y), subtract(X, [a], Y)
           ]).
template(control, [X, Y, _], [A, B, C], Goal) :-
    member(Goal,
           [ (A -> B ; C), (A -> B), (A *-> B ; C), \+ A, (A ; B), (A, ! ; B), (A ; !, B),
             (A -> !, fail ; B), (!, fail ; A), (A -> B ; !), once(A), ignore(A), call((A, !)),
             findall(X, A, Y), forall(A, B), \+ \+ A, (\+ (A, !, B))
           ]).
template(effect, [X, Y, _], _, Goal) :-
    member(Goal,
           [ write(w), (atomic(X) -> write(X) ; write(?)), format("~a;", [f]), seen(X), seen(b),
             (atom(X) -> assertz(seen(X)) ; true), retract(seen(X)), throw(ball), nb_setval(key, 1),
             freeze(X, write(woken)), when(nonvar(X), Y = X), (Y = box(a), setarg(1, Y, X)),
             clause(nat(X), Y), current_predicate(twice/X)
           ]).
template(meta, [X, Y, Z], [A, B, _], Goal) :-
    member(Goal,
           [ catch(A, ball, B), catch(A, error(type_error(_, _), _), B), run(A), run((A, !)),
             (G = A, call(G)), maplist([P, Q]>>twice(P, Q), X, Y), maplist({Z}/[P]>>(P = Z), X),
             foldl([P, Q, R]>>(R = [P|Q]), X, [], Y), include(atom, X, Y), call([P]>>once(nat(P)), X),
             aggregate_all(count, A, X), limit(2, A), findnsols(2, X, A, Y), format("~@", [A]),
             (bagof(X, Z^A, Y) -> true), freeze(X, A), apply(edge, [X, Y]), user:true,
             setup_call_cleanup(true, A, write(closed)), call_nth(A, 2)
           ]).

%!  ordinary_query(-Query) is det.
ordinary_query(Query) :-
    random_member(Name, [p0, p1, p2, p2, p3, p3]),
    value(First),
    maplist(value_or_variable([Shared, _]), [Second, Third], [0.4, 0.75]),
    random_member(Given, [First, First, First, First, Shared]),
    Query =.. [Name, Given, Second, Third].

value_or_variable(Variables, Term, Chance) :-
    (   maybe(Chance)
    ->  random_member(Term, [_, _|Variables])
    ;   value(Term)
    ).

value(Term) :-
    random_member(Kind, [list, list, list, atom, atom, number, number, tree, odd]),
    value(Kind, Term).

value(list, List) :-
    random_between(0, 4, Length),
    length(List, Length),
    random_member(Kind, [atom, number, number, mixed]),
    maplist(value(Kind), List).
value(atom, Atom) :-
    random_member(Atom, [a, b, c, d, e]).
value(number, Number) :-
    random_between(0, 6, Number).
value(mixed, Term) :-
    random_member(Term, [_, a, 1, [], [a], f(_)]).
value(tree, Tree) :-
    random_member(Tree, [nil, t(nil, a, nil), t(t(nil, 1, nil), 2, t(nil, a, nil)), t(_, b, nil), n(3), s(s(0)), s(_)]).
value(odd, Term) :-
    random_member(Term, [[a|_], [1, 2|_], [a|b], "ab", 1.5, -1, 1+1, n(_), [open, open, a]]).
