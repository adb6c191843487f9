/*  Loading programs side by side, and running goals that may hang. */
:- module(running,
          [ load_quietly/2, load_cleanly/2, outcome/2, outcome/3, definite/2,
            same_multiset/2, covers/2, load_apart/3, with_occurs_check/2
          ]).
:- meta_predicate outcome(:, -), outcome(:, +, -), definite(:, -),
                  with_occurs_check(+, 0).
:- dynamic quiet/0, complained/0.
:- multifile user:message_hook/3.

user:message_hook(_, Kind, _) :-
    memberchk(Kind, [warning, error]),
    (   quiet
    ->  true
    ;   assertz(complained),
        fail
    ).

load_quietly(Module, File) :-
    setup_call_cleanup(assertz(quiet), Module:load_files(File, []), retractall(quiet)).

%!  load_cleanly(+Module, +File) is semidet.
%   Fails if there is a warning or an error.
load_cleanly(Module, File) :-
    retractall(complained),
    Module:load_files(File, []),
    \+ complained.

%!  outcome(:Goal, +Inferences, -Outcome) is det.
%   Outcome is hangs, raises(Error), or answers(List) of Answer-WaitingGoals.
outcome(Goal, Outcome) :-
    Goal = Module:_,
    (   Module == original
    ->  outcome(Goal, 100_000, Outcome)
    ;   outcome(Goal, 20_000_000, Outcome)
    ).

outcome(Goal, Inferences, Outcome) :-
    catch(call_with_inference_limit(findall(A, answer(Goal, A), As), Inferences, Result),
          Error, true),
    (   nonvar(Error)
    ->  ( Error = error(Formal, _) -> Found = raises(Formal) ; Found = raises(Error) )
    ;   Result == inference_limit_exceeded
    ->  Found = hangs
    ;   Found = answers(As)
    ),
    Outcome = Found.

answer(Module:Goal, Answer-Waiting) :-
    call_residue_vars(Module:Goal, Variables),
    copy_term(Goal-Variables, Answer-_, Qualified),
    maplist(unqualified, Qualified, Waiting).

unqualified(Qualified, Goal) :-
    strip_module(Qualified, _, Goal).

%!  definite(:Goal, -Answers) is semidet.
%   Goal ends, and none of its Answers is conditional.
definite(Goal, Answers) :-
    outcome(Goal, answers(Pairs)),
    pairs_keys_values(Pairs, Answers, Waiting),
    maplist(==([]), Waiting).

same_multiset(As, Bs) :-
    canonical(As, Sorted),
    canonical(Bs, Sorted).

%!  covers(+Found, +Wanted) is semidet.
%   Each of Wanted is an instance of one of Found.
covers(Found, Wanted) :-
    forall(member(Answer, Wanted), ( member(General, Found), subsumes_term(General, Answer) )).

canonical(Terms, Sorted) :-
    findall(Term, (member(Term, Terms), numbervars(Term, 0, _)), Numbered),
    msort(Numbered, Sorted).

%!  load_apart(+File, +Key, -Module) is det.
%   Loads the present text of File into a module of its own.
load_apart(File, Key, Module) :-
    term_to_atom(Key, Module),
    setup_call_cleanup(( open(File, read, In), assertz(quiet) ),
                       Module:load_files(Module, [stream(In)]),
                       ( close(In), retractall(quiet) )).

with_occurs_check(Value, Goal) :-
    setup_call_cleanup(set_prolog_flag(occurs_check, Value), once(Goal),
                       set_prolog_flag(occurs_check, false)).
