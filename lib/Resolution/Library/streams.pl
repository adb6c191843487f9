% Output. The standard streams are one, and there are no others.

with_output_to(Sink, Goal) :-
    (   nonvar(Sink), Sink =.. [Kind, Result], memberchk(Kind, [atom, string, codes, chars])
    ->  '$captured'(text, Goal, Text), '$text_as'(Kind, Text, Result)
    ;   '$refuse'('this kind of output')
    ).

'$captured'(Where, Goal, Text) :-
    '$capture'(Where),
    (   catch(Goal, Ball, true)
    ->  '$release'(Text), ( var(Ball) -> true ; throw(Ball) )
    ;   '$release'(Text), fail
    ).

'$text_as'(atom, Text, Atom) :- atom_string(Found, Text), Atom = Found.
'$text_as'(string, Text, Text).
'$text_as'(codes, Text, Codes) :- string_codes(Text, Codes).
'$text_as'(chars, Text, Chars) :- string_chars(Text, Chars).

'$to'(Stream, Goal) :-
    (   ( Stream == user_output ; Stream == user_error )
    ->  '$captured'(real, system:Goal, real)
    ;   Stream == current_output
    ->  system:Goal
    ;   '$refuse'('writing to this stream')
    ).

current_output(current_output).
flush_output.
flush_output(Stream) :- '$to'(Stream, true).
nl(Stream) :- '$to'(Stream, nl).
write(Stream, Term) :- '$to'(Stream, write(Term)).
writeln(Stream, Term) :- '$to'(Stream, writeln(Term)).
writeq(Stream, Term) :- '$to'(Stream, writeq(Term)).
print(Stream, Term) :- '$to'(Stream, print(Term)).
write_term(Stream, Term, Options) :- '$to'(Stream, write_term(Term, Options)).
tab(Stream, Count) :- '$to'(Stream, tab(Count)).
put_char(Stream, Char) :- '$to'(Stream, put_char(Char)).
format(Sink, Template, Arguments) :-
    (   compound(Sink)
    ->  with_output_to(Sink, system:format(Template, Arguments))
    ;   '$to'(Sink, format(Template, Arguments))
    ).

tab(Expression) :- Count is Expression, '$integer'(Count), ( Count > 0 -> format('~*c', [Count, 32]) ; true ).
put_char(Char) :- ( integer(Char) -> Code = Char ; char_code(Char, Code) ), format('~c', [Code]).

write_canonical(Term) :-
    ( ground(Term) -> true ; '$refuse'('writing variables in this way') ),
    '$write_canonical'(Term).

% The message is shown as a term, unless it is a format.
print_message(Kind, Message) :-
    (   memberchk(Kind-Prefix, [error-'ERROR: ', warning-'Warning: '])
    ->  ( Message = format(Template, Arguments) -> true ; Template = '~q', Arguments = [Message] ),
        format(user_error, '~N~w', [Prefix]), format(user_error, Template, Arguments), nl(user_error)
    ;   true
    ).
