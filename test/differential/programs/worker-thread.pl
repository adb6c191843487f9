% A goal runs in another thread.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='ask(_)'
%! alike: ask(X)
nat(0).
nat(s(N)) :- nat(N).
ask(X) :-
    thread_self(Me),
    thread_create(( nat(N), N = s(_), thread_send_message(Me, got(N)) ), Id),
    thread_join(Id, _), thread_get_message(got(X)).
