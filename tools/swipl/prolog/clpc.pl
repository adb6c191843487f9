:- module(clpc_loader, [clpc/1]).
:- autoload(library(filesex), [make_directory_path/1]).
:- autoload(library(process), [process_create/3, process_wait/2]).

/** <module> Load a file through clpc

A file that has this directive before its first clause is loaded in its
compiled form:

    :- use_module(library(clpc)).

If that cannot be done, a warning says why, and the file loads as written. The
flag `clpc_options` holds a list of options for the compiler. The flag
`clpc_cache` names the folder in which results are kept, or is `false`.
*/

:- create_prolog_flag(clpc_options, [], [type(term), keep(true)]).
:- (   (   getenv('XDG_CACHE_HOME', Caches),
           is_absolute_file_name(Caches)
       ;   getenv('HOME', Home),
           atom_concat(Home, '/.cache', Caches)
       )
   ->  atom_concat(Caches, '/clpc', Folder)
   ;   Folder = false
   ),
   create_prolog_flag(clpc_cache, Folder, [type(term), keep(true)]).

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
            tmp_file(clpc, Scratch),
            catch(load_through(File, Scratch), clpc(Why),
                  print_message(warning, clpc(Why))),
            quietly(delete_file(Scratch)))
    ;   true
    ).

quietly(Goal) :-
    ignore(catch(Goal, error(_, _), true)).

load_through(File, Scratch) :-
    prolog_load_context(stream, Source),
    prolog_load_context(module, Module),
    compiled(File, Scratch, Compiled),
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

%   Compiled is a file of the cache, or else Scratch. An entry of the cache is
%   entry(Inputs, Said), and its result is named by the contents of those inputs.

compiled(File, Scratch, Compiled) :-
    compiler(Compiler),
    options(Options),
    size_file(Compiler, Size),
    time_file(Compiler, Time),
    Job = job(File, Options, Compiler, Size, Time),
    (   catch(cached(Job, Compiled, Said), error(_, _), fail)
    ->  true
    ;   Compiled = Scratch,
        get_time(Start),
        compile(Job, Scratch, Inputs, Said),
        quietly(store(Job, Scratch, entry(Inputs, Said), Start))
    ),
    format(user_error, '~s', [Said]).

options(Options) :-
    current_prolog_flag(clpc_options, Given),
    (   exists_source(library(clpc_runtime_1)),
        atomic_list_concat(Given, ' ', Line),
        \+ sub_atom(Line, _, _, _, '-runtime=')
    ->  Options = ['--runtime=library'|Given]
    ;   Options = Given
    ).

cached(Job, Compiled, Said) :-
    entry_path(Job, Path),
    setup_call_cleanup(open(Path, read, In, [encoding(utf8)]),
                       read_term(In, entry(Inputs, Said), [double_quotes(string)]),
                       close(In)),
    result_path(Job, Inputs, Compiled),
    exists_file(Compiled).

%   A new compiler takes over the entry of the old one, and removes its result.

entry_path(job(File, Options, _, _, _), Path) :-
    current_prolog_flag(clpc_cache, Folder),
    Folder \== false,
    variant_sha1(File-Options, Name),
    atomic_list_concat([Folder, /, Name, '/entry'], Path).

result_path(Job, Inputs, Path) :-
    entry_path(Job, Entry),
    contents(Inputs, Texts),
    variant_sha1(Job-Inputs-Texts, Name),
    atomic_list_concat([Entry, -, Name, '.pl'], Path).

contents([], []).
contents([File|Files], [Bytes|Texts]) :-
    setup_call_cleanup(open(File, read, In, [type(binary)]), read_string(In, _, Bytes), close(In)),
    contents(Files, Texts).

store(Job, Compiled, Entry, Start) :-
    Entry = entry(Inputs, _),
    result_path(Job, Inputs, Result),
    % An input that was saved meanwhile may not be what the compiler read.
    forall(member(Input, Inputs), ( time_file(Input, Saved), Saved < Start )),
    entry_path(Job, Path),
    file_directory_name(Path, Folder),
    make_directory_path(Folder),
    directory_files(Folder, Names),
    forall(( member(Name, Names), sub_atom(Name, _, _, 0, '.pl') ),
           ( atomic_list_concat([Folder, /, Name], Old), quietly(delete_file(Old)) )),
    contents([Compiled], [Bytes]),
    replace(Result, octet, '~s', [Bytes]),
    replace(Path, utf8, '~k.~n', [Entry]).

%   Another process never sees half a file.

replace(Path, Encoding, Format, Arguments) :-
    current_prolog_flag(pid, Process),
    format(atom(Draft), '~w.~w', [Path, Process]),
    setup_call_cleanup(open(Draft, write, Out, [encoding(Encoding)]),
                       format(Out, Format, Arguments),
                       close(Out)),
    rename_file(Draft, Path).

compile(job(File, Options, Compiler, _, _), Compiled, Inputs, Said) :-
    tmp_file(clpc, List),
    process_create(Compiler,
                   [file(File), '-o', file(Compiled), '--list-inputs', file(List)|Options],
                   [stdin(null), stderr(pipe(Errors)), process(Process)]),
    set_stream(Errors, encoding(utf8)),
    call_cleanup(read_string(Errors, _, Said), close(Errors)),
    process_wait(Process, Status),
    (   Status \== exit(0)
    ->  throw(clpc(failed(Said)))
    ;   setup_call_cleanup(open(List, read, In, [encoding(utf8)]),
                           read_string(In, _, Lines),
                           ( close(In), delete_file(List) )),
        split_string(Lines, "\n", "\n", Inputs)
    ).

%   The compiler that was installed with this library, or else any on the path.

compiler(Compiler) :-
    module_property(clpc_loader, file(Library)),
    file_directory_name(Library, Folder),
    (   (   atom_concat(Folder, '/../../../../../bin/clpc', Spec)
        ;   Spec = path(clpc)
        ),
        absolute_file_name(Spec, Compiler, [access(execute), file_errors(fail)])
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
