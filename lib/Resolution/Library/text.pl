% Atoms and strings.

atom_concat(A, B, Whole) :- '$concat'(atom, A, B, Whole).
string_concat(A, B, Whole) :- '$concat'(string, A, B, Whole).
'$concat'(Kind, A, B, Whole) :-
    '$atomic_or_free'(A), '$atomic_or_free'(B), '$atomic_or_free'(Whole),
    (   nonvar(A), nonvar(B)
    ->  '$join'(Kind, [A, B], '', Whole)
    ;   nonvar(B)
    ->  '$sub_text'(Kind, Whole, Length, _, 0, B), '$sub_text'(Kind, Whole, 0, Length, _, A)
    ;   '$sub_text'(Kind, Whole, 0, Length, _, A), '$sub_text'(Kind, Whole, Length, _, 0, B)
    ).
'$atomic_or_free'(X) :- ( compound(X) -> '$wrong'(X, atomic) ; X == [] -> '$wrong'(X, atom) ; true ).

sub_atom(Whole, Before, Length, After, Part) :- '$sub_text'(atom, Whole, Before, Length, After, Part).
sub_string(Whole, Before, Length, After, Part) :- '$sub_text'(string, Whole, Before, Length, After, Part).

'$sub_text'(Kind, Whole, Before, Length, After, Part) :-
    ( ( compound(Whole) ; compound(Part) ; Whole == [] ; Part == [] ) -> '$refuse'('such text') ; true ),
    '$string'(Whole, Text), string_length(Text, Size),
    '$natural_or_free'(Before), '$natural_or_free'(Length), '$natural_or_free'(After),
    (   nonvar(Part)
    ->  '$string'(Part, Piece), string_length(Piece, Length),
        ( var(Before), var(After) -> '$places'(Text, Piece, Starts), '$start'(Starts, Before) ; true ),
        '$span'(Size, Before, Length, After),
        '$piece'(string, Text, Before, Length, Piece)
    ;   '$span'(Size, Before, Length, After),
        '$piece'(Kind, Text, Before, Length, Part)
    ).
'$natural_or_free'(N) :- ( var(N) -> true ; '$natural'(N) ).
'$start'([First|Later], Start) :- ( Later == [] -> Start = First ; Start = First ; '$start'(Later, Start) ).

'$span'(Size, Before, Length, After) :-
    (   nonvar(Before) -> true
    ;   nonvar(Length), nonvar(After) -> Before is Size-Length-After, Before >= 0
    ;   between(0, Size, Before)
    ),
    Rest is Size-Before,
    (   nonvar(Length) -> true
    ;   nonvar(After) -> Length is Rest-After, Length >= 0
    ;   between(0, Rest, Length)
    ),
    After is Rest-Length, After >= 0.

atomic_list_concat(Parts, Whole) :- '$join'(atom, Parts, '', Whole).
atomic_list_concat(Parts, Separator, Whole) :-
    (   ground(Parts)
    ->  '$join'(atom, Parts, Separator, Whole)
    ;   '$split'(Whole, Separator, Parts)
    ).
concat_atom(Parts, Whole) :- atomic_list_concat(Parts, Whole).
concat_atom(Parts, Separator, Whole) :- atomic_list_concat(Parts, Separator, Whole).
atomics_to_string(Parts, Whole) :- '$join'(string, Parts, '', Whole).

text_to_string(Text, String) :- ( number(Text) -> '$wrong'(Text, text) ; '$string'(Text, String) ).

string_code(Index, Text, Code) :-
    text_to_string(Text, String),
    ( var(Index) -> true ; '$natural'(Index), Index > 0, Before is Index-1 ),
    sub_string(String, Before, 1, _, Char), Index is Before+1, string_codes(Char, [Code]).

term_to_atom(Term, Atom) :-
    ( var(Atom) -> '$term_text'(Term, Text), atom_string(Atom, Text) ; '$term_text'(Term, Atom) ).
term_string(Term, String) :- '$term_text'(Term, String).

normalize_space(Sink, Text) :-
    split_string(Text, " \t\n\r\v\f", "", Pieces),
    exclude(==(""), Pieces, Words),
    '$join'(string, Words, ' ', Normal),
    format(Sink, '~w', [Normal]).

char_type(Char, Type) :- '$typed'(char, Char, Type).
code_type(Code, Type) :- '$typed'(code, Code, Type).
'$typed'(Kind, Char, Type) :-
    (   nonvar(Char), nonvar(Type)
    ->  '$ctype'(Kind, Char, Type)
    ;   ground(Type), '$inverse'(Type, Other, Inverse, Code)
    ->  '$ctype'(code, Other, Inverse), ( Kind == code -> Char = Code ; char_code(Char, Code) )
    ;   ground(Type), Type = digit(Weight), integer(Weight)
    ->  between(0, 9, Weight), Code is 0'0+Weight, ( Kind == code -> Char = Code ; char_code(Char, Code) )
    ;   '$refuse'('enumerating characters')
    ).
'$inverse'(upper(Lower), Lower, lower(Code), Code).
'$inverse'(lower(Upper), Upper, upper(Code), Code).
'$inverse'(to_lower(Given), Given, to_upper(Code), Code).
'$inverse'(to_upper(Given), Given, to_lower(Code), Code).
