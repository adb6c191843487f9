/*  swipl differential.pl -- FIRST LAST QUERIES FOLDER

    For each seed from FIRST to LAST, makes a random program and up to QUERIES
    distinct random queries. A query that ends as written must do just the same
    after each pass: answers, order, constraints, output and error. Each YES of
    the prover is tried on the queries, and each NO is replayed. Odd seeds
    split the program into two modules.

    A program that shows a difference is shrunk and printed.
*/
:- use_module(running).
:- use_module('random-programs', [run_tool/4]).
:- use_module('ordinary-programs').
:- use_module(library(clpfd), [op(_, _, _)]).
% Autoloading must not be cut short by a limit on inferences.
:- use_module(library(aggregate)).
:- use_module(library(apply)).
:- use_module(library(dif)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module(library(solution_sequences)).
:- use_module(library(terms)).
:- use_module(library(time)).
:- use_module(library(when)).
:- use_module(library(yall)).
:- initialization(main, main).

main([FirstText, LastText, CountText, Folder]) :-
    maplist(atom_number, [FirstText, LastText, CountText], [First, Last, Count]),
    make_directory_path(Folder),
    working_directory(_, Folder),
    aggregate_all(count, ( between(First, Last, Seed), \+ seed_holds(Seed, Count) ), Faults),
    maplist(tally, [queries, comparisons, yes, no], Counts),
    format("queries=~w comparisons=~w yes=~w no=~w ", Counts),
    format("differences=~w~n", [Faults]),
    Faults =:= 0.

tally(Name, Count) :-
    flag(Name, Count, Count).

note(Name) :-
    flag(Name, Count, Count+1).

new_name(Stem, Name) :-
    flag(names, Count, Count+1),
    atom_concat(Stem, Count, Name).

seed_holds(Seed, Count) :-
    set_random(seed(Seed)),
    ordinary_program(Clauses),
    findall(Query, distinct(Query, ( between(1, Count, _), ordinary_query(Query) )), Queries),
    Layout is Seed mod 2,
    findall(Goal, ( top(Name), partly_known(Name, Goal), ( Layout =:= 0 -> true ; is_upper(Goal) ) ), Goals),
    Passes = [freeze, 'rescue,freeze', loopcheck, specialize, specialize(Goals), prove],
    (   difference(Layout, Clauses, Queries, Passes, Pass-Query-_)
    ->  shrink(Layout, Clauses, Query, Pass, Small),
        ignore(difference(Layout, Small, [Query], [Pass], _-_-Report)),
        format("~n% seed ~w: ~q~n% ~q~n% ~W~n",
               [Seed, Pass, Query, Report, [quoted(true), max_depth(25)]]),
        maplist(portray_clause, Small),
        flush_output,
        fail
    ;   true
    ).

% Specialising for a goal with known arguments exercises evaluation.
partly_known(Name, Goal) :-
    (   maybe(0.6)
    ->  functor(Goal, Name, 3)
    ;   repeat,
        ordinary_query(Query),
        !,
        arg(1, Query, First),
        Goal =.. [Name, First, _, _]
    ).

%!  difference(+Layout, +Clauses, +Queries, +Passes, -Fault) is semidet.
difference(Layout, Clauses, Queries, Passes, Pass-Query-Report) :-
    new_name(old, Old),
    write_project(Layout, Old, Clauses),
    % Where a loop copies a growing term, few inferences take long. Such a
    % program is passed over.
    catch(with_program(Old, Module,
                       call_with_time_limit(20, maplist(behaviour(Module, 4000), Queries, Behaviours))),
          time_limit_exceeded, fail),
    pairs_keys_values(Pairs, Queries, Behaviours),
    forall(( member(_-Seen, Pairs), is_comparable(Seen) ), note(queries)),
    member(Pass, Passes),
    fault(Pass, Layout, Clauses, Pairs, Query, Report),
    !.

% An instantiation error may give way to answers.
is_comparable(ended(_, _, End)) :-
    End \== raised(instantiation_error).

fault(prove, _, Clauses, Pairs, Query, Report) :-
    !,
    new_name(proved, Folder),
    write_project(0, Folder, Clauses),
    directory_file_path(Folder, 'main.pl', Main),
    findall(Class, ( top(Name), member(Modes, [[i, o, o], [i, i, o], [o, o, i]]), Class =.. [Name|Modes] ), Classes),
    maplist(goal_option, Classes, Options),
    run_tool(clpc, ['--prove', Main|Options], Text, _),
    split_string(Text, "\n", "", Lines),
    findall(Verdict, verdict(Lines, Verdict), Verdicts),
    (   pairs_keys_values(Judged, Classes, Verdicts)
    ->  with_program(Folder, Module,
                     findall(Q-R, false_verdict(Judged, Pairs, Module, Q, R), [Query-Report|_]))
    ;   Pairs = [Query-_|_],
        Report = no_verdicts
    ).
fault(Pass, Layout, Clauses, Pairs, Query, Report) :-
    new_name(source, Source),
    write_project(Layout, Source, Clauses),
    (   compile(Pass, Source, Compiled)
    ->  with_program(Compiled, Module, findall(Q-R, once(changed(Pass, Pairs, Module, Q, R)), Found)),
        Found = [Query-Report]
    ;   Pairs = [Query-_|_],
        Report = not_compiled
    ).

changed(Pass, Pairs, Module, Query, was(Before)-is(After)) :-
    member(Query-Before, Pairs),
    is_comparable(Before),
    (   Pass = specialize(Goals)
    ->  once(( member(Goal, Goals), subsumes_term(Goal, Query) ))
    ;   true
    ),
    note(comparisons),
    behaviour(Module, 2_000_000, Query, After),
    After \=@= Before.

compile(specialize(Goals), Folder, Folder) :-
    !,
    maplist(goal_option, Goals, Options),
    directory_file_path(Folder, 'main.pl', Main),
    directory_file_path(Folder, 'new.pl', New),
    run_tool(clpc, ['--verify-each', '--passes=specialize', Main, '-o', New|Options], _, 0),
    rename_file(New, Main).
compile(Pass, Folder, Compiled) :-
    atom_concat(Folder, '.out', Compiled),
    directory_file_path(Folder, 'main.pl', Main),
    format(atom(Passes), "--passes=~w", [Pass]),
    run_tool(clpc, ['--verify-each', Passes, Main, '--output-dir', Compiled], _, 0),
    delete_directory_and_contents(Folder).

goal_option(Goal, Option) :-
    format(atom(Option), "--goal=~q", [Goal]).

verdict(Lines, Verdict) :-
    append(_, [Word|Rest], Lines),
    (   Word == "NO"
    ->  Rest = [_, _, Text|_],
        term_string(Witness, Text),
        Verdict = no(Witness)
    ;   Word == "YES"
    ->  Verdict = yes
    ;   Word == "MAYBE",
        Verdict = maybe
    ).

false_verdict(Judged, _, Module, Witness, ends_though_no(Seen)) :-
    member(_-no(Witness), Judged),
    note(no),
    behaviour(Module, 20_000, Witness, Seen),
    Seen = ended(_, _, _).
false_verdict(Judged, Pairs, Module, Query, hangs_though_yes(Class)) :-
    member(Class-yes, Judged),
    note(yes),
    member(Query-hangs, Pairs),
    Class =.. [Name|Modes],
    Query =.. [Name|Arguments],
    maplist(fits, Modes, Arguments),
    catch(call_with_inference_limit(\+ ( with_output_to(string(_), forall(finitely(Module:Query), true)), fail ),
                                    30_000_000, inference_limit_exceeded),
          _, fail).

% A proof may take the query's numbers to be integers. A search that branches
% while it counts [a] down from 97 ends, but not in any time that we have.
fits(o, _).
fits(i, Term) :-
    ground(Term),
    \+ ( sub_term(Part, Term), float(Part) ),
    \+ ( Term = [Character], atom(Character), atom_length(Character, 1) ).

finitely(Goal) :-
    setup_call_cleanup(set_prolog_flag(occurs_check, true), Goal, set_prolog_flag(occurs_check, false)).

%!  behaviour(+Module, +Inferences, +Query, -Behaviour) is det.
%   Behaviour is hangs, or ended(Answers, Output, End). A search that needs a
%   cyclic term is promised nothing, and is `cyclic`.
behaviour(Module, Inferences, Query, Behaviour) :-
    retractall(Module:seen(_)),
    assertz(Module:seen(a)),
    with_output_to(string(Output),
                   call_with_inference_limit(findall(Event, event(Module:Query, Event), Events),
                                             Inferences, Result)),
    (   Result == inference_limit_exceeded
    ->  Behaviour = hangs
    ;   cyclic_term(Events)
    ->  Behaviour = cyclic
    ;   append(Answers, [raised(Error)], Events)
    ->  (   Error = resource_error(_)
        ->  Behaviour = hangs
        ;   Behaviour = ended(Answers, Output, raised(Error))
        )
    ;   Behaviour = ended(Events, Output, exhausted)
    ).

event(Module:Query, Event) :-
    catch(( Module:Query, answer(Query, Event) ), Ball, raised(Ball, Event)).

answer(Query, Answer-Count) :-
    copy_term_nat(Query, Answer),
    term_variables(Query, Variables),
    include(attvar, Variables, Constrained),
    length(Constrained, Count).

raised(Ball, _) :-
    ( Ball == inference_limit_exceeded ; Ball == time_limit_exceeded ),
    throw(Ball).
raised(Ball, raised(Bare)) :-
    (   Ball = error(Formal, _)
    ->  true
    ;   Formal = Ball
    ),
    % How far a partial culprit had been bound is up to the library's clauses.
    (   Formal = type_error(Type, Culprit),
        \+ ground(Culprit)
    ->  Copy = type_error(Type, partial)
    ;   copy_term_nat(Formal, Copy)
    ),
    (   acyclic_term(Copy)
    ->  mapsubterms(unqualified, Copy, Bare)
    ;   Bare = Copy
    ).

unqualified(Term, Inner) :-
    nonvar(Term),
    Term = _:Inner.

% With layout 1, the tables and p0 and p1 go into a module of their own.
write_project(Layout, Folder, Clauses) :-
    make_directory_path(Folder),
    (   Layout =:= 0
    ->  write_file(Folder, 'main.pl', Clauses)
    ;   partition(is_upper, Clauses, Upper, Lower),
        include(subsumes_term((:- use_module(_))), Clauses, Imports),
        findall(Name/Arity, ( member(Clause, Lower), defines(Clause, Name/Arity) ), Defined),
        sort([seen/1|Defined], Exports),
        atom_concat(base_, Folder, Base),
        write_file(Folder, 'base.pl', [(:- module(Base, Exports))|Lower]),
        append([(:- use_module(base))|Imports], Upper, Main),
        write_file(Folder, 'main.pl', Main)
    ).

is_upper(Clause) :-
    defines(Clause, Name/3),
    memberchk(Name, [p2, p3]).

defines((:- _), _) :- !, fail.
defines((Head --> _), Name/Arity) :- !, functor(Head, Name, Written), Arity is Written+2.
defines((Head :- _), Name/Arity) :- !, functor(Head, Name, Arity).
defines(Head, Name/Arity) :- functor(Head, Name, Arity).

write_file(Folder, Name, Clauses) :-
    directory_file_path(Folder, Name, File),
    setup_call_cleanup(open(File, write, Out),
                       forall(member(Clause, Clauses),
                              \+ \+ ( numbervars(Clause, 0, _),
                                      write_term(Out, Clause,
                                                 [quoted(true), numbervars(true), fullstop(true), nl(true)])
                                    )),
                       close(Out)).

%!  with_program(+Folder, -Module, :Goal) is semidet.
%   Loads the project in Folder for Goal, and then removes it.
with_program(Folder, Module, Goal) :-
    new_name(main, Module),
    directory_file_path(Folder, 'main.pl', Main),
    setup_call_cleanup(load_quietly(Module, Main),
                       once(Goal),
                       ( unload_file(Main), delete_directory_and_contents(Folder) )).

%!  shrink(+Layout, +Clauses, +Query, +Pass, -Small) is det.
shrink(Layout, Clauses, Query, Pass, Small) :-
    (   smaller(Clauses, Fewer),
        difference(Layout, Fewer, [Query], [Pass], _)
    ->  shrink(Layout, Fewer, Query, Pass, Small)
    ;   Small = Clauses
    ).

is_for(Name, Clause) :-
    defines(Clause, Name).

smaller(Clauses, Fewer) :-
    setof(Name, Clause^( member(Clause, Clauses), defines(Clause, Name) ), Names),
    member(Name, Names),
    Name \== seen/1,
    (   Name = Top/3,
        top(Top)
    ->  Stub =.. [Top, _, _, _],
        Kept = [Stub]
    ;   Kept = []
    ),
    partition(is_for(Name), Clauses, Gone, Others),
    Gone \=@= Kept,
    append(Others, Kept, Fewer).
smaller(Clauses, Fewer) :-
    select((Head :- Body), Clauses, (Head :- Shorter), Fewer),
    comma_list(Body, Goals),
    select(_, Goals, [First|Rest]),
    comma_list(Shorter, [First|Rest]).
