% A call that is neither proved to end nor known to loop.
% RUN: %compare
% RUN: clpc --report=- %s -o /dev/null | FileCheck %s

% It loops only after many answers, which are not given again.
pick(_, X, X).
pick([_|Xs], X, Y) :- pick(Xs, X, Y).
late(Xs, N, L) :- member(N, Xs), rest(N, L).
rest(N, [N]).
rest(last, L) :- app(Front, [end], Whole), Whole = [a, end], L = Front.
app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).
%! holds: numlist(1, 500, Ns), append(Ns, [1, last], Xs), findall(N-L, late(Xs, N, L), All), length(All, 503), last(All, last-[a]), aggregate_all(count, member(1-_, All), 2)

% It gives answers as written and then waits. Waking repeats none of them.
%! holds: numlist(1, 500, Big), findall(L, (picked(Big, L), L = [_]), [_])
picked(Big, L) :- Big = [_|_], pick(L, a, a), closed(L).
closed([]).
closed([_|L]) :- closed(L).

% An accumulator that the cycle never looks into is no progress.
pile([], Ys, Ys).
pile([X|Xs], Pile, Ys) :- pile(Xs, [X|Pile], Ys).
%! holds: call_with_inference_limit(findall(T, pile([a|T], [], [c,b,a]), [[b,c]]), 50_000, !)

% An error ends a search that has an infinite branch.
halves([], 0).
halves([X|Xs], N) :- halves(Xs, M), N is M/X.
%! ordered: halves([0|_], _)

% A ground call has nothing to wait on. It finds a proof, or searches on.
% CHECK: "name":"some","arity":1,"always_terminates":false
long([_, _, _]).
has_long(X) :- all(X, L), long(L).
all(X, [X|L]) :- all(X, L).
all(_, []).
%! fixed: has_long(a) ==> [has_long(a)]
some(X) :- all(X, _).
%! fixed: some(a) ==> [some(a)]
%! holds: some(X), copy_term(X, _, [_|_])

% A helper of a library predicate shows as goals of the library.
back(Xs, Ys) :- reverse(Xs, Ys).
%! holds: back(X, Y), copy_term(X-Y, _, Goals), Goals = [_|_], \+ (sub_term(T, Goals), callable(T), functor(T, Name, _), sub_atom(Name, _, _, _, clpc))
