/*  swipl tools/knowledge/survey.pl > tools/knowledge/directory.pl

    Asks the running SWI-Prolog what it defines. Libraries are read and not
    loaded, so none of their code runs.
*/
:- use_module(library(prolog_xref)).
:- use_module(library(prolog_source)).
:- initialization(main, main).
:- multifile user:message_hook/3.

% Some libraries need syntax that only their dependencies supply.
user:message_hook(_, Kind, _) :-
    memberchk(Kind, [warning, error]).

main(_) :-
    findall(Fact, fact(Fact), Facts),
    sort(Facts, Sorted),
    current_prolog_flag(version_data, swi(Major, Minor, Patch, _)),
    format("% What SWI-Prolog ~w.~w.~w defines. Written by tools/knowledge/survey.pl.~n",
           [Major, Minor, Patch]),
    forall(legend(Line), format("%~w~n", [Line])),
    forall(member(Fact, Sorted),
           write_term(Fact, [quoted(true), ignore_ops(true), spacing(next_argument),
                             fullstop(true), nl(true)])).

legend('').
legend(' defines(Home, Name, Arity, Reached, Takes)').
legend('     Reached is iso, system, autoload or import. Takes is data, transparent,').
legend('     or meta(Specifiers) from a meta_predicate declaration.').
legend(' evaluable(Name, Arity)   an arithmetic function').
legend(' hook(Name, Arity)        SWI-Prolog calls this in a module of the user\'s').
legend(' library(Home)            a file under library/').
legend(' rewrites(Home)           it may expand clauses or goals that are not its own').
legend('').

fact(defines(system, Name, Arity, Reached, Takes)) :-
    current_predicate(Name, system:Head),
    \+ sub_atom(Name, 0, _, _, $),
    functor(Head, _, Arity),
    (   predicate_property(system:Head, iso)
    ->  Reached = iso
    ;   Reached = system
    ),
    (   predicate_property(system:Head, meta_predicate(Declaration))
    ->  specifiers(Declaration, Takes)
    ;   predicate_property(system:Head, transparent)
    ->  Takes = transparent
    ;   Takes = data
    ).
fact(evaluable(Name, Arity)) :-
    current_arithmetic_function(Head),
    functor(Head, Name, Arity).
fact(hook(Name, Arity)) :-
    current_predicate(Name, user:Head),
    predicate_property(user:Head, multifile),
    functor(Head, _, Arity).
fact(hook(Name, Arity)) :-
    absolute_file_name(swi(boot), Boot, [file_type(directory)]),
    directory_member(Boot, File, [extensions([pl])]),
    terms_of(File, Terms),
    calls_back(Terms, Name, Arity).
fact(Fact) :-
    library_file(Home, File),
    terms_of(File, Terms),
    findall(Export, exported(File, Export), Exports),
    library_fact(Home, File, Terms, Exports, Fact).

specifiers(Declaration, meta(Specifiers)) :-
    Declaration =.. [_|Specifiers].

%!  library_file(-Home, -File) is nondet.
%   library(Home) loads File.
library_file(Home, File) :-
    absolute_file_name(library(.), Folder, [file_type(directory), solutions(all)]),
    current_prolog_flag(home, Root),
    sub_atom(Folder, 0, _, _, Root),
    directory_member(Folder, File, [recursive(true), extensions([pl])]),
    directory_file_path(Folder, Relative, File),
    file_name_extension(Home, _, Relative),
    \+ sub_atom(Home, _, _, 0, 'INDEX').

terms_of(File, Terms) :-
    setup_call_cleanup(prolog_open_source(File, In),
                       read_terms(In, Terms),
                       prolog_close_source(In)).

read_terms(In, Terms) :-
    (   catch(read_term(In, Term, []), error(syntax_error(_), _), fail)
    ->  (   Term == end_of_file
        ->  Terms = []
        ;   Terms = [Term|Rest],
            read_terms(In, Rest)
        )
    ;   read_terms(In, Terms)
    ).

exported(File, Name/Arity) :-
    catch(xref_public_list(File, File, [exports(Exports), silent(true)]), _, fail),
    member(Export, Exports),
    (   Export = Name//Written
    ->  Arity is Written+2
    ;   Export = Name/Arity
    ),
    atom(Name).

library_fact(Home, _, _, _, library(Home)).
library_fact(Home, File, Terms, Exports, defines(Home, Name, Arity, Reached, Takes)) :-
    member(Name/Arity, Exports),
    (   '$find_library'(user, Name, Arity, _, Stem),
        file_name_extension(Stem, pl, File)
    ->  Reached = autoload
    ;   Reached = import
    ),
    takes(Terms, Name, Arity, Takes).
library_fact(_, _, Terms, _, hook(Name, Arity)) :-
    calls_back(Terms, Name, Arity).
library_fact(Home, _, Terms, Exports, rewrites(Home)) :-
    member(Term, Terms),
    (   Term = (Head :- _)
    ->  true
    ;   Head = Term
    ),
    subsumes_term(_:_, Head),
    Head = _:Hook,
    compound(Hook),
    compound_name_arguments(Hook, Kind, [Pattern|_]),
    expands_others(Kind, Pattern, Exports).

takes(Terms, Name, Arity, Takes) :-
    (   declared(Terms, meta_predicate, Declaration),
        functor(Declaration, Name, Arity)
    ->  specifiers(Declaration, Takes)
    ;   declared(Terms, module_transparent, Name/Arity)
    ->  Takes = transparent
    ;   Takes = data
    ).

declared(Terms, Kind, Declaration) :-
    Directive =.. [Kind, All],
    member((:- Directive), Terms),
    (   is_list(All)
    ->  member(Declaration, All)
    ;   comma_list(All, List),
        member(Declaration, List)
    ).

expands_others(term_expansion, Pattern, _) :-
    \+ subsumes_term((:- _), Pattern),
    Pattern \== end_of_file,
    Pattern \== begin_of_file.
expands_others(goal_expansion, Pattern, Exports) :-
    \+ (   callable(Pattern),
           functor(Pattern, Name, Arity),
           memberchk(Name/Arity, Exports)
       ).

%!  calls_back(+Terms, -Name, -Arity) is nondet.
%   A clause calls Name/Arity, or asks whether it exists, in `user` or in a
%   module that it does not know.
calls_back(Terms, Name, Arity) :-
    member((_ :- Body), Terms),
    goal_of(Body, Goal),
    callback(Goal, Module, Name, Arity),
    (   var(Module)
    ;   Module == user
    ),
    atom(Name),
    \+ sub_atom(Name, 0, _, _, $),
    \+ current_predicate(system:Name/Arity).

goal_of(Body, Goal) :-
    callable(Body),
    (   Body \= _:_,
        functor(Body, Name, Arity, _),
        current_predicate(system:Name/Arity),
        predicate_property(system:Body, meta_predicate(Declaration)),
        arg(Index, Declaration, 0)
    *-> arg(Index, Body, Inner),
        goal_of(Inner, Goal)
    ;   Goal = Body
    ).

callback(Module:Goal, Module, Name, Arity) :-
    callable(Goal),
    functor(Goal, Name, Arity, _).
callback(current_predicate(Indicator), Module, Name, Arity) :-
    member(Form-Extra, [ ((Module:Name)/Written)-0, (Module:(Name/Written))-0,
                         ((Module:Name)//Written)-2, (Module:(Name//Written))-2
                       ]),
    subsumes_term(Form, Indicator),
    Form = Indicator,
    integer(Written),
    Arity is Written+Extra.
