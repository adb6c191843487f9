/*  Random programs that recur on the left. Each defines p, and first calls p
    and commits.
*/
:- module(random_recursions, [random_recursion/2, random_recursive_call/2]).

%!  random_recursion(+Kind, -Clauses) is det.
%   Kind is grammar, linear or closure.
random_recursion(grammar, Clauses) :-
    random_member(Style, [tree, tree, flat, value]),
    random_member(Leaves, [[], [], [word], [peek]]),
    findall(Rule, ( member(Name, [p, q, r]), rule_of(Name, Style, Leaves, Rule) ), Rules),
    append(Rules,
           [ (first(T, A, B) :- p(T, A, B), !),
             (word(1) --> [a], !),
             (word(2) --> [_]),
             (peek(N) --> [b], { var(N) -> N = 3 ; true })
           ],
           Clauses).
random_recursion(linear, [(first(A, B, C) :- p(A, B, C), !)|Clauses]) :-
    random_member(Base-Steps,
                  [ p(_, z, z)-[ (p(K, s(N), s(R)) :- p(K, N, R)),
                                 (p(K, s(N), R) :- p(K, N, Q), add(s(N), Q, R)),
                                 (p(K, s(N), s(R)) :- p(K, N, Q), add(Q, Q, R)),
                                 (p(K, s(N), s(R)) :- p(K, N, Q), add(K, Q, R)),
                                 (p(K, s(s(N)), s(R)) :- p(K, N, Q), add(N, Q, R))
                               ],
                    p(_, [], [])-[ (p(K, [X|L], R) :- p(K, L, Q), append(Q, [X], R)),
                                   (p(K, [X|L], [X, K|R]) :- p(K, L, R)),
                                   (p(K, [X|L], R) :- p(K, L, Q), select(X, R, Q)),
                                   (p(K, [X|L], R) :- p(K, L, Q), append([X|L], Q, R))
                                 ],
                    p(_, 0, 1)-[ (p(K, N, R) :- p(K, M, Q), N is M+1, R is Q+N),
                                 (p(K, N, R) :- p(K, M, Q), N is M+1, R is Q*N),
                                 (p(K, N, R) :- p(K, M, Q), M < K, N is M+1, R is 2*Q),
                                 (p(K, N, R) :- K > 0, p(K, M, Q), R is Q+2, R =< K, N = M)
                               ]
                  ]),
    random_member(Count, [1, 1, 2]),
    findall(Step, ( between(1, Count, _), random_member(Step, Steps) ), Chosen),
    random_permutation([Base|Chosen], Rules),
    nb_setval(base, Base),
    append(Rules, [add(z, Y, Y), (add(s(U), V, s(W)) :- add(U, V, W))], Clauses).
random_recursion(closure, Clauses) :-
    findall(Fact,
            (   member(Name, [e, f]),
                between(1, 4, _),
                maplist(random_between(1, 5), [A, B]),
                Fact =.. [Name, A, B]
            ),
            Facts),
    findall(Rule,
            (   between(1, 2, _),
                random_member(Rule, [ (p(X, Y) :- e(X, Z), p(Z, Y)), (p(X, Y) :- p(Z, Y), f(X, Z)),
                                      (p(X, Y) :- p(X, Z), f(Z, Y)), (p(X, Y) :- p(X, Z), p(Z, Y)),
                                      (p(X, Y) :- p(Z, Y), e(Z, _), p(X, Z)), (p(X, Y) :- p(Y, X)),
                                      (p(X, Y) :- p(X, Z), e(Z, Y), f(X, _)), (p(X, X) :- f(X, _))
                                    ])
            ),
            Rules),
    random_permutation([(p(U, V) :- e(U, V))|Rules], Shuffled),
    append(Shuffled, Facts, Clauses).

rule_of(Name, Style, Leaves, Rule) :-
    lower(Name, Lower),
    random_member(Token, [a, b]),
    random_member(Base, [[Lower], [Lower], [Lower], [Lower], [[Token]], [[Token]], []]),
    append(Leaves, [[a], [b], [b], [b], Lower, Lower, p], Symbols),
    findall([Corner|Rest],
            (   random_between(1, 2, Count),
                between(1, Count, _),
                random_member(Corner, [Name, Name, Name, Lower, Lower, p]),
                random_member(Length, [1, 1, 2]),
                length(Rest, Length),
                maplist([Symbol]>>random_member(Symbol, Symbols), Rest)
            ),
            Others),
    random_permutation([Base|Others], Bodies),
    nth1(Number, Bodies, Parts),
    foldl(part, Parts, Goals, Children, []),
    result(Style, Number, Children, Result, Action),
    append(Goals, Action, All),
    ( All == [] -> Body = [] ; comma_list(Body, All) ),
    Head =.. [Name, Result],
    Rule = (Head --> Body).

lower(p, q).
lower(q, r).
lower(r, [a]).

part([Token], [Token], Children, Children) :-
    !.
part(Name, Goal, [Child|Children], Children) :-
    Goal =.. [Name, Child].

result(tree, Number, Children, Tree, []) :-
    Tree =.. [t, Number|Children].
result(flat, _, Children, Result, []) :-
    (   Children = [Result|_]
    ->  true
    ;   Result = leaf
    ).
result(value, Number, Children, Value, [{ Value is Sum }]) :-
    foldl([Child, Before, 2*Before+Child]>>true, Children, Number, Sum).

random_recursive_call(grammar, p(Result, Tokens, Rest)) :-
    random_between(0, 4, Length),
    length(Tokens, Length),
    maplist([Token]>>random_member(Token, [a, a, a, a, b, b, b, _]), Tokens),
    random_member(Rest, [[], [], _, [b]]),
    random_member(Result, [_, _, _, _, t(1, _, _), t(2, _), leaf, 7]).
random_recursive_call(linear, p(Parameter, First, Second)) :-
    nb_getval(base, p(_, Zero, _)),
    maplist(random_like(Zero), [Parameter, Small, Large]),
    random_member(First-Second, [_-Large, _-Large, _-Large, _-_, Small-_, Small-Large]).
random_recursive_call(closure, p(X, Y)) :-
    maplist(random_between(1, 5), [A, B]),
    random_member(X-Y, [A-_, _-B, A-B, _-_, Z-Z]).

random_like(Zero, Term) :-
    random_between(0, 5, Size),
    length(List, Size),
    (   Zero == 0
    ->  Term = Size
    ;   Zero == z
    ->  foldl([_, Inner, s(Inner)]>>true, List, z, Term)
    ;   maplist([Element]>>random_member(Element, [a, a, b, _]), List),
        Term = List
    ).
