% A choice point decides when the clean-up runs.
% RUN: %alike --passes=specialize --goal='p(X)'
%! alike: p(X)
p(X) :- setup_call_cleanup(writeln(open), q(X), writeln(close)), writeln(X).
q(1). q(X) :- r(X), X = 3.
r(2).
