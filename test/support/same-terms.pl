/*  swipl same-terms.pl -- A B

    Succeeds if the two files read as the same terms.
*/
:- use_module(library(prolog_source)).
:- initialization(main, main).

main([A, B]) :-
    terms_of(A, As),
    terms_of(B, Bs),
    As = [_|_],
    maplist(agree, As, Bs).

agree(A, B) :-
    (   A =@= B
    ->  true
    ;   format("~k~nbecame~n~k~n", [A, B]),
        fail
    ).

terms_of(File, Terms) :-
    current_prolog_flag(double_quotes, Quotes),
    setup_call_cleanup(prolog_open_source(File, In), read_all(In, Terms),
                       prolog_close_source(In)),
    set_prolog_flag(double_quotes, Quotes).

read_all(In, Terms) :-
    prolog_read_source_term(In, Term, _, [syntax_errors(error)]),
    (   Term == end_of_file
    ->  Terms = []
    ;   Terms = [Term|Rest],
        read_all(In, Rest)
    ).
