% Compatible plugs as one dynamic predicate that holds both the facts and a
% transitive rule; it overflows after the facts.
% RUN: %compare
%! distinct: adapts(mini,X) ==> [adapts(mini,jack),adapts(mini,phono)]
%! distinct: adapts(phono,mini) ==> []
%! distinct: once(adapts(mini,jack)) ==> [once(adapts(mini,jack))]
:- dynamic adapts/2.

adapts(mini, jack).
adapts(jack, phono).
adapts(From, To) :-
    adapts(From, Middle),
    adapts(Middle, To).

bought(From, To) :-
    asserta(adapts(From, To)).
