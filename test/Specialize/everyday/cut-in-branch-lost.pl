% The clause cuts and fails, so the next does not run.
% RUN: %alike --passes=specialize --goal='allowed(guest,A)'
%! alike: allowed(guest,delete)
allowed(User, Action) :- dangerous(Action), ( User == guest -> !, fail ; true ).
allowed(_, Action) :- action(Action).
dangerous(delete).
dangerous(format).
action(read).
action(delete).
