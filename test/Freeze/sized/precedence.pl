% Five levels, a right-associative and a prefix operator, and common prefixes.
% RUN: %compare
%! fixed: phrase(or(T), [a,&,b,'|',c]) ==> [phrase(or(or(and(a,b),c)), [a,&,b,'|',c])]
%! fixed: phrase(or(T), [a,^,b,^,c,<,~,a]) ==> [phrase(or(pow(a,pow(b,c))<not(a)), [a,^,b,^,c,<,~,a])]
%! fixed: phrase(or(_), [a,<,b,<,c]) ==> []
%! same: phrase(or(or(a,b)), _)
%! holds: nested(3000, Ts, []), findall(T, phrase(or(T), Ts), [_])
%! holds: nested(3000, Ts, [+]), \+ phrase(or(_), Ts)
or(or(A,B)) --> or(A), ['|'], and(B).
or(A) --> and(A).
and(and(A,B)) --> and(A), [&], cmp(B).
and(A) --> cmp(A).
cmp(A<B) --> sum(A), [<], sum(B).
cmp(A) --> sum(A).
sum(A+B) --> sum(A), [+], pow(B).
sum(A) --> pow(A).
pow(pow(A,B)) --> unary(A), [^], pow(B).
pow(A) --> unary(A).
unary(not(A)) --> [~], unary(A).
unary(group(A)) --> ['('], or(A), [')'].
unary(a) --> [a].
unary(b) --> [b].
unary(c) --> [c].

nested(0, [a|S], S) :- !.
nested(N, ['('|S0], S) :- M is N-1, nested(M, S0, [')'|S]).
