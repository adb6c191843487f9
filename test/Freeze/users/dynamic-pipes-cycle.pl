% Flow through pipes that are asserted at run time, with closed valves under
% negation; one return pipe makes it overflow.
% RUN: %compare
%! distinct: plumb, feeds(tank,X) ==> [(plumb,feeds(tank,boiler)),(plumb,feeds(tank,radiator)),(plumb,feeds(tank,tank)),(plumb,feeds(tank,tap))]
%! distinct: plumb, dry(X) ==> [(plumb,dry([hose]))]
%! distinct: plumb, feeds(tap,X) ==> [(plumb,feeds(tap,tap))]
:- dynamic pipe/2, shut/1.

plumb :-
    retractall(pipe(_, _)),
    retractall(shut(_)),
    forall(member(A-B, [tank-boiler, boiler-radiator, radiator-tank, boiler-tap, tank-hose]),
           assertz(pipe(A, B))),
    assertz(shut(hose)).

feeds(Part, Part).
feeds(From, To) :-
    pipe(From, Next),
    \+ shut(Next),
    feeds(Next, To).

dry(Parts) :-
    findall(Part, ( pipe(_, Part), \+ feeds(tank, Part) ), Parts).
