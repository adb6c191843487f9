% Mesnard, "Towards Automatic Control for CLP(X) Programs", section 7.

% RUN: %compare --passes=specialize --unfold=mesnard --generalize=msg --goal='p(7,9,Z)'
% RUN: %uncommented %t.pl | FileCheck %s --check-prefix=WHOLE
% WHOLE:     p(7, 9, 4).
% WHOLE-NOT: {{.}}

% RUN: %compare --passes=specialize --unfold=martens --generalize=msg --goal='p(7,9,Z)'
% RUN: %uncommented %t.pl | FileCheck %s --check-prefix=EARLY
% EARLY: p(7, 9, Z) :-
% EARLY: p__1(

% The constraints of six steps become one goal.
% RUN: clpc --passes=specialize --unfold=mesnard --generalize=msg --goal='above(X,Y,Z)' %s -o %t.pl
% RUN: %uncommented %t.pl | FileCheck %s --check-prefix=OPEN
% OPEN: above(X, Y, Z) :-
% OPEN-NEXT: {
% OPEN-NEXT: p__1(

% RUN: clpi %s --goal='p(7,9,Z)' --rule=delay | paste -sd';' | grep -x 'Z = 4'

%! gives: p(7, 9, Z) ==> [p(7, 9, 4)]
:- use_module(library(clpq)).
p(A, B, C) :- {A = 5, B = 5, C = 0}.
p(A, B, C) :- {X >= 0, Y >= 0, Z >= 0, A = X+2, B = 2*Y+1, C = Z+1, W = 2*X+3}, p(Y, W, Z).
above(X, Y, Z) :- {X >= 0, Y >= 0, A = X+7, B = Y+9}, p(A, B, Z).
