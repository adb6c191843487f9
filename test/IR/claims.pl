% Every line of claims.pl holds of SWI-Prolog, on generated arguments. So do the
% clauses of lists.pl.
% RUN: rm -rf %t && mkdir %t && cd %t
% RUN: %swipl -p support=%support %s -- %lib/IR 100 < /dev/null
:- use_module(support(arguments)).
:- use_module(library(clpfd), []).
:- use_module(library(clpq), []).
:- use_module(library(clpr), []).
:- use_module(library(dcg/basics), []).
:- use_module(library(dcg/high_order), []).
:- use_module(library(dif)).
:- use_module(library(solution_sequences)).
:- initialization(main, main).
:- multifile user:message_hook/3.

user:message_hook(_, _, _) :-
    nb_current(trying, true).

main([Folder, CountText]) :-
    atom_number(CountText, Count),
    set_random(seed(1)),
    directory_file_path(Folder, 'claims.pl', Claims),
    directory_file_path(Folder, 'lists.pl', Models),
    read_file_to_terms(Claims, Facts, []),
    read_file_to_terms(Models, Clauses, []),
    forall(member(Clause, Clauses), assertz(model:Clause)),
    findall(Fault, distinct(Head, fault(Facts, Clauses, Count, Head, Fault)), Faults),
    forall(member(Fault, Faults), ( print(Fault), nl )),
    flag(successes, Successes, Successes),
    Successes > 2500,
    Faults == [].

fault(Facts, _, Count, Name/Arity, Fault) :-
    member(Fact, Facts),
    claim(Fact, Kind, Module:Head, Ends, Notes),
    functor(Head, Name, Arity),
    (   unmarked_goal(Module:Head, Fault)
    ;   \+ would_disturb(Name),
        between(1, Count, _),
        trial(Head, Call),
        breach(Kind, Head, Ends, Notes, Module:Call, Broken),
        Fault = Broken-Call
    ).
fault(_, Clauses, Count, Name/Arity, model_differs-Call) :-
    setof(Name/Arity, modelled(Clauses, Name, Arity), Names),
    member(Name/Arity, Names),
    functor(Skeleton, Name, Arity),
    (   memberchk(Name, [maplist, foldl])
    ->  arg(1, Skeleton, picks)
    ;   true
    ),
    between(1, Count, _),
    random_call(Skeleton, Call),
    \+ model_agrees(Call).

claim(Fact, Kind, Module:Head, Ends, Notes) :-
    Fact =.. [Kind, Qualified, Ends|Rest],
    memberchk(Kind, [pure, test, effect]),
    ( Rest = [Notes] -> true ; Notes = [] ),
    (   Qualified = 'dcg/basics':Head
    ->  Module = dcg_basics
    ;   Qualified = 'dcg/high_order':Head
    ->  Module = dcg_high_order
    ;   Qualified = Module:Head
    ->  true
    ;   Module:Head = user:Qualified
    ).

% These would end or derail this very test. Only their declarations are checked.
would_disturb(Name) :-
    memberchk(Name, [ halt, initialization, set_prolog_flag, op, close, see, seen, tell, told,
                      set_input, set_output, abolish, listing, garbage_collect, tab, time,
                      assertion
                    ]).

% SWI-Prolog's own declaration knows of no goal that the claim lacks.
unmarked_goal(Module:Head, unmarked_goal-Head) :-
    predicate_property(Module:Head, meta_predicate(Declaration)),
    compound(Head),
    arg(Index, Declaration, Specifier),
    ( integer(Specifier) ; Specifier == (^) ; Specifier == (//) ),
    arg(Index, Head, Mode),
    \+ code(Mode, _).

code(goal, Goal) :- random_member(Goal, [true, fail, picks(_)]).
code(quantified, picks(_)).
code(closure(_), picks).
code(grammar, picks).

picks(a).
picks(b).
picks(X, X).
picks(<, _, _).
picks(_, _, X, X).
picks(_, _, _, _, _).
picks(_, _, _, _, _, _).
picks(_, _, _, _, _, _, _).

% The samples `a`, `f(_)` and so on are also goals, which nothing may call.
a :- throw(called).
f(_) :- throw(called).
g(_, _) :- throw(called).

trial(Head, Call) :-
    Head =.. [Name|Modes],
    maplist([Mode, Argument]>>ignore(code(Mode, Argument)), Modes, Arguments),
    Skeleton =.. [Name|Arguments],
    random_call(Skeleton, Call).

%!  outcome(:Goal, -Outcome, -Output) is det.
%   Outcome is hangs, raises(Error), or answers(List).
outcome(Goal, Outcome, Output) :-
    nb_setval(trying, true),
    with_output_to(string(Output),
                   catch(call_with_inference_limit(findall(Goal, limit(120, Goal), Answers), 30_000, Result),
                         Error, true)),
    nb_setval(trying, false),
    (   nonvar(Error)
    ->  Outcome = raises(Error)
    ;   ( Result == inference_limit_exceeded ; length(Answers, 120) )
    ->  Outcome = hangs
    ;   Outcome = answers(Answers)
    ).

breach(Kind, Head, Ends, Notes, Goal, Broken) :-
    % A large number, or every character or flag, is work that is finite and yet too much.
    \+ ( sub_term(Part, Goal), number(Part), Part > 1000 ),
    \+ ( member(Name, [char_type, code_type, current_prolog_flag]), Goal =.. [:, _, Call], Call =.. [Name, Free, _], var(Free) ),
    \+ ( Goal = dcg_basics:Call, functor(Call, nonblank, 3), arg(2, Call, Input), \+ ground(Input) ),
    retractall([_|_]),
    copy_term(Goal, Before),
    outcome(Goal, Outcome, Output),
    (   Goal \=@= Before,
        Broken = changes_terms
    ;   Kind \== effect,
        Output \== "",
        Broken = writes
    ;   Outcome == raises(called),
        Broken = calls_its_data
    ;   Outcome = raises(_),
        memberchk(total, Notes),
        Broken = raises
    ;   Outcome == hangs,
        should_end(Ends, Goal),
        Broken = hangs
    ;   Outcome = answers(Answers),
        member(_:Answer, Answers),
        flag(successes, Count, Count+1),
        flawed(Head, Notes, Answer, Broken)
    ;   ( memberchk(role(skips), Notes) ; memberchk(role(consumes), Notes) ),
        Outcome = answers(Answers),
        \+ steadfast(Goal, Answers),
        Broken = looks_ahead
    ;   memberchk(timing(Timing), Notes),
        mistimed(Timing, Goal, Outcome),
        Broken = Timing
    ;   Kind == pure,
        Outcome = answers(Answers),
        \+ commutes(Goal, Answers),
        Broken = depends_on_order
    ).

mistimed(raises, _, Outcome) :-
    Outcome \= raises(_).
mistimed(Timing, Goal, answers([Answer|_])) :-
    memberchk(Timing, [lasts, checks]),
    Answer \=@= Goal.
mistimed(lasts, Goal, answers([_|_])) :-
    term_variables(Goal, Variables),
    maplist([Variable]>>random_member(Variable, [0, a, []]), Variables),
    \+ call(Goal).
mistimed(guarded, Goal, answers([])) :-
    % It must not fail for want of an argument that a later goal would give it.
    copy_term(Goal, Instance),
    term_variables(Instance, Variables),
    maplist([Variable]>>random_member(Variable, [1, a, [a]]), Variables),
    outcome(Instance, answers([_|_]), _),
    \+ ( sub_term(Part, Instance), ( number(Part) ; string(Part) ; is_list(Part) ) ).

should_end(always, _).
should_end(if_ground(Indices), _:Call) :-
    forall(member(Index, Indices), ( arg(Index, Call, Argument), ground(Argument) )).
should_end(if_list(Indices), _:Call) :-
    flatten([Indices], Choices),
    member(Index, Choices),
    arg(Index, Call, List),
    is_list(List).

flawed(Head, _, Answer, does_not_leave(Mode)) :-
    compound(Head),
    arg(Index, Head, Mode),
    memberchk(Mode-Test, [ground-ground, atomic-atomic, integer-integer, list-is_list]),
    arg(Index, Answer, Argument),
    \+ call(Test, Argument).
flawed(_, Notes, Answer, leaves_no_suffix) :-
    member(Role-Taken, [skips-_, consumes-[_|_]]),
    memberchk(role(Role), Notes),
    Answer =.. Parts,
    append(_, [Input, Left], Parts),
    acyclic_term(Input),
    '$skip_list'(Length, Input, _),
    \+ ( between(0, Length, Count), length(Taken, Count), append(Taken, Rest, Input), Rest == Left ).
flawed(_, Notes, Answer, lengths_differ) :-
    memberchk(alike(Indices), Notes),
    \+ ( maplist(length_at(Answer), Indices, Lengths), sort(Lengths, [_]) ).
flawed(_, Notes, Answer, makes_up_variables) :-
    memberchk(made_of(Indices), Notes),
    foldl(argument_at(Answer), Indices, Sources, []),
    \+ \+ ( numbervars(Sources, 0, _), \+ ground(Answer) ).
flawed(_, Notes, Answer, constrains) :-
    \+ memberchk(constrains, Notes),
    term_attvars(Answer, [_|_]).

argument_at(Call, Index, [Argument|Rest], Rest) :-
    arg(Index, Call, Argument).

length_at(Call, Index, Length) :-
    arg(Index, Call, List),
    proper_length(List, Length).

% Binding a variable after the call gives no answer that binding it before
% refuses, and loses none, unless there is an error.
commutes(Goal, Answers) :-
    term_variables(Goal, Variables),
    (   Variables = [_|_]
    ->  random_member(Variable, Variables),
        random_member(Value, [0, 1, 2, a, []]),
        \+ ( Variable = Value,
             outcome(Goal, answers(Early), _),
             catch(findall(Goal, member(Goal, Answers), Late), _, fail),
             \+ same_length(Early, Late)
           )
    ;   true
    ).

steadfast(Module:Call, Answers) :-
    Call =.. Parts,
    once(append(Front, [Last], Parts)),
    append(Front, [Free], Open),
    General =.. Open,
    outcome(( Module:General, Free = Last ), Late, _),
    \+ ( Late = answers(Found), \+ same_length(Found, Answers) ).

modelled(Clauses, Name, Arity) :-
    member(Clause, Clauses),
    ( Clause = (Head :- _) -> true ; Head = Clause ),
    functor(Head, Name, Arity),
    \+ sub_atom(Name, 0, _, _, $).

% Within its domain a model has the same first answers. Outside it, the real
% predicate ends.
model_agrees(Call) :-
    outcome(limit(8, Call), Real, _),
    (   \+ \+ ( model:'$domain'((Call :- Test)), \+ Test )
    ->  Real \== hangs
    ;   outcome(limit(8, model:Call), Modelled, _),
        (   Real = answers(Expected)
        ->  Modelled = answers(Found),
            maplist(same_answer, Expected, Found)
        ;   Real =@= Modelled
        )
    ).

same_answer(limit(_, Real), limit(_, model:Modelled)) :-
    Real =@= Modelled.
