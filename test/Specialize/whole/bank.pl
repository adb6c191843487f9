% The database and exceptions under a fold, in a module.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: run([open(ann, 10), open(bo, 0), pay(ann, bo, 4), pay(ann, bo, 40), pay(cy, bo, 1)], Log), findall(A-B, balance(A, B), All)
%! alike: run([open(ann, 1), pay(ann, ann, x)], Log)
%! alike: run([shut(ann)], Log)
%! alike: run(foo, Log)
:- module(bank, [run/2, balance/2]).
:- dynamic balance/2.

run(Orders, Log) :- foldl(attempt, Orders, Log, []).

attempt(Order, [Order-Outcome|Log], Log) :-
    catch(( obey(Order), Outcome = done ), refused(Outcome), true).

obey(open(Name, Sum)) :- assertz(balance(Name, Sum)).
obey(pay(From, To, Sum)) :-
    ( balance(From, Has) -> true ; throw(refused(no_account(From))) ),
    ( Has >= Sum -> true ; throw(refused(short(Has))) ),
    Less is -Sum,
    maplist(adjust, [From, To], [Less, Sum]).

adjust(Name, By) :- retract(balance(Name, Old)), !, New is Old+By, assertz(balance(Name, New)).
