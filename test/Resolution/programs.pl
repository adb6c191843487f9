% Exceptions, the database, lambdas and => rules behave as in SWI-Prolog.
% RUN: %swipl -p support=%support %s -- %t.pl
:- use_module(support(twins)).
:- initialization(main, main).

main([File]) :-
    set_random(seed(1)),
    findall(Clause, given(Clause), Clauses),
    findall(Goal, goal(Goal), Goals),
    twins(File, Clauses, Goals, 0).

given((:- dynamic((q/1, r/2, none/0)))).
given((:- meta_predicate(module_of(:, -)))).
given(q(0)).
given(fixed(1)).
given((fixed(X) :- q(X), \+ X = 1 ; true)).
given(module_of(Module:_, Module)).
given((size([], N) => N = 0)).
given((size([_|T], N) => size(T, M), N is M+1)).
given((kind(X, X, K) => K = same)).
given((kind(X, _, K), integer(X) => K = number)).
given((kind(X, _, K), X = f(_) => K = wrapped)).
given((fib(N, F) :- r(N, F), !)).
given((fib(N, F) :- ( N < 2 -> F = N ; A is N-1, B is N-2, fib(A, X), fib(B, Y), F is X+Y ), assertz(r(N, F)))).
given((last(_, mine))).
given((rationed :- flag(steps, N, N+1), N < 200)).

goal(Goal) :-
    member(Goal,
      [ catch(( member(X, [1, 2, 3]), X > 1, throw(found(X)) ), found(_), true), catch(throw(a), b, true), throw(_),
        catch(catch(throw(a), b, write(inner)), a, write(outer)), catch(member(_, [1, 2]), _, true),
        ( catch(member(X, [1, 2]), _, write(wrong)), X > 1, throw(late) ), catch(( X = 1, throw(f(X, Y, Y)) ), f(_, _, _), true),
        catch(catch(throw(a), a, throw(b)), b, true), ( member(X, [1, 2]), catch(!, _, true) ),
        catch(findall(X, ( member(X, [1, 2]), throw(X) ), _), Y, findall(Y, member(_, [a, b]), _)),
        findall(Y, ( member(X, [1, 0, 2]), catch(Y is 2//X, error(_, _), Y = none) ), _),
        catch(missing(1), error(_Formal, _), fail), missing, other:missing(1), call(1), call(( fail, 1 )), _:true,
        setup_call_cleanup(write(a), write(b), write(c)), setup_call_cleanup(true, fail, write(c)),
        setup_call_cleanup(true, throw(a), ( write(c), throw(b) )), setup_call_cleanup(fail, true, write(c)),
        call_cleanup(true, fail), assertion(true), assertion(fail), assertion(throw(a)),
        once(findnsols(2, X, member(X, [a, b, c]), _)),
        none, q(_), ( assertz(q(1)), asserta(q(2)), q(_) ), ( q(X), Y is X+10, assertz(q(Y)) ), q(_),
        ( retract(q(X)), X > 9 ), q(_), ( assertz(q(1)), assertz(q(2)), q(X), retractall(q(_)) ), q(_),
        ( assertz(( q(X) :- member(X, [a, b]), ! )), q(_) ), clause(q(_), _), retract(q(_)), retract(( q(_) :- _ )),
        ( assertz(( new(X) :- X )), clause(new(_), _), new(true) ), clause(fixed(_), _), clause(atom(_), _),
        assertz(fixed(2)), retract(fixed(1)), retractall(fixed(_)), assertz(atom(_)), assertz(_), assertz(( a :- 1 )),
        assertz(1), retract(unknown(_)), clause(unknown(_), _), ( retractall(made(_)), made(_) ), clause(_, _),
        ( assertz(m:own(1)), m:own(_) ), own(_), m:fixed(1), ( dynamic(later/1), later(_) ),
        current_predicate(fixed/1), current_predicate(unknown/3), fib(60, _), r(10, _),
        ( nb_setval(k, f(1)), ( nb_setval(k, 2), fail ; nb_getval(k, _) ) ), nb_getval(unset, _),
        ( flag(n, X, X+2), flag(n, Y, Y) ), ( gensym(g, _), gensym(g, _) ),
        module_of(a, _), m:module_of(a, _), module_of(n:a, _), strip_module(a:b:c, _, _), last([a], _), lists:last([a], _),
        size([a, b], _), size(foo, _), size([a|_], _), kind(X, X, _), kind(_, _, _), kind(1, 2, _), kind(f(1), 2, _),
        maplist([X, Y]>>(Y is 2*X), [1, 2], _), maplist([X]>>(X = Y), [1, 2]), maplist({Y}/[X]>>(X = Y), [1, _]),
        foldl([X, A, B]>>(B is A+X), [1, 2], 0, _), call([X]>>succ(X), 1, _), call({Y}/succ(1), Y),
        ( Y = 5, maplist([X, Z]>>(Z is X+Y), [1], _) ), apply(succ, [1, _]), bagof(X, member(X-_, [1-a, 2-b]), _),
        ( random_between(1, 1, _), random_member(_, [a]), random_permutation([b], _), _ is random(1) )
      ]).
% Updates while calls of the same predicate are open. Nested calls around an
% assertion make a tower of powers, so each goal has a ration of steps.
goal(( retractall(r(_, _)), flag(steps, _, 0), \+ ( Steps, fail ), findall(K-V, r(K, V), _) )) :-
    between(1, 400, _),
    findall(Step, ( between(1, 6, _), step(Step) ), List),
    foldl([Step, Rest, (Rest, rationed, Step)]>>true, List, ( assertz(r(a, 0)), assertz(r(_, 1)), assertz(r(b, 2)) ), Steps).

step(Step) :-
    random_member(Key, [a, b, _]),
    random_between(3, 9, N),
    random_member(Step, [ assertz(r(Key, N)), asserta(r(Key, N)), ( r(Key, V), write(V) ), ( retract(r(Key, V)), write(-V) ),
                          ignore(retract(r(Key, _))), ( clause(r(Key, V), _), write(V) ), retractall(r(Key, N))
                        ]).
