:- module(clpc_loader, [clpc/1]).
:- use_module(library(process)).

/** <module> Load a file through clpc

A file that has this directive before its first clause is compiled each time
that it is loaded:

    :- use_module(library(clpc)).

If that cannot be done, a warning says why, and the file loads as written. The
flag `clpc_options` holds a list of options for the compiler.
*/

:- create_prolog_flag(clpc_options, [], [type(term), keep(true)]).

%!  clpc(+Hint) is det.
%
%   Hints are for the compiler. A file that loads as written needs no more.

clpc(_).

is_request(Term) :-
    Term == (:- use_module(library(clpc))).

%   If the term being loaded is the directive, loads the compiled form of all
%   that follows it, and leaves nothing more to read in the source.

take_over :-
    (   prolog_load_context(file, File),
        exists_file(File),
        prolog_load_context(term_position, Position),
        with_source(File, In,
                    (   set_stream_position(In, Position),
                        read_term(In, Term, [syntax_errors(quiet)])
                    )),
        is_request(Term)
    ->  setup_call_cleanup(
            tmp_file(clpc, Compiled),
            catch(load_through(File, Compiled), clpc(Why),
                  print_message(warning, clpc(Why))),
            catch(delete_file(Compiled), error(_, _), true))
    ;   true
    ).

load_through(File, Compiled) :-
    prolog_load_context(stream, Source),
    prolog_load_context(module, Module),
    compile(File, Compiled),
    % In the same folder, so that relative paths mean the same.
    atom_concat(File, ' (compiled)', Name),
    with_source(Compiled, Rest,
                (   with_source(File, Start, skip_loaded(Start, Rest, Module)),
                    read_string(Source, _, _),
                    set_stream(Rest, file_name(Name)),
                    load_files(Module:Name, [stream(Rest)])
                )).

with_source(File, Stream, Goal) :-
    prolog_load_context(stream, Source),
    stream_property(Source, encoding(Encoding)),
    setup_call_cleanup(
        open(File, read, Stream, [encoding(Encoding), bom(true)]),
        (   (   peek_string(Stream, 2, "#!")
            ->  skip(Stream, 0'\n)
            ;   true
            ),
            once(Goal)
        ),
        close(Stream)).

%   The directives before ours have run, and must not run again.

skip_loaded(Original, Compiled, Module) :-
    read_term(Original, Term, [module(Module)]),
    (   is_request(Term)
    ->  true
    ;   subsumes_term((:- _), Term),
        Term \= (:- if(_)),
        read_term(Compiled, Copy, [module(Module)]),
        Copy =@= Term
    ->  skip_loaded(Original, Compiled, Module)
    ;   throw(clpc(too_late))
    ).

compile(File, Compiled) :-
    compiler(Compiler),
    current_prolog_flag(clpc_options, Options),
    process_create(Compiler, [file(File), '-o', file(Compiled)|Options],
                   [stdin(null), stderr(pipe(Errors)), process(Process)]),
    set_stream(Errors, encoding(utf8)),
    call_cleanup(read_string(Errors, _, Said), close(Errors)),
    process_wait(Process, Status),
    (   Status \== exit(0)
    ->  throw(clpc(failed(Said)))
    ;   format(user_error, '~s', [Said])
    ).

%   The compiler that was installed with this library, or else any on the path.

compiler(Compiler) :-
    module_property(clpc_loader, file(Library)),
    (   (   Spec = '../../../../../bin/clpc'
        ;   Spec = path(clpc)
        ),
        absolute_file_name(Spec, Compiler,
                           [relative_to(Library), access(execute), file_errors(fail)])
    ->  true
    ;   throw(clpc(missing))
    ).

:- multifile prolog:message//1.

prolog:message(clpc(Why)) -->
    [ 'This file is loaded as written, since ' ],
    reason(Why).

reason(missing) -->
    [ 'the program clpc is not on the path.' ].
reason(too_late) -->
    [ 'library(clpc) must come before the first clause, include/1 or if/1.' ].
reason(failed(Said)) -->
    [ 'clpc failed:', nl, '~s'-[Said] ].

% The first file to ask loads this library, and later ones meet the expansion.
:- initialization(take_over).

:- multifile system:term_expansion/2.

system:term_expansion(Term, [Term, (:- clpc_loader:take_over)]) :-
    is_request(Term),
    \+ current_prolog_flag(xref, true).
