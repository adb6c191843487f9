% library(arithmetic) turns is/2 into calls.
% RUN: %alike --passes=freeze
%! alike: once((size(L, K), L = [a]))
% RUN: clpc --passes=freeze --report=- %s -o /dev/null | FileCheck %s
% CHECK: "name":"stuck","arity":{{[0-9]}},"always_terminates":false
:- use_module(library(arithmetic)).
:- arithmetic_function(twice/1).
:- arithmetic_function(spin/1).

twice(X, Y) :- Y is 2*X.
spin(X, Y) :- repeat, Y is random(X), Y > 0, !.

len([], 0).
len([_|T], N) :- len(T, M), N is M+1.

size(L, K) :- len(L, N), K is twice(N).
stuck(X) :- X is spin(1).
