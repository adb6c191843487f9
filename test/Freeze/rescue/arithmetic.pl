% Everyday arithmetic, asked for its inputs.
% RUN: %compare
%! gives: celsius(C, 212) ==> [celsius(100,212)].
%! gives: len(L, 2) ==> [len([_,_],2)].
%! gives: sumto(N, 10) ==> [sumto(4,10)].
%! gives: remove_at(c, [a,b,c], K, R) ==> [remove_at(c,[a,b,c],3,[a,b])].
%! gives: take(N, [a,b,c], [a,b]) ==> [take(2,[a,b,c],[a,b])].
%! gives: dropn(N, [a,b,c], [c]) ==> [dropn(2,[a,b,c],[c])].
%! gives: fact(N, 120) ==> [fact(5,120)].
%! gives: facc(N, 120) ==> [facc(5,120)].
%! gives: fibacc(N, 55) ==> [fibacc(10,55)].
%! gives: p2(N, 64) ==> [p2(6,64)].
%! gives: total([1,X,3], 6) ==> [total([1,2,3],6)].
%! gives: to_peano(N, s(s(0))) ==> [to_peano(2,s(s(0)))].
%! gives: between2(1, 3, X) ==> [between2(1,3,1),between2(1,3,2),between2(1,3,3)].
%! gives: idx(I, [a,b], b) ==> [idx(1,[a,b],b)].
%! gives: rep(a, N, [a,a,a]) ==> [rep(a,3,[a,a,a])].
%! gives: age_diff(X, 5, 2) ==> [age_diff(7,5,2)].
%! gives: fibc(N, 13) ==> [fibc(7,13)].
%! same: fact(20, F).
%! same: facc(5, F).
celsius(C, F) :- 5*F =:= 9*C+160.
len([], 0).
len([_|T], N) :- len(T, M), N is M+1.
sumto(0, 0) :- !.
sumto(N, S) :- M is N-1, sumto(M, T), S is T+N.
remove_at(X, [X|Xs], 1, Xs).
remove_at(X, [Y|Xs], K, [Y|Ys]) :- K > 1, K1 is K-1, remove_at(X, Xs, K1, Ys).
take(0, _, []) :- !.
take(N, [H|T], [H|R]) :- N > 0, M is N-1, take(M, T, R).
dropn(0, L, L).
dropn(N, [_|T], R) :- N > 0, succ(M, N), dropn(M, T, R).
fact(0, 1) :- !.
fact(N, F) :- N > 0, M is N-1, fact(M, G), F is N*G.
facc(N, F) :- facc(N, 1, F).
facc(0, F, F).
facc(N, A, F) :- N > 0, B is A*N, M is N-1, facc(M, B, F).
fibacc(N, F) :- fa(N, 0, 1, F).
fa(0, A, _, A).
fa(N, A, B, F) :- N > 0, M is N-1, C is A+B, fa(M, B, C, F).
p2(0, 1).
p2(N, P) :- N > 0, M is N-1, p2(M, Q), P is 2*Q.
total([], 0).
total([H|T], S) :- total(T, R), S is H+R.
to_peano(0, 0).
to_peano(N, s(P)) :- N > 0, M is N-1, to_peano(M, P).
between2(L, H, L) :- L =< H.
between2(L, H, X) :- between2(L, H, Y), X is Y+1, X =< H.
idx(0, [X|_], X).
idx(I, [_|T], X) :- I > 0, J is I-1, idx(J, T, X).
rep(X, N, L) :- ( N =:= 0 -> L = [] ; L = [X|T], M is N-1, rep(X, M, T) ).
age_diff(A, B, D) :- D is A-B, D > 0.
fibc(0, 0) :- !.
fibc(1, 1) :- !.
fibc(N, F) :- A is N-1, B is N-2, fibc(A, X), fibc(B, Y), F is X+Y.
