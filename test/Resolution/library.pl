% Each predicate, on arguments of the right kinds and of wrong ones, does in
% clpi what it does in SWI-Prolog, or clpi says that it cannot run it.
% RUN: %swipl -p support=%support %s -- %t.pl
:- encoding(utf8).
:- use_module(support(twins)).
:- initialization(main, main).

main([File]) :-
    set_random(seed(1)),
    findall(Goal, goal(Goal), Goals),
    twins(File,
          [ (:- use_module(library(dcg/basics))), (:- use_module(library(dcg/high_order))),
            (small(X) :- integer(X), X < 3), (by_size(Order, A, B) :- atom_length(A, M), atom_length(B, N), compare(Order, M, N)),
            (edit(Key, T0, T) :- ( del_assoc(Key, T0, _, T) -> true ; put_assoc(Key, T0, v, T) )),
            age(ann, 7), age(bob, 9), age(cy, 7)
          ],
          Goals, 240).

goal(Goal) :-
    signature(Signature),
    Signature =.. [Name|Kinds],
    findall(Goal, ( between(1, 60, _), maplist(argument, Kinds, Arguments), Goal =.. [Name|Arguments] ), Goals),
    distinct(Goal, member(Goal, Goals)).
goal(char_type(Char, Type)) :- values(char, Chars), member(Char, Chars), values(type, Types), member(Type, Types).
goal(split_string(Text, ", ", Pad, _)) :-
    between(0, 5, Length), length(Chars, Length), maplist([C]>>member(C, [a, ' ', ',', -]), Chars), string_chars(Text, Chars),
    member(Pad, [" ", " -"]).
goal(foldl(edit, Keys, t, _)) :- between(1, 100, N), findall(K, ( between(1, N, _), random_between(1, 30, K) ), Keys).
goal(list_to_assoc(Pairs, _)) :- between(0, 12, N), findall(K-v, between(1, N, K), Pairs).
goal(_ is Expression) :-
    member(Name/Arity,
           [ (+)/2, (-)/2, (*)/2, (/)/2, (//)/2, (mod)/2, (rem)/2, (div)/2, (**)/2, (^)/2, min/2, max/2, gcd/2, lcm/2, (rdiv)/2,
             atan2/2, (>>)/2, (<<)/2, (/\)/2, (-)/1, abs/1, sign/1, sqrt/1, log/1, log10/1, exp/1, asin/1, acos/1, acosh/1,
             tanh/1, ceil/1, round/1, truncate/1, float/1, float_integer_part/1, float_fractional_part/1, msb/1, numerator/1,
             rational/1
           ]),
    length(Operands, Arity),
    maplist([N]>>member(N, [0, 1, -1, 2, -7, 0.0, 1.0, -2.5, 2r3, "a", foo, _]), Operands),
    Expression =.. [Name|Operands].

argument(Kind, Value) :-
    (   Kind = one(Values) -> true
    ;   maybe(0.08) -> Values = [foo, 1, -1, f(x), "s", [], [a|b], 1.5]
    ;   values(Kind, Values)
    ),
    random_member(Value, Values).

values(out, [_]).
values(text, [_, _, abc, a, '', 'a b', 'Éa', "abc", "b", 12, -1.5, '12', "12", '0x1F', ' 7', '1e3']).
values(codes, [_, _, `abc`, `12`, ` 12`, `-1.5`, `1x`, [a, b, c], ['1', '2'], [], [_, _], [a|_], "abc"]).
values(number, [_, _, 12, -1.5, 1.0e-7, 123456789012345678901234567890]).
values(index, [_, _, 0, 1, 2, 3]).
values(char, [a, 'A', '7', ' ', '\n', '_', '.', 'é', 'É', 0'a, 0'Z, 0'9, _]).
values(item, [_, a, b, 1, 2]).
values(list, [[], [a], [a, b, a], [2, 1, 3], [1, 1.0, b], [b, [a, []], c]]).
values(numbers, [[], [1], [2, 1, 3], [1, 2.5, 1]]).
values(set, [[], [a], [1, a], [1, 2, b], [a, b]]).
values(pairs, [[], [a-1], [b-1, a-2], [a-1, a-2, b-1]]).
values(tree, [t, t(a, 1, -, t, t), t(b, 2, <, t(a, 1, -, t, t), t)]).
values(term, [_, a, 1, f(_, a), g(X, X), [a], "s", f()]).
values(type, [alpha, alnum, csym, csymf, digit, space, white, upper, lower, punct, graph, end_of_line, digit(_), digit(7),
              xdigit(_), upper(_), lower(_), upper(a), lower('A'), to_lower(_), to_upper(_), to_lower('A'), to_lower(a),
              to_upper(a), to_upper('A')]).

signature(Signature) :-
    member(Signature,
      [ atom_codes(text, codes), atom_chars(text, codes), number_codes(number, codes), number_chars(number, codes),
        name(text, codes), atom_string(text, text), string_to_atom(text, text), string_chars(text, codes),
        string_codes(text, codes), atom_length(text, index), string_length(text, index), atom_number(text, number),
        number_string(number, text), char_code(char, one([_, 97, 955, -1, a])), text_to_string(text, out),
        text_to_string(codes, out), atom_concat(text, text, text), string_concat(text, text, text),
        sub_atom(text, index, index, index, out), sub_atom(one([abcab]), index, index, index, one([ab, '', "b"])),
        sub_string(text, index, index, index, text), string_code(index, text, out), upcase_atom(text, out),
        string_lower(text, out), code_type(char, type),
        atomic_list_concat(one([[a, "b", 1], [], [_, _], _, [a, _], [f(x)]]), one([',', '', ", ", _]), one([_, _, 'a,b', 'a,b,1', ''])),
        atomic_list_concat(list, text),
        split_string(one(["/a//b/", " a, b ,,c ", "", "a", ", ,", " a  b "]), one(["", "/", ",", ", ", " "]), one(["", " ", "/", ", "]), out),
        term_to_atom(one([f('A', "s", [1]), 1+2]), out), term_to_atom(out, one(['f(X, Y, X)', '1 + 2.', ''])),
        term_string(out, one(["a+B", 'a b', 12])), normalize_space(one([atom(_), string(_)]), one(["  a  b\n", '', abc])),
        functor(term, item, index), arg(index, term, item), =..(term, one([_, [f, a], [1], [1, a], [], [f|_], [f(x)], a])),
        compound_name_arity(term, item, index), compound_name_arguments(term, item, one([_, [], [a]])),
        =@=(term, term), ?=(term, term), compare(one([_, <, x, 1]), term, term), numbervars(term, index, out),
        sub_term(out, term), length(one([_, [a], [a|_], a, [a|b]]), index), succ(index, index), plus(index, index, index),
        between(index, index, index), divmod(number, index, out, out),
        sort(index, one([@<, @>=, @>, =<, x]), one([[f(2, a), f(1, b), f(2, c)], [b, a, b], _]), out),
        predsort(one([by_size, compare]), one([[], [abc, a, bc, de, f], [b, a]]), out), msort(list, out), keysort(pairs, out),
        nth0(index, list, item), nth1(index, list, item), nth0(index, list, item, out), nth1(index, out, item, list),
        append(one([[[a], [b]], _, [a], foo]), out), memberchk(item, list), flatten(list, out), list_to_set(list, out),
        is_set(list), proper_length(list, out), intersection(list, list, out), union(list, list, out), subset(list, list),
        subtract(list, list, out), delete(list, item, out), selectchk(item, list, item, out), max_member(out, list),
        min_member(out, list), max_member(one([@>=]), out, list), min_member(one([@>=]), out, list), clumped(one([[a, a, b, a], []]), out), sum_list(numbers, out), max_list(numbers, out),
        min_list(list, out), numlist(index, index, out), permutation(list, out), last(list, out),
        include(one([small]), list, out), partition(one([compare(_), [X, O]>>compare(O, X, 2)]), numbers, out, out, out),
        convlist(one([[X, Y]>>(integer(X), Y is 2*X)]), list, out), scanl(one([plus]), numbers, one([0]), out),
        transpose_pairs(pairs, out), group_pairs_by_key(pairs, out), map_list_to_pairs(one([=]), list, out),
        ord_union(set, set, out), ord_union(set, set, out, out), ord_union(one([[], [[a], [1, b]]]), out),
        ord_subtract(set, set, out), ord_intersection(set, set, out), ord_symdiff(set, set, out), ord_subset(set, set),
        ord_disjoint(set, set), ord_memberchk(item, set), ord_add_element(set, item, out), ord_del_element(set, item, out),
        ord_selectchk(one([a, 1]), set, out), is_ordset(list),
        list_to_assoc(pairs, out), ord_list_to_assoc(pairs, out), get_assoc(item, tree, out), gen_assoc(item, tree, out),
        put_assoc(item, tree, item, out), assoc_to_keys(tree, out), max_assoc(tree, out, out), del_min_assoc(tree, out, out, out),
        del_max_assoc(tree, out, out, out), map_assoc(one([succ]), tree, out),
        must_be(one([integer, positive_integer, nonneg, atom, callable, var, ground, boolean, list, list(integer), pair,
                     oneof([a]), between(0, 1), list_or_partial_list]), term),
        must_be(one([list, list(integer), list(atom)]), codes), must_be(one([nonneg, positive_integer, between(1, 2), between(1.0, 2.0)]), index),
        option(one([a(_), b(1), c(_)]), one([[], [a(1), b(2), b(1)], [c=3]])),
        option(one([a(_), b(1), c(_)]), one([[], [a(1), b(2), b(1)], [c=3]]), item),
        aggregate_all(one([count, sum(N), max(N), min(N), max(N, P), min(N, P), bag(P), set(N), r(count, max(N)), max(N-P), max(P)]),
                      one([age(P, N), fail, member(N-P, [1+1-a, 1.5-b])]), out),
        aggregate(one([count, sum(N), max(N, P), bag(P), r(count, min(N))]), one([age(P, N), P^age(P, N), fail]), out),
        aggregate_all(one([count, sum(N)]), one([N]), one([age(P, N)]), out),
        limit(one([0, 2, 5]), one([age(_, _)])), offset(one([0, 2]), one([age(_, _)])), call_nth(one([age(_, _)]), index),
        distinct(one([N, P]), one([age(P, N)])), order_by(one([[asc(N), desc(P)], [desc(N)]]), one([age(P, N)])),
        foreach(one([member(N, [1, 2]), fail]), one([member(N, _), dif(N, 3), P = N, N > 1])),
        phrase(one([ integer(_), number(_), float(_), blanks, digits(_), string_without(`, `, _), string(_), (whites, eol), nonblanks(_),
                     blanks_to_nl, xdigits(_), remainder(_), alpha_to_lower(_), sequence(digit, _),
                     sequence(integer, `,`, _), sequence(`1`, integer, `,`, [], _), optional(digit(_), []) ]),
               one([`12,3`, `1,2,`, `-1.5e3x`, `+7.`, `1e`, ` \n a`, ``, `Ab c`]), out),
        phrase(one([integer(12), number(1.5), atom(a), sequence(integer, `,`, [1, 2])]), out)
      ]).
