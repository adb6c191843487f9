% A rule whose terminals are a partial list is a clause like any other.
% RUN: %compare
%! same: phrase(value(name([x])), Ts)
%! same: phrase(value(sum(one, name([y]))), Ts)
%! same: phrase(value(V), [$, z])
value(name(Codes)) --> !, { Codes = [_] }, [$|Codes].
value(one) --> [1].
value(sum(A, B)) --> value(A), [+], value(B).
