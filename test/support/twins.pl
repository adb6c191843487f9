/*  Running the same goals, under the same driver, in SWI-Prolog and in clpi. */
:- module(twins, [twins/4, output/5]).
:- use_module(library(process)).

%!  twins(+File, +Clauses, +Goals, +MostRefused) is semidet.
%   Each of Goals has the same output, first answers and error in both, or
%   clpi says that it cannot run it. The goals share one database.
twins(File, Clauses, Goals, MostRefused) :-
    setup_call_cleanup(open(File, write, Out, [encoding(utf8)]),
                       write_cases(Out, Clauses, Goals),
                       close(Out)),
    output(swipl, ['--no-packs', '-f', none, '-g', 'run(1)', '-t', halt, File], stdout, Text, 0),
    reports(Text, Expected),
    same_length(Goals, Expected),
    interpreted(File, 1, Found),
    pairs_keys_values(Pairs, Expected, Found),
    pairs_keys_values(Cases, Goals, Pairs),
    partition([_-(_-refused(_))]>>true, Cases, Refused, Run),
    exclude([_-(Same-Same)]>>true, Run, Wrong),
    forall(member(Goal-(Right-Other), Wrong), format("~q~n    SWI ~s~n   clpi ~s~n", [Goal, Right, Other])),
    maplist(length, [Cases, Wrong, Refused], Counts),
    format("cases=~d wrong=~d refused=~d~n", Counts),
    Counts = [_, 0, Count],
    (   Count =< MostRefused
    ->  true
    ;   forall(member(Goal-(_-refused(Why)), Refused), format("~q: ~s~n", [Goal, Why])),
        fail
    ).

write_cases(Out, Clauses, Goals) :-
    format(Out, ":- encoding(utf8).~n:- style_check(-singleton).~n", []),
    forall(( member(Clause, Clauses) ; driver(Clause) ; nth1(N, Goals, Goal), Clause = case(N, Goal) ),
           format(Out, "~W .~n", [Clause, [quoted(true), ignore_ops(true)]])).

driver(( run(From) :- forall(( case(N, Goal), N >= From ), ( write('\n@@'), report(Goal) )) )).
driver(( report(Goal) :-
           catch(findall(Goal, limit(12, Goal), Shown), Ball,
                 ( Ball = error(syntax_error(_), _) -> Shown = syntax_error
                 ; Ball = error(Formal, _) -> Shown = raised(Formal) ; Shown = thrown(Ball) )),
           numbervars(Shown, 0, _),
           write(' ==> '), writeq(Shown) )).

interpreted(File, From, Reports) :-
    format(atom(Flag), "--goal=run(~d)", [From]),
    output(clpi, [File, Flag], stderr, Text, Status),
    reports(Text, Own),
    (   Status =:= 0
    ->  Reports = Own
    ;   once(append(Done, [Last], Own)),
        length(Own, Count),
        Next is From+Count,
        (   Status =:= 1,
            split_string(Last, "\n", "", Lines),
            member(Line, Lines),
            sub_string(Line, _, _, _, "not supported")
        ->  Verdict = refused(Line)
        ;   Verdict = Last
        ),
        append(Done, [Verdict|Later], Reports),
        interpreted(File, Next, Later)
    ).

reports(Text, Reports) :- atomic_list_concat([_|Reports], '\n@@', Text).

output(Program, Arguments, Stream, Text, Status) :-
    selectchk(Stream, [stdout, stderr], [Other]),
    Wanted =.. [Stream, pipe(Pipe)],
    Dropped =.. [Other, null],
    process_create(path(Program), Arguments,
                   [Wanted, Dropped, process(Process), environment(['LANG'='C.UTF-8', 'LC_ALL'='C.UTF-8'])]),
    set_stream(Pipe, encoding(utf8)),
    read_string(Pipe, _, Text),
    close(Pipe),
    process_wait(Process, exit(Status)).
