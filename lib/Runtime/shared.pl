:- module(clpc_runtime_1, []).

/** <module> The support code of files that were compiled with --runtime=library

Such a file has only its tables, in a module of its own. The directive
clpc_runtime_1(Module, Parts) gives that module the code which reads them.
*/

:- multifile system:term_expansion/2.

system:term_expansion((:- clpc_runtime_1(Module, Parts)), Terms) :-
    \+ current_prolog_flag(xref, true),
    findall(Term, clpc_runtime_1:linked(Module, Parts, Term), Terms).

linked(Module, _, (:- set_module(Module:base(system)))).
linked(Module, _, (Module:home(Home) :- context_module(Home))).
linked(Module, Parts, Term) :-
    (   lacks_built_ins,
        Part = documented
    ;   part_of(Parts, Part)
    ),
    code(Part, Module, Codes),
    part_of(Codes, Code),
    placed(Code, Module, Term).
linked(Module, Parts, Term) :-
    memberchk(wait, Parts),
    expanded(residual_goals(Module:waiting_goals), Term).

expanded(Directive, Term) :-
    expand_term((:- Directive), Terms),
    (   is_list(Terms)
    ->  part_of(Terms, Term)
    ;   Term = Terms
    ).

part_of([Part|_], Part).
part_of([_|Parts], Part) :-
    part_of(Parts, Part).

code(Part, Module, Terms) :-
    source(Part, Source),
    atomic_list_concat(Pieces, clpc_runtime, Source),
    atomic_list_concat(Pieces, Module, Text),
    setup_call_cleanup(open_string(Text, In), read_all(In, Terms), close(In)).

read_all(In, Terms) :-
    read_term(In, Term, [module(system)]),
    (   Term == end_of_file
    ->  Terms = []
    ;   Terms = [Term|Others],
        read_all(In, Others)
    ).

% A table that gets no row must fail, and one that does may get more here.
placed((:- dynamic(Tables)), Module, (:- discontiguous(Module:Tables))) :-
    !.
placed((:- table(Name)), Module, Term) :-
    !,
    expanded(table(Module:Name), Term).
placed(Clause, Module, Module:Clause).

%!  lacks_built_ins is semidet.
%!  source(?Part, ?Text) is nondet.
%   The compiler writes these.
