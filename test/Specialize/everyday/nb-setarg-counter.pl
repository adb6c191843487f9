% A term is changed in place.
% RUN: %alike --passes=specialize --goal='count(L,N)'
%! alike: count([a,b,c],N)
count(L, N) :- State = count(0),
    ( member(_, L), arg(1, State, A), B is A+1, nb_setarg(1, State, B), fail ; arg(1, State, N) ).
