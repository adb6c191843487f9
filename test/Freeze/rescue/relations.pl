% Built-ins move to where their arguments are known.
% RUN: %compare

%! gives: kth([a,b,a], K, a) ==> [kth([a,b,a],1,a), kth([a,b,a],3,a)].
%! same: kth([a,b,a], 2, X).
kth([X|_], 1, X).
kth([_|Xs], K, X) :- K > 1, J is K-1, kth(Xs, J, X).

% The cut holds for each K, and not for all at once.
%! gives: cut_kth([a,b,c,b], K, b) ==> [cut_kth([a,b,c,b],2,b), cut_kth([a,b,c,b],4,b)].
cut_kth([X|_], 1, X) :- !.
cut_kth([_|Xs], K, X) :- J is K-1, cut_kth(Xs, J, X).

%! gives: if_kth([a,b,c], K, c) ==> [if_kth([a,b,c],2,c)].
if_kth([Y|Ys], K, X) :- ( K =:= 0 -> X = Y ; J is K-1, if_kth(Ys, J, X) ).

%! gives: succ_kth([a,b,c], K, c) ==> [succ_kth([a,b,c],2,c)].
succ_kth([X|_], 0, X).
succ_kth([_|Xs], K, X) :- succ(J, K), succ_kth(Xs, J, X).

%! gives: count([a,b,c], N) ==> [count([a,b,c],3)].
count([], 0).
count([_|Xs], N) :- M is N-1, count(Xs, M).

%! gives: size([a,b], N) ==> [size([a,b],2)].
size([], 0).
size([_|Xs], N) :- N is M+1, size(Xs, M).

%! gives: copies(x, N, [x,x]) ==> [copies(x,2,[x,x])].
copies(_, 0, []).
copies(X, N, [X|Xs]) :- N > 0, M is N-1, copies(X, M, Xs).

%! gives: price(N, 23) ==> [price(4,23)].
%! gives: price(N, 24) ==> [].
%! same: catch(price(_, _), error(instantiation_error, _), true).
%! same: catch(price(_, 2.5), error(instantiation_error, _), true).
price(Items, Total) :- Total is 5*Items+3.

%! same: catch(squared(_, 9), error(instantiation_error, _), true).
squared(X, Y) :- Y is X*X.

%! gives: adult(P) ==> [adult(ann)].
age(ann, 30).
age(bob, 9).

adult(Person) :- Age >= 18, age(Person, Age).

%! gives: older(A, B) ==> [older(ann,bob)].
older(A, B) :- X > Y, age(A, X), age(B, Y).

%! gives: plural(W) ==> [plural(anns), plural(bobs)].
plural(Word) :- atom_concat(Name, s, Word), age(Name, _).

%! gives: named(W, N) ==> [named(ann,3), named(bob,3)].
named(Name, Length) :- atom_length(Name, Length), age(Name, _).

%! gives: minors(Ps) ==> [minors([bob])].
minors(People) :- findall(P, ( A < 18, age(P, A) ), People).

%! gives: range(L, 4, [2,3,4]) ==> [range(2,4,[2,3,4])].
%! gives: range(2, H, [2,3,4]) ==> [range(2,4,[2,3,4])].
range(N, N, [N]).
range(Low, High, [Low|Ns]) :- Low < High, Next is Low+1, range(Next, High, Ns).

%! gives: triangle(N, 15) ==> [triangle(5,15)].
triangle(0, 0).
triangle(N, T) :- N > 0, M is N-1, triangle(M, S), T is S+N.

%! gives: with_output_to(string(S), where) ==> [with_output_to(string("2"), where)].
where :- kth([a,b], K, b), write(K).

% An error that no order avoids stays.
%! same: catch(kth([a,b], _+1, b), error(instantiation_error, _), true).
%! same: catch(kth([a,b], two, b), error(type_error(_, _), _), true).
