% Text that passes through a list of steps.
sample(Lines) :-
    findall(Codes,
            ( between(1, 60, I), format(codes(Codes), "  Line ~d: The Quick, Brown Fox!", [I]) ),
            Lines).

run(Lines, Cleaned) :- maplist(clean, Lines, Cleaned).

clean(Line, Cleaned) :- through([trim, maplist(lower), include(kept), maplist(rotate(13))], Line, Cleaned).

through([], Value, Value).
through([Step|Steps], Value0, Value) :- call(Step, Value0, Value1), through(Steps, Value1, Value).

trim([0' |Codes], Trimmed) :- !, trim(Codes, Trimmed).
trim(Codes, Codes).

lower(Code, Lower) :- ( Code >= 0'A, Code =< 0'Z -> Lower is Code+32 ; Lower = Code ).

kept(Code) :- ( is_letter(Code) -> true ; Code =:= 32 ).

is_letter(Code) :- Code >= 0'a, Code =< 0'z.

rotate(By, Code, Rotated) :-
    ( is_letter(Code) -> Rotated is (Code-0'a+By) mod 26+0'a ; Rotated = Code ).
