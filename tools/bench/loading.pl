/*  swipl loading.pl -- FILE

    Loads FILE, and prints the kinds of its warnings and errors, its exports and
    its predicates.
*/
:- module(loading, []).
:- initialization(main, main).
:- multifile user:message_hook/3.

user:message_hook(Message, Kind, _) :-
    memberchk(Kind, [warning, error]),
    (   Message = error(Formal, _)
    ->  functor(Formal, Name, _)
    ;   functor(Message, Name, _)
    ),
    format(user_output, "~w ~q~n", [Kind, Name]).

main :-
    current_prolog_flag(argv, [File]),
    catch(load_files(user:File, [if(not_loaded)]), Error, print_message(error, Error)),
    forall(( source_file_property(File, module(Module)),
             module_property(Module, exports(Exports)),
             '$member'(Export, Exports)
           ),
           format("exports ~q~n", [Export])),
    forall(( source_file(Owner:Head, File),
             functor(Head, Name, Arity),
             % These depend on how variables are written, and on where includes
             % and comments stand.
             \+ sub_atom(Name, 0, _, _, '__aux'),
             \+ memberchk(Name, ['$included', '$mode', '$pldoc'])
           ),
           format("defines ~q~n", [Owner:Name/Arity])).
