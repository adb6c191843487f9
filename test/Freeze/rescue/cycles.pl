% Cyclic data, and rules that imply each other, with no option.
% RUN: %compare

%! holds: findall(X, ride(a, X), [b,c,a,d]).
%! fixed: ride(d, X) ; ride(a, z) ==> [].
%! set: ride(X, a) ==> [ride(a,a), ride(b,a), ride(c,a)].
%! ordered: once((ride(a, X), X == a)).
%! ordered: ride(d, X).
road(a, b).
road(b, c).
road(c, a).
road(c, d).

ride(X, Y) :- road(X, Y).
ride(X, Y) :- road(X, Z), ride(Z, Y).

% The first answers that a left recursion gives keep their order.
%! ordered: limit(4, leads(a, X)).
%! set: leads(a, X) ==> [leads(a,a), leads(a,b), leads(a,c), leads(a,d)].
leads(X, Y) :- road(X, Y).
leads(X, Y) :- leads(X, Z), road(Z, Y).

% A search that ends keeps its repeats.
%! ordered: flows(top, X).
%! set: flows(p, X) ==> [flows(p,p), flows(p,q)].
pipe(top, left).
pipe(top, right).
pipe(left, low).
pipe(right, low).
pipe(p, q).
pipe(q, p).

flows(X, Y) :- pipe(X, Y).
flows(X, Y) :- pipe(X, Z), flows(Z, Y).

%! set: sibling(ann, X) ==> [sibling(ann,bob), sibling(ann,cy)].
sibling(ann, bob).
sibling(bob, cy).
sibling(X, Y) :- sibling(Y, X).
sibling(X, Z) :- sibling(X, Y), sibling(Y, Z), X \= Z.

%! set: friend(ann, X) ==> [friend(ann,bob), friend(ann,cy)].
friend(ann, bob).
friend(cy, ann).
friend(X, Y) :- dif(X, Y), friend(Y, X).

%! set: hour(9, H) ==> [hour(9,1), hour(9,5), hour(9,9)].
hour(H, H).
hour(H, Later) :- Next is (H+4) mod 12, hour(Next, Later).

% The farmer, the wolf, the goat and the cabbage.
%! set: solvable(s(w,w,w,w)) ==> [solvable(s(w,w,w,w))].
across(w, e).
across(e, w).

row(s(F,F,G,C), s(T,T,G,C)) :- across(F, T).
row(s(F,W,F,C), s(T,W,T,C)) :- across(F, T).
row(s(F,W,G,F), s(T,W,G,T)) :- across(F, T).
row(s(F,W,G,C), s(T,W,G,C)) :- across(F, T).

unsafe(s(F,X,X,_)) :- F \== X.
unsafe(s(F,_,X,X)) :- F \== X.

solvable(s(e,e,e,e)).
solvable(State) :- row(State, Next), \+ unsafe(Next), solvable(Next).

%! gives: with_output_to(string(S), list(a)) ==> [with_output_to(string("b c a d "), list(a))].
list(From) :- forall(ride(From, To), format("~w ", [To])).

%! fixed: stranded(X) ==> [stranded(z)].
stranded(X) :- member(X, [a, d, z]), \+ ride(a, X).

%! fixed: reach_count(a, N) ==> [reach_count(a,4)].
reach_count(From, Count) :- aggregate_all(count, ride(From, _), Count).

%! fixed: verdict(z, V) ==> [verdict(z,no)].
verdict(To, Verdict) :- ( ride(a, To) -> Verdict = yes ; Verdict = no ).

% The base clause is last, so nothing comes as written.
%! set: above(X, c) ==> [above(a,c), above(b,c), above(c,c)].
above(X, Z) :- above(X, Y), above(Y, Z).
above(X, Y) :- road(X, Y).

% An automaton with an empty move in a cycle.
%! set: accepts(q0, [a, b]) ==> [accepts(q0,[a,b])].
%! fixed: accepts(q0, [b, b]) ==> [].
silent(q0, q1).
silent(q1, q0).
move(q0, a, q1).
move(q1, b, q2).

accepts(q2, []).
accepts(State, [X|Xs]) :- move(State, X, Next), accepts(Next, Xs).
accepts(State, Xs) :- silent(State, Next), accepts(Next, Xs).

% Units convert both ways, and through others.
%! set: factor(yard, U, F) ==> [factor(yard,foot,3), factor(yard,inch,36), factor(yard,yard,1)].
factor(yard, foot, 3).
factor(foot, inch, 12).
factor(U, U, 1) :- U == yard.
factor(A, C, F) :- factor(A, B, G), factor(B, C, H), F is G*H.

% An interpreter for rules that imply each other.
%! set: prove(wet) ==> [prove(wet)].
%! fixed: prove(dry) ==> [].
implies(slippery, wet).
implies(wet, slippery).
implies((rain, outside), wet).
implies(warm, dry).
implies(dry, warm).
given(rain).
given(outside).

prove((A, B)) :- !, prove(A), prove(B).
prove(Fact) :- given(Fact).
prove(Fact) :- implies(Condition, Fact), prove(Condition).
