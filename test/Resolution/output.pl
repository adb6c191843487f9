% clpi writes what SWI-Prolog writes, or says that it cannot.
% RUN: %swipl -p support=%support %s -- %t.pl
:- encoding(utf8).
:- use_module(support(twins)).
:- initialization(main, main).

main([File]) :-
    set_random(seed(1)),
    findall(Goal, goal(Goal), Goals),
    twins(File, [(:- op(700, xfx, likes)), (:- op(200, xf, +++)), (:- op(900, fy, maybe))], Goals, 30).

goal(format(Template, Arguments)) :-
    member(Template-Arguments,
           [ "~d~n"-[1+1], "~d ~a"-[3, b], "~~n~n"-[], "~s~w"-[`hi`, [a]], "~w"-hello, "~w ~w"-[a], "~w"-[a, b],
             "~i~w"-[a, b], "~*c"-[3, 0'x], "~3c"-[955], "~c"-[a], "~c"-[-1], "a~Nb~N~Nc~2n"-[], "~8|abc"-[], "~ta~8|b"-[],
             "~ta~t~8|b"-[], "~`-t~30|"-[], "~w~t~10+~w~t~10+|"-[a, b], "~t~w~6+~t~2f~8+"-[abc, 1.5],
             "~w~3|~w~3+|"-[abcdef, g], "~t~t~t~w~9|"-[é], "a\tb~t~12|c"-[], "ab~|~tc~+d"-[], "~`*t~w~`.t~11|"-[ab],
             "x~ny~t~4+z"-[], "~p and ~q"-['A b', 'A b'], `~a`-[x], '~a'-["s"], "~ta~t~tb~10|"-[], "~*|x"-[4]
           ]).
goal(format(Template, [Value])) :-
    member(Template, ["~a", "~d", "~2d", "~D", "~2D", "~I", "~f", "~0f", "~2f", "~e", "~3g", "~8r", "~16R", "~s"]),
    member(Value, [0, 7, -5, 1234567, 123456789012345678901234567890, 2.5, -0.004, 0.125, 1.0e22, 2r3, abc, "str", `ab`,
                   [], f(x), 1+2]).
goal(Goal) :-
    member(Goal,
           [ writeln([1, 'A b', "s"|t]), tab(2), tab(1+1), tab(-1), put_char(a), put_char(ab), nl(user_output),
             format(atom(_), "~w~t~5|~w", [a, b]), format(codes(_), "~w", [ab]), format(string(_), "~d", [x]),
             with_output_to(chars(_), ( write(a), with_output_to(atom(_), write(b)), write(c) )),
             with_output_to(atom(_), ( write(a), fail )), with_output_to(atom(_), ( write(a), throw(b) )),
             with_output_to(atom(_), ( current_output(S), format(S, "~w", [a]), S = _, throw(c) )),
             with_output_to(atom(_), member(_, [a, b])), with_output_to(atom(_), write(user_output, a)),
             ( write(abc), format("~t~w~6|", [x]) ), ( write(abc), format(user_output, "~N~w", [x]) ),
             write_term(['A'+'$VAR'(1), {a}], [quoted(true)]), write_term([1+2, {a}], [ignore_ops(true)]),
             write_term('$VAR'(1), [numbervars(true)]), write_term('\e', [quoted(true)]),
             ( op(700, xfx, is_a), write(is_a(a, b)) )
           ]).
goal(Goal) :-
    between(1, 4000, _),
    random_member(Name, [write, writeq, writeq, print, write_canonical]),
    random_between(0, 3, Depth),
    term(Depth, Term),
    Goal =.. [Name, Term].

term(Depth, Term) :-
    (   ( Depth =:= 0 ; maybe(0.2) )
    ->  random_member(Term, [ a, b, 'A', 'a b', [], '[]', {}, 1, -1, 2.5, -0.0, 1.0e-7, 1.0e22, 1r3, "s", "a\"\n", +, -, *, mod,
                              dynamic, \+, ',', '|', ;, !, '', 'it\'s', '\e', '\\', é, 'É', '.', '$VAR'(1), '$VAR'(27), '$VAR'('X'),
                              '$VAR'(x), f()
                            ])
    ;   succ(Less, Depth),
        term(Less, A),
        term(Less, B),
        random_member(Term, [ f(A, B), [A, B], [A|B], A+B, A-B, A*B, A^B, A=B, (A, B), (A :- B), (A -> B), (A ; B), '|'(A, B),
                              A:B, A is B, A mod B, -A, +A, \A, \+ A, {A}, 'B c'(A), (:- A), dynamic(A), likes(A, B), +++(A),
                              maybe(A), -(A, B, A), {}(A, B)
                            ])
    ).
