/*  Enumerating instead of waiting. */

%!  call_controlled(+Goal) is nondet.
%   No step is free, or a deep answer could come before a shallow one.
call_controlled(Goal) :-
    solve([call(Goal, new)], 0, Stuck),
    enumerate(Stuck, 0).
