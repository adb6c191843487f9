% Unfolding all moves would make the code far larger.
% RUN: %alike --passes=specialize --goal='hanoi(10,a,b,c)'
%! alike: hanoi(10,a,b,c)
% RUN: test $(wc -c < %t.pl) -lt 3000
hanoi(0,_,_,_) :- !.
hanoi(N,A,B,C) :- M is N-1, hanoi(M,A,C,B), write(A-B), nl, hanoi(M,C,B,A).
