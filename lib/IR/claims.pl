/*  What clpc relies on in SWI-Prolog's predicates, one to a line.

    tools/knowledge/directory.pl says what exists. A predicate that has no line
    here may do anything.
    test/IR/claims.pl tries every line on generated arguments.

    pure(Head, Ends, Notes)      has the same answers wherever it stands
    test(Head, Ends, Notes)      depends on how far its arguments are bound
    effect(Head, Ends, Notes)    reads or changes the world

    None of these changes a term in place, or calls more than the goals that
    Head marks and the hooks. Notes may be left out. A Head that is not
    autoloaded names its library.

    After a success, each argument of Head is
        any, ground, atomic, integer, or list (a proper one).
    Or it is code:
        goal, closure(Missing), quantified (a goal under ^), grammar.

    Given that its goals end, a call ends
        always, if_list(Arguments) where one of those is a proper list,
        if_ground(Arguments) where all are ground, or for all we know never (unknown).

    Notes:
        role(Role)         the analyses treat it specially: see Builtin::Role
        total              it raises no error of its own
        keeps_goals        its goals are also data, run later, or are watched
                           for choice points, so they must stay as written
        formats(Argument)  the line holds only if that text has no ~@, and
                           no ~p where the program has portray/1
        constrains         it can leave a constraint on a variable
        alike(Arguments)   a success leaves them as lists of one length
        made_of(Arguments) all its arguments are ground once these are
        timing(Timing)     when else it may run: see Builtin::Timing
*/

% Control.
pure(true, always, [role(true), total]).
pure(fail, always, [role(fail), total]).
pure(false, always, [role(fail), total]).
test(!, always, [role(cut), total]).
test(repeat, unknown, [total]).
test(call(goal), always, [total]).
test(call(closure(1), any), always, [total]).
test(call(closure(2), any, any), always, [total]).
test(call(closure(3), any, any, any), always, [total]).
test(call(closure(4), any, any, any, any), always, [total]).
test(call(closure(5), any, any, any, any, any), always, [total]).
test(call(closure(6), any, any, any, any, any, any), always, [total]).
test(call(closure(7), any, any, any, any, any, any, any), always, [total]).
test(once(goal), always, [total]).
test(ignore(goal), always, [total]).
test(not(goal), always, [total]).
test(forall(goal, goal), always, [total]).
test(catch(goal, any, goal), always, [total]).
test(phrase(grammar, any), always).
test(phrase(grammar, any, any), always).
test(findall(any, goal, list), always).
test(findall(any, goal, any, any), always).
test(bagof(any, quantified, list), always).
test(setof(any, quantified, list), always).
test(aggregate_all(any, goal, any), always).
test(aggregate(any, quantified, any), always).
test(aggregate_all(any, any, goal, any), always).
test(aggregate(any, any, quantified, any), always).
test(foreach(goal, goal), always, [keeps_goals]).
test(group_by(any, any, goal, any), always, [keeps_goals]).
test(findnsols(any, any, goal, any), always).
test(limit(any, goal), always).
test(offset(any, goal), always).
test(order_by(any, goal), always).
test(call_nth(goal, any), always).
test(distinct(goal), always, [keeps_goals]).
test(distinct(any, goal), always).
effect(throw(any), always, [timing(raises)]).
effect(halt, always).
effect(halt(any), always).
effect(setup_call_cleanup(goal, goal, goal), always, [keeps_goals]).
effect(call_cleanup(goal, goal), always, [keeps_goals]).
effect(with_output_to(any, goal), always).
effect(time(goal), always).
effect(assertion(goal), always, [keeps_goals]).
effect(initialization(goal), unknown, [keeps_goals]).
effect(initialization(goal, any), unknown, [keeps_goals]).

% Unification and comparison.
pure(any = any, always, [role(unify), total]).
pure(dif(any, any), always, [role(dif), total, constrains]).
test(unify_with_occurs_check(any, any), always, [role(unify), total]).
test(any == any, always, [role(identical), total, timing(lasts)]).
test(any \= any, always, [total, timing(lasts)]).
test(any \== any, always, [total, timing(checks)]).
test(any @< any, always, [total, timing(checks)]).
test(any @> any, always, [total, timing(checks)]).
test(any @=< any, always, [total, timing(checks)]).
test(any @>= any, always, [total, timing(checks)]).
test(any =@= any, always, [total]).
test(any \=@= any, always, [total]).
test(?=(any, any), always, [total, timing(lasts)]).
test(compare(atomic, any, any), always).
test(subsumes_term(any, any), always, [total]).
test(freeze(any, goal), unknown, [keeps_goals, constrains]).
test(when(any, goal), unknown, [keeps_goals, constrains]).

% Types.
test(var(any), always, [total]).
test(nonvar(any), always, [total, timing(lasts)]).
test(atom(atomic), always, [total, timing(lasts)]).
test(number(atomic), always, [total, timing(lasts)]).
test(atomic(atomic), always, [total, timing(lasts)]).
test(integer(integer), always, [total, timing(lasts)]).
test(float(atomic), always, [total, timing(lasts)]).
test(rational(atomic), always, [total, timing(lasts)]).
test(string(atomic), always, [total, timing(lasts)]).
test(compound(any), always, [total, timing(lasts)]).
test(callable(any), always, [total, timing(lasts)]).
test(ground(any), always, [total, timing(lasts)]).
test(is_list(list), always, [total, timing(lasts)]).
test(is_dict(any), always, [total]).
test(attvar(any), always, [total]).
test(acyclic_term(any), always, [total]).
test(cyclic_term(any), always, [total]).
test(must_be(any, any), always).
test(is_of_type(any, any), always).
effect(type_error(any, any), always, [timing(raises)]).
effect(domain_error(any, any), always, [timing(raises)]).
effect(instantiation_error(any), always, [timing(raises)]).
effect(existence_error(any, any), always, [timing(raises)]).
effect(existence_error(any, any, any), always, [timing(raises)]).
effect(representation_error(any), always, [timing(raises)]).
effect(uninstantiation_error(any), always, [timing(raises)]).
effect(permission_error(any, any, any), always, [timing(raises)]).
effect(resource_error(any), always, [timing(raises)]).
effect(syntax_error(any), always, [timing(raises)]).

% Numbers.
pure(ground is ground, always, [role(is)]).
pure(ground < ground, always, [role(compare)]).
pure(ground > ground, always, [role(compare)]).
pure(ground =< ground, always, [role(compare)]).
pure(ground >= ground, always, [role(compare)]).
pure(ground =:= ground, always, [role(compare)]).
pure(ground =\= ground, always, [role(compare)]).
pure(between(integer, atomic, integer), unknown, [role(between)]).
pure(succ(integer, integer), always, [role(succ)]).
pure(plus(ground, ground, ground), always, [role(plus)]).
test(divmod(any, any, any, any), always, [timing(guarded)]).

% Terms.
test(functor(any, atomic, integer), always, [timing(guarded)]).
test(arg(integer, any, any), always).
test(any =.. list, always, [timing(guarded)]).
test(compound_name_arguments(any, any, any), always).
test(compound_name_arity(any, any, integer), always).
test(copy_term(any, any), always, [total]).
test(copy_term(any, any, any), always).
test(copy_term_nat(any, any), always, [total]).
test(term_variables(any, list), always).
test(numbervars(any, any, any), always).
test(term_hash(any, any), always).
test(sub_term(any, any), if_ground([2]), [made_of([2])]).
test(get_dict(any, any, any), always).
test(put_dict(any, any, any), always).
test(put_dict(any, any, any, any), always).
test(dict_pairs(any, any, any), always).

% Text.
test(atom_length(ground, integer), always, [timing(guarded)]).
test(atom_chars(atomic, ground), always, [timing(guarded)]).
test(atom_codes(atomic, ground), always, [timing(guarded)]).
test(char_code(atomic, integer), always, [timing(guarded)]).
test(number_codes(atomic, ground), always, [timing(guarded)]).
test(number_chars(atomic, ground), always, [timing(guarded)]).
test(name(atomic, ground), always).
test(atom_concat(atomic, atomic, atomic), always, [timing(guarded)]).
test(sub_atom(atomic, integer, integer, integer, atomic), always, [timing(guarded)]).
test(atom_number(atomic, atomic), always, [timing(guarded)]).
test(atom_string(ground, ground), always, [timing(guarded)]).
test(number_string(atomic, ground), always).
test(term_to_atom(any, any), always).
test(atom_to_term(any, any, any), always).
test(term_string(any, any), always).
test(upcase_atom(atomic, atomic), always, [timing(guarded)]).
test(downcase_atom(atomic, atomic), always, [timing(guarded)]).
test(atomic_list_concat(ground, atomic), always, [timing(guarded)]).
test(atomic_list_concat(ground, atomic, atomic), always, [timing(guarded)]).
test(split_string(any, any, any, ground), always).
test(string_concat(atomic, atomic, atomic), always, [timing(guarded)]).
test(string_chars(ground, ground), always, [timing(guarded)]).
test(string_codes(ground, ground), always, [timing(guarded)]).
test(string_code(any, any, any), always).
test(string_length(ground, integer), always, [timing(guarded)]).
test(string_lower(ground, ground), always).
test(string_upper(ground, ground), always).
test(string_to_atom(ground, ground), always).
test(sub_string(ground, integer, integer, integer, ground), always, [timing(guarded)]).
test(text_to_string(ground, atomic), always).
test(char_type(any, any), always).
test(code_type(any, any), always).

% Lists. Those that lists.pl defines are analysed by their clauses there.
pure(length(list, integer), if_list(1), [role(length)]).
test(memberchk(any, any), if_list(2)).
test(sort(list, any), always, [made_of([1])]).
test(msort(list, list), always, [alike([1, 2]), made_of([1])]).
test(keysort(list, any), always, [made_of([1])]).
test(sort(any, any, list, any), always, [made_of([1, 2, 3])]).
test(predsort(closure(3), any, any), unknown).
test(numlist(integer, integer, ground), always, [timing(guarded)]).
test(list_to_set(list, list), always, [made_of([1])]).
test(max_list(any, any), if_list(1)).
test(min_list(any, any), if_list(1)).
test(delete(any, any, any), if_list(1), [made_of([1, 2])]).
test(subtract(any, any, any), if_ground([1, 2]), [made_of([1, 2])]).
test(intersection(any, any, any), if_ground([1, 2]), [made_of([1, 2])]).
test(union(any, any, any), if_ground([1, 2]), [made_of([1, 2])]).
test(subset(any, any), if_ground([1, 2])).
test(append(any, any), unknown).
test(append(any, any, any), unknown).
test(flatten(any, any), if_ground([1]), [made_of([1])]).
test(max_member(any, any), if_list(2), [made_of([2])]).
test(min_member(any, any), if_list(2), [made_of([2])]).
test(max_member(closure(2), any, any), if_list(3)).
test(min_member(closure(2), any, any), if_list(3)).
test(proper_length(any, integer), if_list(1)).
test(selectchk(any, any, any, any), if_list(2)).
test(member(any, any), unknown).
test(select(any, any, any), unknown).
test(select(any, any, any, any), unknown).
test(selectchk(any, any, any), if_list(2)).
test(nth0(any, any, any), unknown).
test(nth1(any, any, any), unknown).
test(nth0(any, any, any, any), unknown).
test(nth1(any, any, any, any), unknown).
test(sum_list(any, any), unknown).
test(sumlist(any, any), unknown).
test(reverse(any, any), unknown).
test(last(any, any), unknown).
test(nextto(any, any, any), unknown).
test(prefix(any, any), unknown).
test(same_length(any, any), unknown).
test(permutation(any, any), unknown).
test(is_set(any), always).
test(clumped(any, any), if_list(1), [made_of([1])]).
test(include(closure(1), any, any), if_list(2)).
test(exclude(closure(1), any, any), if_list(2)).
test(partition(closure(1), any, any, any), if_list(2)).
test(convlist(closure(2), any, any), if_list(2)).
test(maplist(closure(1), any), if_list(2)).
test(maplist(closure(2), any, any), if_list([2, 3]), [alike([2, 3])]).
test(maplist(closure(3), any, any, any), if_list([2, 3, 4]), [alike([2, 3, 4])]).
test(maplist(closure(4), any, any, any, any), if_list([2, 3, 4, 5]), [alike([2, 3, 4, 5])]).
test(foldl(closure(3), any, any, any), if_list(2)).
test(foldl(closure(4), any, any, any, any), if_list([2, 3])).
test(foldl(closure(5), any, any, any, any, any), if_list([2, 3, 4])).
test(foldl(closure(6), any, any, any, any, any, any), if_list([2, 3, 4, 5])).
test(scanl(closure(3), any, any, any), if_list(2)).
test(scanl(closure(4), any, any, any, any), if_list([2, 3])).
test(partition(closure(2), any, any, any, any), if_list(2)).

% Pairs, ordered sets, trees and options.
test(pairs_keys_values(any, any, any), if_list([1, 2, 3]), [alike([1, 2, 3])]).
test(pairs_keys(any, any), if_list([1, 2]), [alike([1, 2]), made_of([1])]).
test(pairs_values(any, any), if_list([1, 2]), [alike([1, 2]), made_of([1])]).
test(transpose_pairs(any, any), if_list(1), [made_of([1])]).
test(group_pairs_by_key(any, any), if_list(1), [made_of([1])]).
test(map_list_to_pairs(closure(2), any, any), if_list(2)).
test(list_to_ord_set(any, any), always, [made_of([1])]).
test(ord_union(any, any, any), if_ground([1, 2]), [made_of([1, 2])]).
test(ord_subtract(any, any, any), if_ground([1, 2]), [made_of([1, 2])]).
test(ord_memberchk(any, any), if_list(2)).
test(ord_add_element(any, any, any), if_list(1), [made_of([1, 2])]).
test(ord_del_element(any, any, any), if_list(1), [made_of([1, 2])]).
test(ord_intersection(any, any, any), if_ground([1, 2]), [made_of([1, 2])]).
test(ord_subset(any, any), if_ground([1, 2])).
test(is_ordset(any), always).
test(ord_empty(atomic), always).
test(ord_disjoint(any, any), if_ground([1, 2])).
test(ord_intersect(any, any), unknown).
test(ord_intersect(any, any, any), unknown).
test(ord_intersection(any, any), unknown).
test(ord_intersection(any, any, any, any), unknown).
test(ord_selectchk(any, any, any), unknown).
test(ord_seteq(any, any), always).
test(ord_symdiff(any, any, any), if_ground([1, 2]), [made_of([1, 2])]).
test(ord_union(any, any), if_ground([1]), [made_of([1])]).
test(ord_union(any, any, any, any), unknown).
test(empty_assoc(atomic), always).
test(get_assoc(any, any, any), if_ground([2]), [made_of([1, 2])]).
test(put_assoc(any, any, any, any), if_ground([2]), [made_of([1, 2, 3])]).
test(list_to_assoc(any, any), if_list(1), [made_of([1])]).
test(assoc_to_list(any, any), if_ground([1]), [made_of([1])]).
test(assoc_to_keys(any, any), if_ground([1]), [made_of([1])]).
test(assoc_to_values(any, any), if_ground([1]), [made_of([1])]).
test(is_assoc(any), if_ground([1])).
test(gen_assoc(any, any, any), if_ground([2]), [made_of([2])]).
test(get_assoc(any, any, any, any, any), unknown).
test(del_assoc(any, any, any, any), if_ground([2]), [made_of([1, 2])]).
test(del_max_assoc(any, any, any, any), if_ground([1]), [made_of([1])]).
test(del_min_assoc(any, any, any, any), if_ground([1]), [made_of([1])]).
test(max_assoc(any, any, any), if_ground([1]), [made_of([1])]).
test(min_assoc(any, any, any), if_ground([1]), [made_of([1])]).
test(map_assoc(closure(1), any), unknown).
test(map_assoc(closure(2), any, any), unknown).
test(ord_list_to_assoc(any, any), unknown).
test(option(any, any), unknown).
test(option(any, any, any), if_ground([2])).

% Nonterminals. The last argument is looked at last.
test('dcg/basics':blank(any, any), if_list(1), [role(consumes)]).
test('dcg/basics':blanks(any, any), if_list(1), [role(skips)]).
test('dcg/basics':blanks_to_nl(any, any), if_list(1), [role(skips)]).
test('dcg/basics':white(any, any), if_list(1), [role(consumes)]).
test('dcg/basics':whites(any, any), if_list(1), [role(skips)]).
test('dcg/basics':nonblank(any, any, any), if_list(2), [role(consumes)]).
test('dcg/basics':nonblanks(any, any, any), if_list(2), [role(skips)]).
test('dcg/basics':digit(any, any, any), if_list(2), [role(consumes)]).
test('dcg/basics':digits(any, any, any), if_list(2), [role(skips)]).
test('dcg/basics':integer(any, any, any), if_list(2), [role(consumes)]).
test('dcg/basics':float(any, any, any), if_list(2), [role(consumes)]).
test('dcg/basics':number(any, any, any), if_list(2), [role(consumes)]).
test('dcg/basics':xdigit(any, any, any), if_list(2), [role(consumes)]).
test('dcg/basics':xdigits(any, any, any), if_list(2), [role(skips)]).
test('dcg/basics':xinteger(any, any, any), if_list(2), [role(consumes)]).
test('dcg/basics':alpha_to_lower(any, any, any), if_list(2), [role(consumes)]).
test('dcg/basics':prolog_var_name(any, any, any), if_list(2), [role(consumes)]).
test('dcg/basics':string(any, any, any), if_list(2), [role(skips)]).
test('dcg/basics':string_without(any, any, any, any), if_list(3), [role(skips)]).
test('dcg/basics':eos(any, any), if_list(1), [role(skips)]).
test('dcg/basics':eol(any, any), if_list(1), [role(skips)]).
test('dcg/basics':remainder(any, any, any), always).
test('dcg/basics':atom(any, any, any), always).
test('dcg/high_order':sequence(closure(3), any, any, any), unknown).
test('dcg/high_order':sequence(closure(3), grammar, any, any, any), unknown).
test('dcg/high_order':sequence(grammar, closure(3), grammar, grammar, any, any, any), unknown).
test('dcg/high_order':optional(grammar, grammar, any, any), always).

% Constraints.
pure(clpfd: #=(any, any), always, [role(fd_relation), constrains]).
pure(clpfd: #\=(any, any), always, [role(fd_relation), constrains]).
pure(clpfd: #<(any, any), always, [role(fd_relation), constrains]).
pure(clpfd: #>(any, any), always, [role(fd_relation), constrains]).
pure(clpfd: #=<(any, any), always, [role(fd_relation), constrains]).
pure(clpfd: #>=(any, any), always, [role(fd_relation), constrains]).
pure(clpfd:in(any, ground), always, [role(fd_relation), constrains]).
pure(clpfd: #<==>(any, any), always, [role(constraint), constrains]).
pure(clpfd: #==>(any, any), always, [role(constraint), constrains]).
pure(clpfd: #<==(any, any), always, [role(constraint), constrains]).
pure(clpfd: #\/(any, any), always, [role(constraint), constrains]).
pure(clpfd: #/\(any, any), always, [role(constraint), constrains]).
pure(clpfd: #\(any), always, [role(constraint), constrains]).
pure(clpfd: #\(any, any), always, [role(constraint), constrains]).
pure(clpfd:zcompare(any, any, any), always, [role(constraint), constrains]).
pure(clpfd:ins(list, ground), always, [role(labeling), constrains]).
pure(clpfd:all_different(list), always, [role(labeling), constrains]).
pure(clpfd:all_distinct(list), always, [role(labeling), constrains]).
pure(clpfd:sum(list, atomic, any), always, [role(labeling), constrains]).
pure(clpfd:scalar_product(ground, list, atomic, any), always, [role(labeling), constrains]).
pure(clpfd:chain(list, atomic), always, [role(labeling), constrains]).
pure(clpfd:element(any, list, any), always, [role(labeling), constrains]).
pure(clpfd:tuples_in(list, ground), always, [role(labeling), constrains]).
pure(clpfd:label(ground), always, [role(labeling)]).
pure(clpfd:labeling(any, ground), always, [role(labeling)]).
test(clpfd:fd_var(any), always).
test(clpfd:fd_inf(any, any), always).
test(clpfd:fd_sup(any, any), always).
test(clpfd:fd_dom(any, any), always).
test(clpfd:fd_size(any, any), always).
test(clpfd:transpose(any, any), unknown).
pure(clpq:{any}, always, [role(q_relation), constrains]).
test(clpq:entailed(any), always).
test(clpq:inf(any, any), always).
test(clpq:sup(any, any), always).
test(clpq:minimize(any), always, [constrains]).
test(clpq:maximize(any), always, [constrains]).
pure(clpr:{any}, always, [role(constraint), constrains]).

% The database. The first argument says which predicate.
effect(clause(any, any), always, [role(reflect)]).
effect(clause(any, any, any), always, [role(reflect)]).
effect(nth_clause(any, any, any), always, [role(reflect)]).
effect(listing(any), always, [role(reflect)]).
effect(asserta(any), always, [role(update)]).
effect(assertz(any), always, [role(update)]).
effect(assert(any), always, [role(update)]).
effect(asserta(any, any), always, [role(update)]).
effect(assertz(any, any), always, [role(update)]).
effect(retract(any), always, [role(update)]).
effect(retractall(any), always, [role(update)]).
effect(abolish(any), always, [role(update)]).

% Output.
effect(write(any), always).
effect(write(any, any), always).
effect(writeln(any), always).
effect(writeln(any, any), always).
effect(writeq(any), always).
effect(writeq(any, any), always).
effect(write_canonical(any), always).
effect(write_canonical(any, any), always).
effect(print(any), unknown).
effect(portray_clause(any), unknown).
effect(format(any), always, [formats(1)]).
effect(format(any, any), always, [formats(1)]).
effect(format(any, any, any), always, [formats(2)]).
effect(debug(any, any, any), unknown, [formats(2)]).
effect(nl, always).
effect(nl(any), always).
effect(tab(any), always).
effect(tab(any, any), always).
effect(put(any), always).
effect(put_char(any), always).
effect(put_char(any, any), always).
effect(flush_output, always).
effect(flush_output(any), always).

% Input, which may never come.
effect(read(any), unknown).
effect(read(any, any), unknown).
effect(read_term(any, any), unknown).
effect(read_term(any, any, any), unknown).
effect(get(any), unknown).
effect(get0(any), unknown).
effect(get_char(any), unknown).
effect(get_char(any, any), unknown).
effect(get_code(any), unknown).
effect(get_code(any, any), unknown).
effect(peek_char(any), unknown).
effect(peek_char(any, any), unknown).
effect(read_line_to_string(any, any), unknown).
effect(read_line_to_codes(any, any), unknown).

% Streams, flags and other state.
effect(open(any, any, any), always).
effect(open(any, any, any, any), always).
effect(close(any), always).
effect(see(any), always).
effect(seen, always).
effect(tell(any), always).
effect(told, always).
effect(current_input(any), always).
effect(current_output(any), always).
effect(set_input(any), always).
effect(set_output(any), always).
effect(op(any, any, any), always).
effect(current_op(any, any, any), always).
effect(set_prolog_flag(any, any), always).
effect(current_prolog_flag(any, any), always).
effect(nb_setval(any, any), always).
effect(nb_getval(any, any), always).
effect(b_setval(any, any), always).
effect(b_getval(any, any), always).
effect(flag(any, any, any), always).
effect(gensym(any, any), always).
effect(statistics(any, any), always).
effect(get_time(any), always).
effect(garbage_collect, always).
effect(random(any), always).
effect(random_between(any, any, any), always).
effect(random_member(any, any), always).
effect(random_permutation(any, any), always).

%!  only_calls(?Name)
%   It is given names in the user's module, and at worst calls them: it reads
%   no clauses. This holds at every arity.
only_calls(>>).
only_calls(/).
only_calls(apply).
only_calls(format).
only_calls(debug).
only_calls(write_term).
only_calls(portray_clause).
only_calls(strip_module).
only_calls(context_module).
only_calls(main).
only_calls(argv_options).
only_calls(on_signal).
only_calls(begin_tests).
only_calls(abolish_table_subgoals).
only_calls(concurrent).
only_calls(first_solution).

%!  hook(?Name, ?Arity)
%   Hooks that the survey cannot see, as no clause calls them by a plain goal.
hook(attr_portray_hook, 2).
hook(attribute_goals, 3).
hook(prolog_exception_hook, 4).

%!  changes_terms(?Name)
%   A goal held as data is presumed to be none of these unless the program
%   names it. A goal that is called and has no line above may do so anyway.
changes_terms(setarg).
changes_terms(nb_setarg).
changes_terms(nb_linkarg).
changes_terms(b_set_dict).
changes_terms(nb_set_dict).
changes_terms(nb_link_dict).
changes_terms(put_attr).
changes_terms(put_attrs).

%!  expands_faithfully(?Library)
%   What it rewrites keeps its meaning, or is unknown to clpc in any case.
expands_faithfully(apply_macros).
expands_faithfully(arithmetic).
expands_faithfully(clpfd).
expands_faithfully('clp/clpfd').
expands_faithfully(coinduction).
expands_faithfully(debug).
expands_faithfully(plunit).
expands_faithfully(sandbox).
expands_faithfully(yall).

%!  harmless_flag(?Flag)
%   No value of it changes the answers or errors of a call that has been read.
harmless_flag(answer_write_options).
harmless_flag(back_quotes).
harmless_flag(clpc_options).
harmless_flag(color_term).
harmless_flag(debugger_write_options).
harmless_flag(double_quotes).
harmless_flag(encoding).
harmless_flag(generate_debug_info).
harmless_flag(stack_limit).
harmless_flag(toplevel_print_anon).
harmless_flag(verbose).
harmless_flag(verbose_load).
