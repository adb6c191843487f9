% What SWI-Prolog 9.0.4 defines. Written by tools/knowledge/survey.pl.
%
% defines(Home, Name, Arity, Reached, Takes)
%     Reached is iso, system, autoload or import. Takes is data, transparent,
%     or meta(Specifiers) from a meta_predicate declaration.
% evaluable(Name, Arity)   an arithmetic function
% hook(Name, Arity)        SWI-Prolog calls this in a module of the user's
% library(Home)            a file under library/
% rewrites(Home)           it may expand clauses or goals that are not its own
%
library(aggregate).
library(ansi_term).
library(apply).
library(apply_macros).
library(archive).
library(arithmetic).
library(assoc).
library(atom).
library(backcomp).
library(base32).
library(base64).
library(bounds).
library(broadcast).
library('build/cmake').
library('build/conan').
library('build/make').
library('build/tools').
library(c14n2).
library(cgi).
library(charsio).
library(check).
library(check_installation).
library(checklast).
library(checkselect).
library(chr).
library('chr/a_star').
library('chr/binomialheap').
library('chr/builtins').
library('chr/chr_compiler_errors').
library('chr/chr_compiler_options').
library('chr/chr_compiler_utility').
library('chr/chr_debug').
library('chr/chr_hashtable_store').
library('chr/chr_integertable_store').
library('chr/chr_messages').
library('chr/chr_op').
library('chr/chr_runtime').
library('chr/chr_translate').
library('chr/clean_code').
library('chr/find').
library('chr/guard_entailment').
library('chr/listmap').
library('chr/pairlist').
library('clp/bounds').
library('clp/clp_distinct').
library('clp/clp_events').
library('clp/clpb').
library('clp/clpfd').
library('clp/clpq').
library('clp/clpq/bb_q').
library('clp/clpq/bv_q').
library('clp/clpq/fourmotz_q').
library('clp/clpq/ineq_q').
library('clp/clpq/itf_q').
library('clp/clpq/nf_q').
library('clp/clpq/store_q').
library('clp/clpqr/class').
library('clp/clpqr/dump').
library('clp/clpqr/geler').
library('clp/clpqr/highlight').
library('clp/clpqr/itf').
library('clp/clpqr/ordering').
library('clp/clpqr/project').
library('clp/clpqr/redund').
library('clp/clpr').
library('clp/clpr/bb_r').
library('clp/clpr/bv_r').
library('clp/clpr/fourmotz_r').
library('clp/clpr/ineq_r').
library('clp/clpr/itf_r').
library('clp/clpr/nf_r').
library('clp/clpr/store_r').
library('clp/inclpr').
library('clp/inclpr/inclpr_consistency').
library('clp/inclpr/inclpr_core').
library('clp/inclpr/inclpr_interval_arithmetic').
library('clp/inclpr/inclpr_inversion').
library('clp/inclpr/inclpr_natural_interval_extension').
library('clp/inclpr/inclpr_newton').
library('clp/inclpr/inclpr_ordering').
library('clp/inclpr/inclpr_symbolic_processing').
library('clp/simplex').
library(clp_distinct).
library(clp_events).
library(clpb).
library(clpfd).
library(clpq).
library('clpq/bb_q').
library('clpq/bv_q').
library('clpq/fourmotz_q').
library('clpq/ineq_q').
library('clpq/itf_q').
library('clpq/nf_q').
library('clpq/store_q').
library('clpqr/class').
library('clpqr/dump').
library('clpqr/geler').
library('clpqr/highlight').
library('clpqr/itf').
library('clpqr/ordering').
library('clpqr/project').
library('clpqr/redund').
library(clpr).
library('clpr/bb_r').
library('clpr/bv_r').
library('clpr/fourmotz_r').
library('clpr/ineq_r').
library('clpr/itf_r').
library('clpr/nf_r').
library('clpr/store_r').
library(codesio).
library(coinduction).
library(console_input).
library(crypt).
library(crypto).
library(csv).
library(ctypes).
library(date).
library('dcg/basics').
library('dcg/high_order').
library(debug).
library(dialect).
library('dialect/bim').
library('dialect/commons').
library('dialect/eclipse/test_util_iso').
library('dialect/hprolog').
library('dialect/hprolog/format').
library('dialect/ifprolog').
library('dialect/iso/iso_predicates').
library('dialect/sicstus').
library('dialect/sicstus/arrays').
library('dialect/sicstus/block').
library('dialect/sicstus/lists').
library('dialect/sicstus/ordsets').
library('dialect/sicstus/sockets').
library('dialect/sicstus/swipl-lfr').
library('dialect/sicstus/system').
library('dialect/sicstus/terms').
library('dialect/sicstus/timeout').
library('dialect/sicstus4').
library('dialect/sicstus4/aggregate').
library('dialect/sicstus4/between').
library('dialect/sicstus4/clpfd').
library('dialect/sicstus4/file_systems').
library('dialect/sicstus4/lists').
library('dialect/sicstus4/ordsets').
library('dialect/sicstus4/samsort').
library('dialect/sicstus4/sets').
library('dialect/sicstus4/sockets').
library('dialect/sicstus4/system').
library('dialect/sicstus4/terms').
library('dialect/sicstus4/timeout').
library('dialect/sicstus4/types').
library('dialect/swi/syspred_options').
library('dialect/xsb').
library('dialect/xsb/basics').
library('dialect/xsb/consult').
library('dialect/xsb/curr_sym').
library('dialect/xsb/error_handler').
library('dialect/xsb/gensym').
library('dialect/xsb/gpp').
library('dialect/xsb/intern').
library('dialect/xsb/lists').
library('dialect/xsb/machine').
library('dialect/xsb/ordsets').
library('dialect/xsb/setof').
library('dialect/xsb/source').
library('dialect/xsb/standard').
library('dialect/xsb/storage').
library('dialect/xsb/string').
library('dialect/xsb/thread').
library('dialect/xsb/timed_call').
library('dialect/yap').
library(dicts).
library(dif).
library(doc_files).
library(doc_http).
library(doc_latex).
library(double_metaphone).
library(edinburgh).
library(edit).
library(editline).
library(error).
library(explain).
library(fastrw).
library(files).
library(filesex).
library(gensym).
library(git).
library(hash_stream).
library(hashtable).
library(heaps).
library(help).
library(hotfix).
library('http/ax').
library('http/dcg_basics').
library('http/graphql').
library('http/html_head').
library('http/html_quasiquotations').
library('http/html_write').
library('http/http_authenticate').
library('http/http_client').
library('http/http_cookie').
library('http/http_cors').
library('http/http_digest').
library('http/http_dirindex').
library('http/http_dispatch').
library('http/http_dyn_workers').
library('http/http_error').
library('http/http_exception').
library('http/http_files').
library('http/http_header').
library('http/http_hook').
library('http/http_host').
library('http/http_json').
library('http/http_load').
library('http/http_log').
library('http/http_multipart_plugin').
library('http/http_open').
library('http/http_openid').
library('http/http_parameters').
library('http/http_path').
library('http/http_proxy').
library('http/http_pwp').
library('http/http_redis_plugin').
library('http/http_server').
library('http/http_server_files').
library('http/http_session').
library('http/http_sgml_plugin').
library('http/http_ssl_plugin').
library('http/http_stream').
library('http/http_unix_daemon').
library('http/http_wrapper').
library('http/hub').
library('http/jquery').
library('http/js_grammar').
library('http/js_write').
library('http/json').
library('http/json_convert').
library('http/mimepack').
library('http/mimetype').
library('http/term_html').
library('http/thread_httpd').
library('http/websocket').
library('http/yadis').
library(inclpr).
library('inclpr/inclpr_consistency').
library('inclpr/inclpr_core').
library('inclpr/inclpr_interval_arithmetic').
library('inclpr/inclpr_inversion').
library('inclpr/inclpr_natural_interval_extension').
library('inclpr/inclpr_newton').
library('inclpr/inclpr_ordering').
library('inclpr/inclpr_symbolic_processing').
library(increval).
library(intercept).
library(iostream).
library('iri_scheme/file').
library(iso_639).
library(isub).
library('latex2html/latex2html').
library('latex2html/sty_pldoc').
library('latex2html/sty_xpce').
library(lazy_lists).
library(listing).
library(lists).
library('lynx/format').
library('lynx/html_style').
library('lynx/html_text').
library('lynx/pldoc_style').
library(main).
library(make).
library(mallocinfo).
library(md5).
library(memfile).
library(modules).
library(mqi).
library(nb_rbtrees).
library(nb_set).
library(obfuscate).
library(occurs).
library(operators).
library(option).
library(optparse).
library(ordsets).
library(oset).
library(pairs).
library(paxos).
library(pcre).
library(pdt_console).
library(pengines).
library(pengines_io).
library(pengines_sandbox).
library(persistency).
library(pio).
library(pldoc).
library('pldoc/doc_access').
library('pldoc/doc_colour').
library('pldoc/doc_html').
library('pldoc/doc_htmlsrc').
library('pldoc/doc_index').
library('pldoc/doc_library').
library('pldoc/doc_man').
library('pldoc/doc_modes').
library('pldoc/doc_pack').
library('pldoc/doc_process').
library('pldoc/doc_register').
library('pldoc/doc_search').
library('pldoc/doc_util').
library('pldoc/doc_wiki').
library('pldoc/doc_words').
library('pldoc/hooks').
library('pldoc/man_index').
library(plunit).
library(porter_stem).
library(portray_text).
library(pprint).
library(predicate_options).
library(process).
library(prolog_autoload).
library(prolog_breakpoints).
library(prolog_clause).
library(prolog_code).
library(prolog_codewalk).
library(prolog_colour).
library(prolog_config).
library(prolog_debug).
library(prolog_deps).
library(prolog_format).
library(prolog_history).
library(prolog_install).
library(prolog_jiti).
library(prolog_metainference).
library(prolog_pack).
library(prolog_server).
library(prolog_source).
library(prolog_stack).
library(prolog_stream).
library(prolog_trace).
library(prolog_versions).
library(prolog_wrap).
library(prolog_xref).
library(protobufs).
library('protobufs/gen_pb/google/protobuf/compiler/plugin_pb').
library('protobufs/gen_pb/google/protobuf/descriptor_pb').
library(pure_input).
library(pwp).
library(qpforeign).
library(qsave).
library(quasi_quotations).
library(quintus).
library(random).
library(rbtrees).
library(rdf).
library(rdf_diagram).
library(rdf_parser).
library(rdf_triple).
library(rdf_write).
library(readline).
library(readln).
library(readutil).
library(record).
library(redis).
library(redis_streams).
library(rewrite_term).
library(rlimit).
library(saml).
library(sandbox).
library(sched).
library('semweb/rdf11').
library('semweb/rdf11_containers').
library('semweb/rdf_cache').
library('semweb/rdf_compare').
library('semweb/rdf_db').
library('semweb/rdf_edit').
library('semweb/rdf_http_plugin').
library('semweb/rdf_library').
library('semweb/rdf_litindex').
library('semweb/rdf_ntriples').
library('semweb/rdf_persistency').
library('semweb/rdf_portray').
library('semweb/rdf_prefixes').
library('semweb/rdf_sandbox').
library('semweb/rdf_turtle').
library('semweb/rdf_turtle_write').
library('semweb/rdf_zlib_plugin').
library('semweb/rdfa').
library('semweb/rdfs').
library('semweb/sparql_client').
library('semweb/turtle').
library(settings).
library(sgml).
library(sgml_write).
library(sha).
library(shell).
library(shlib).
library(simplex).
library(snowball).
library(socket).
library(solution_sequences).
library(sort).
library(ssl).
library(statistics).
library(stomp).
library(streaminfo).
library(streampool).
library(streams).
library(strings).
library(sweep_link).
library(syslog).
library(system).
library(table).
library(table_util).
library(tables).
library(tabling).
library(term_to_json).
library(terms).
library(test_cover).
library(test_wizard).
library('theme/auto').
library('theme/dark').
library(thread).
library(thread_pool).
library(threadutil).
library(time).
library('tipc/tipc').
library('tipc/tipc_broadcast').
library('tipc/tipc_linda').
library('tipc/tipc_paxos').
library(tty).
library(udp_broadcast).
library(ugraphs).
library(uid).
library(unicode).
library('unicode/blocks').
library('unicode/unicode_data').
library(unix).
library(uri).
library(url).
library(utf8).
library(uuid).
library(varnumbers).
library(vm).
library(wfs).
library(when).
library(writef).
library(www_browser).
library(xmldsig).
library(xmlenc).
library(xpath).
library(xsdp_types).
library(yall).
library(yaml).
library(zip).
library(zlib).
rewrites(apply_macros).
rewrites(arithmetic).
rewrites(checklast).
rewrites(checkselect).
rewrites(chr).
rewrites('clp/clpfd').
rewrites(clpfd).
rewrites(coinduction).
rewrites(debug).
rewrites('dialect/bim').
rewrites('dialect/commons').
rewrites('dialect/ifprolog').
rewrites('dialect/sicstus').
rewrites('dialect/sicstus/block').
rewrites('dialect/sicstus4').
rewrites('dialect/xsb').
rewrites('dialect/yap').
rewrites(plunit).
rewrites(sandbox).
rewrites('semweb/rdf_prefixes').
rewrites(yall).
evaluable(*, 2).
evaluable(**, 2).
evaluable(+, 1).
evaluable(+, 2).
evaluable(-, 1).
evaluable(-, 2).
evaluable(/, 2).
evaluable(//, 2).
evaluable(/\, 2).
evaluable(<<, 2).
evaluable(>>, 2).
evaluable(\, 1).
evaluable(\/, 2).
evaluable(^, 2).
evaluable(abs, 1).
evaluable(acos, 1).
evaluable(acosh, 1).
evaluable(asin, 1).
evaluable(asinh, 1).
evaluable(atan, 1).
evaluable(atan, 2).
evaluable(atan2, 2).
evaluable(atanh, 1).
evaluable(ceil, 1).
evaluable(ceiling, 1).
evaluable(copysign, 2).
evaluable(cos, 1).
evaluable(cosh, 1).
evaluable(cputime, 0).
evaluable(denominator, 1).
evaluable(div, 2).
evaluable(e, 0).
evaluable(epsilon, 0).
evaluable(erf, 1).
evaluable(erfc, 1).
evaluable(eval, 1).
evaluable(exp, 1).
evaluable(float, 1).
evaluable(float_fractional_part, 1).
evaluable(float_integer_part, 1).
evaluable(floor, 1).
evaluable(gcd, 2).
evaluable(getbit, 2).
evaluable(inf, 0).
evaluable(integer, 1).
evaluable(lcm, 2).
evaluable(lgamma, 1).
evaluable(log, 1).
evaluable(log10, 1).
evaluable(lsb, 1).
evaluable(max, 2).
evaluable(min, 2).
evaluable(mod, 2).
evaluable(msb, 1).
evaluable(nan, 0).
evaluable(nexttoward, 2).
evaluable(numerator, 1).
evaluable(pi, 0).
evaluable(popcount, 1).
evaluable(powm, 3).
evaluable(random, 1).
evaluable(random_float, 0).
evaluable(rational, 1).
evaluable(rationalize, 1).
evaluable(rdiv, 2).
evaluable(rem, 2).
evaluable(round, 1).
evaluable(roundtoward, 2).
evaluable(sign, 1).
evaluable(sin, 1).
evaluable(sinh, 1).
evaluable(sqrt, 1).
evaluable(tan, 1).
evaluable(tanh, 1).
evaluable(truncate, 1).
evaluable(xor, 2).
hook('$mode', 2).
hook('$pldoc', 4).
hook(attr_unify_hook, 2).
hook(autoload_directories, 1).
hook(cmd, 2).
hook(cmd, 3).
hook(cmd, 4).
hook(env, 2).
hook(exception, 3).
hook(expand_answer, 2).
hook(expand_query, 4).
hook(file_search_path, 2).
hook(foreign_resource, 2).
hook(goal_expansion, 2).
hook(goal_expansion, 4).
hook(index_checked_at, 1).
hook(library_directory, 1).
hook(library_index, 3).
hook(list_command, 4).
hook(main, 1).
hook(message_hook, 3).
hook(message_property, 2).
hook(portray, 1).
hook(project_attributes, 2).
hook(prolog_clause_name, 2).
hook(prolog_file_type, 2).
hook(prolog_list_goal, 1).
hook(prolog_load_file, 2).
hook(prolog_predicate_name, 2).
hook('rdf meta specification', 2).
hook('rdf prefix', 2).
hook(resource, 2).
hook(resource, 3).
hook(screen_property, 1).
hook(setup_dialect, 0).
hook(term_expansion, 2).
hook(term_expansion, 4).
hook(test, 2).
hook(thread_message_hook, 3).
hook('unit test', 4).
hook(url_path, 2).
hook({}, 1).
defines(aggregate, aggregate, 3, autoload, meta([?, ^, -])).
defines(aggregate, aggregate, 4, autoload, meta([?, ?, ^, -])).
defines(aggregate, aggregate_all, 3, autoload, meta([?, 0, -])).
defines(aggregate, aggregate_all, 4, autoload, meta([?, ?, 0, -])).
defines(aggregate, foreach, 2, autoload, meta([0, 0])).
defines(aggregate, free_variables, 4, autoload, data).
defines(ansi_term, ansi_format, 3, autoload, data).
defines(ansi_term, ansi_get_color, 2, autoload, data).
defines(ansi_term, ansi_hyperlink, 2, autoload, data).
defines(ansi_term, ansi_hyperlink, 3, autoload, data).
defines(apply, convlist, 3, autoload, meta([2, +, -])).
defines(apply, exclude, 3, autoload, meta([1, +, -])).
defines(apply, foldl, 4, autoload, meta([3, +, +, -])).
defines(apply, foldl, 5, autoload, meta([4, +, +, +, -])).
defines(apply, foldl, 6, autoload, meta([5, +, +, +, +, -])).
defines(apply, foldl, 7, autoload, meta([6, +, +, +, +, +, -])).
defines(apply, include, 3, autoload, meta([1, +, -])).
defines(apply, maplist, 2, autoload, meta([1, ?])).
defines(apply, maplist, 3, autoload, meta([2, ?, ?])).
defines(apply, maplist, 4, autoload, meta([3, ?, ?, ?])).
defines(apply, maplist, 5, autoload, meta([4, ?, ?, ?, ?])).
defines(apply, partition, 4, autoload, meta([1, +, -, -])).
defines(apply, partition, 5, autoload, meta([2, +, -, -, -])).
defines(apply, scanl, 4, autoload, meta([3, +, +, -])).
defines(apply, scanl, 5, autoload, meta([4, +, +, +, -])).
defines(apply, scanl, 6, autoload, meta([5, +, +, +, +, -])).
defines(apply, scanl, 7, autoload, meta([6, +, +, +, +, +, -])).
defines(apply_macros, expand_phrase, 2, autoload, data).
defines(apply_macros, expand_phrase, 4, autoload, data).
defines(archive, archive_close, 1, autoload, data).
defines(archive, archive_create, 3, autoload, data).
defines(archive, archive_data_stream, 3, autoload, data).
defines(archive, archive_entries, 2, autoload, data).
defines(archive, archive_extract, 3, autoload, data).
defines(archive, archive_foldl, 4, autoload, meta([4, +, +, -])).
defines(archive, archive_header_property, 2, autoload, data).
defines(archive, archive_next_header, 2, autoload, data).
defines(archive, archive_open, 3, autoload, data).
defines(archive, archive_open, 4, autoload, data).
defines(archive, archive_open_entry, 2, autoload, data).
defines(archive, archive_property, 2, autoload, data).
defines(archive, archive_set_header_property, 2, autoload, data).
defines(arithmetic, arithmetic_expression_value, 2, autoload, meta([:, -])).
defines(arithmetic, arithmetic_function, 1, autoload, meta([:])).
defines(assoc, assoc_to_keys, 2, autoload, data).
defines(assoc, assoc_to_list, 2, autoload, data).
defines(assoc, assoc_to_values, 2, autoload, data).
defines(assoc, del_assoc, 4, autoload, data).
defines(assoc, del_max_assoc, 4, autoload, data).
defines(assoc, del_min_assoc, 4, autoload, data).
defines(assoc, empty_assoc, 1, autoload, data).
defines(assoc, gen_assoc, 3, autoload, data).
defines(assoc, get_assoc, 3, autoload, data).
defines(assoc, get_assoc, 5, autoload, data).
defines(assoc, is_assoc, 1, autoload, data).
defines(assoc, list_to_assoc, 2, autoload, data).
defines(assoc, map_assoc, 2, autoload, meta([1, ?])).
defines(assoc, map_assoc, 3, autoload, meta([2, ?, ?])).
defines(assoc, max_assoc, 3, autoload, data).
defines(assoc, min_assoc, 3, autoload, data).
defines(assoc, ord_list_to_assoc, 2, autoload, data).
defines(assoc, put_assoc, 4, autoload, data).
defines(atom, identifier_parts, 2, autoload, data).
defines(atom, join_identifier_parts, 3, autoload, data).
defines(atom, restyle_identifier, 3, autoload, data).
defines(backcomp, '$apropos_match', 2, autoload, data).
defines(backcomp, '$arch', 2, autoload, data).
defines(backcomp, '$argv', 1, autoload, data).
defines(backcomp, '$declare_module', 3, autoload, data).
defines(backcomp, '$home', 1, autoload, data).
defines(backcomp, '$module', 2, autoload, data).
defines(backcomp, '$set_prompt', 1, autoload, data).
defines(backcomp, '$sig_atomic', 1, autoload, meta([0])).
defines(backcomp, '$strip_module', 3, autoload, transparent).
defines(backcomp, '$version', 1, autoload, data).
defines(backcomp, 'C', 3, autoload, data).
defines(backcomp, at_initialization, 1, autoload, meta([0])).
defines(backcomp, checklist, 2, autoload, meta([1, +])).
defines(backcomp, concat, 3, autoload, data).
defines(backcomp, concat_atom, 2, autoload, data).
defines(backcomp, concat_atom, 3, autoload, data).
defines(backcomp, convert_time, 2, autoload, data).
defines(backcomp, convert_time, 8, autoload, data).
defines(backcomp, current_module, 2, autoload, data).
defines(backcomp, current_mutex, 3, autoload, data).
defines(backcomp, current_thread, 2, autoload, data).
defines(backcomp, displayq, 1, autoload, data).
defines(backcomp, displayq, 2, autoload, data).
defines(backcomp, eval_license, 0, autoload, data).
defines(backcomp, export_list, 2, autoload, data).
defines(backcomp, feature, 2, autoload, data).
defines(backcomp, flush, 0, autoload, data).
defines(backcomp, free_variables, 2, autoload, data).
defines(backcomp, hash, 1, autoload, meta([:])).
defines(backcomp, hash_term, 2, autoload, data).
defines(backcomp, index, 1, autoload, meta([:])).
defines(backcomp, lock_predicate, 2, autoload, transparent).
defines(backcomp, merge, 3, autoload, data).
defines(backcomp, merge_set, 3, autoload, data).
defines(backcomp, message_queue_size, 2, autoload, data).
defines(backcomp, proper_list, 1, autoload, data).
defines(backcomp, read_clause, 1, autoload, data).
defines(backcomp, read_clause, 2, autoload, data).
defines(backcomp, read_history, 6, autoload, data).
defines(backcomp, read_pending_input, 3, autoload, data).
defines(backcomp, read_variables, 2, autoload, data).
defines(backcomp, read_variables, 3, autoload, data).
defines(backcomp, set_base_module, 1, autoload, meta([:])).
defines(backcomp, set_feature, 2, autoload, data).
defines(backcomp, setup_and_call_cleanup, 3, autoload, meta([0, 0, 0])).
defines(backcomp, setup_and_call_cleanup, 4, autoload, meta([0, 0, ?, 0])).
defines(backcomp, sformat, 2, autoload, transparent).
defines(backcomp, sformat, 3, autoload, transparent).
defines(backcomp, string_to_atom, 2, autoload, data).
defines(backcomp, string_to_list, 2, autoload, data).
defines(backcomp, sublist, 3, autoload, meta([1, +, ?])).
defines(backcomp, substring, 4, autoload, data).
defines(backcomp, sumlist, 2, autoload, data).
defines(backcomp, thread_at_exit, 1, autoload, meta([0])).
defines(backcomp, trie_insert_new, 3, autoload, data).
defines(backcomp, unlock_predicate, 2, autoload, transparent).
defines(backcomp, write_ln, 1, autoload, data).
defines(base32, base32, 2, autoload, data).
defines(base32, base32, 3, autoload, data).
defines(base64, base64, 2, autoload, data).
defines(base64, base64, 3, autoload, data).
defines(base64, base64_encoded, 3, autoload, data).
defines(base64, base64_encoded, 4, autoload, data).
defines(base64, base64url, 2, autoload, data).
defines(base64, base64url, 3, autoload, data).
defines(bounds, #/\, 2, import, data).
defines(bounds, #<, 2, import, data).
defines(bounds, #<=, 2, import, data).
defines(bounds, #<=>, 2, import, data).
defines(bounds, #=, 2, import, data).
defines(bounds, #=<, 2, import, data).
defines(bounds, #=>, 2, import, data).
defines(bounds, #>, 2, import, data).
defines(bounds, #>=, 2, import, data).
defines(bounds, #\, 1, import, data).
defines(bounds, #\, 2, import, data).
defines(bounds, #\/, 2, import, data).
defines(bounds, #\=, 2, import, data).
defines(bounds, all_different, 1, import, data).
defines(bounds, check, 1, import, data).
defines(bounds, in, 2, import, data).
defines(bounds, indomain, 1, import, data).
defines(bounds, label, 1, import, data).
defines(bounds, labeling, 2, import, data).
defines(bounds, lex_chain, 1, import, data).
defines(bounds, serialized, 2, import, data).
defines(bounds, sum, 3, import, data).
defines(bounds, tuples_in, 2, import, data).
defines(broadcast, broadcast, 1, autoload, data).
defines(broadcast, broadcast_request, 1, autoload, data).
defines(broadcast, listen, 2, autoload, meta([+, 0])).
defines(broadcast, listen, 3, autoload, meta([+, +, 0])).
defines(broadcast, listening, 3, autoload, data).
defines(broadcast, unlisten, 1, autoload, data).
defines(broadcast, unlisten, 2, autoload, data).
defines(broadcast, unlisten, 3, autoload, meta([+, +, 0])).
defines('build/tools', build_steps, 3, import, data).
defines('build/tools', ensure_build_dir, 3, import, data).
defines('build/tools', has_program, 3, import, data).
defines('build/tools', path_sep, 1, import, data).
defines('build/tools', prolog_install_prefix, 1, import, data).
defines('build/tools', run_process, 3, import, data).
defines(c14n2, xml_write_canonical, 3, autoload, data).
defines(cgi, cgi_get_form, 1, autoload, data).
defines(charsio, atom_to_chars, 2, autoload, data).
defines(charsio, atom_to_chars, 3, autoload, data).
defines(charsio, format_to_chars, 3, autoload, data).
defines(charsio, format_to_chars, 4, autoload, data).
defines(charsio, number_to_chars, 2, autoload, data).
defines(charsio, number_to_chars, 3, autoload, data).
defines(charsio, open_chars_stream, 2, autoload, data).
defines(charsio, read_from_chars, 2, autoload, data).
defines(charsio, read_term_from_chars, 3, autoload, data).
defines(charsio, with_output_to_chars, 2, autoload, meta([0, -])).
defines(charsio, with_output_to_chars, 3, autoload, meta([0, -, ?])).
defines(charsio, with_output_to_chars, 4, autoload, meta([0, -, -, ?])).
defines(charsio, write_to_chars, 2, autoload, data).
defines(charsio, write_to_chars, 3, autoload, data).
defines(check, check, 0, autoload, data).
defines(check, list_autoload, 0, autoload, data).
defines(check, list_cross_module_calls, 0, autoload, data).
defines(check, list_cross_module_calls, 1, autoload, data).
defines(check, list_format_errors, 0, autoload, data).
defines(check, list_format_errors, 1, autoload, data).
defines(check, list_rationals, 0, autoload, data).
defines(check, list_rationals, 1, autoload, data).
defines(check, list_redefined, 0, autoload, data).
defines(check, list_strings, 0, autoload, data).
defines(check, list_strings, 1, autoload, data).
defines(check, list_trivial_fails, 0, autoload, data).
defines(check, list_trivial_fails, 1, autoload, data).
defines(check, list_undefined, 0, autoload, data).
defines(check, list_undefined, 1, autoload, data).
defines(check, list_void_declarations, 0, autoload, data).
defines(check_installation, check_config_files, 0, autoload, data).
defines(check_installation, check_installation, 0, autoload, data).
defines(check_installation, check_installation, 1, autoload, data).
defines(check_installation, test_installation, 0, autoload, data).
defines(check_installation, test_installation, 1, autoload, data).
defines(check_installation, update_config_files, 0, autoload, data).
defines(checklast, check_old_last, 0, autoload, data).
defines(checkselect, check_old_select, 0, autoload, data).
defines(chr, chr_leash, 1, autoload, data).
defines(chr, chr_notrace, 0, autoload, data).
defines(chr, chr_show_store, 1, autoload, data).
defines(chr, chr_trace, 0, autoload, data).
defines(chr, find_chr_constraint, 1, autoload, data).
defines('chr/a_star', a_star, 4, import, data).
defines('chr/binomialheap', delete_min_q, 3, import, data).
defines('chr/binomialheap', empty_q, 1, import, data).
defines('chr/binomialheap', find_min_q, 2, import, data).
defines('chr/binomialheap', insert_list_q, 3, import, data).
defines('chr/binomialheap', insert_q, 3, import, data).
defines('chr/builtins', binds_b, 2, import, data).
defines('chr/builtins', builtin_binds_b, 2, import, data).
defines('chr/builtins', entails_b, 2, import, data).
defines('chr/builtins', negate_b, 2, import, data).
defines('chr/chr_compiler_errors', chr_error, 3, import, data).
defines('chr/chr_compiler_errors', chr_info, 3, import, data).
defines('chr/chr_compiler_errors', chr_warning, 3, import, data).
defines('chr/chr_compiler_errors', print_chr_error, 1, import, data).
defines('chr/chr_compiler_options', chr_pp_flag, 2, import, data).
defines('chr/chr_compiler_options', handle_option, 2, import, data).
defines('chr/chr_compiler_options', init_chr_pp_flags, 0, import, data).
defines('chr/chr_compiler_utility', arg1, 3, import, data).
defines('chr/chr_compiler_utility', atom_concat_list, 2, import, data).
defines('chr/chr_compiler_utility', conj2list, 2, import, data).
defines('chr/chr_compiler_utility', copy_with_variable_replacement, 3, import, data).
defines('chr/chr_compiler_utility', disj2list, 2, import, data).
defines('chr/chr_compiler_utility', fold, 4, import, meta([+, 3, +, -])).
defines('chr/chr_compiler_utility', fold1, 3, import, meta([3, +, -])).
defines('chr/chr_compiler_utility', identical_guarded_rules, 2, import, data).
defines('chr/chr_compiler_utility', identical_rules, 2, import, data).
defines('chr/chr_compiler_utility', init, 2, import, data).
defines('chr/chr_compiler_utility', instrument_goal, 4, import, data).
defines('chr/chr_compiler_utility', list2conj, 2, import, data).
defines('chr/chr_compiler_utility', list2disj, 2, import, data).
defines('chr/chr_compiler_utility', maplist_dcg, 5, import, data).
defines('chr/chr_compiler_utility', maplist_dcg, 6, import, data).
defines('chr/chr_compiler_utility', member2, 3, import, data).
defines('chr/chr_compiler_utility', my_term_copy, 3, import, data).
defines('chr/chr_compiler_utility', my_term_copy, 4, import, data).
defines('chr/chr_compiler_utility', pair_all_with, 3, import, data).
defines('chr/chr_compiler_utility', replicate, 3, import, data).
defines('chr/chr_compiler_utility', select2, 6, import, data).
defines('chr/chr_compiler_utility', set_elems, 2, import, data).
defines('chr/chr_compiler_utility', sort_by_key, 3, import, data).
defines('chr/chr_compiler_utility', time, 2, import, data).
defines('chr/chr_compiler_utility', tree_set_add, 3, import, data).
defines('chr/chr_compiler_utility', tree_set_empty, 1, import, data).
defines('chr/chr_compiler_utility', tree_set_memberchk, 2, import, data).
defines('chr/chr_compiler_utility', tree_set_merge, 3, import, data).
defines('chr/chr_compiler_utility', variable_replacement, 3, import, data).
defines('chr/chr_compiler_utility', variable_replacement, 4, import, data).
defines('chr/chr_compiler_utility', wrap_in_functor, 3, import, data).
defines('chr/chr_debug', chr_show_store, 1, import, data).
defines('chr/chr_debug', find_chr_constraint, 1, import, data).
defines('chr/chr_hashtable_store', delete_first_ht, 3, import, data).
defines('chr/chr_hashtable_store', delete_ht, 3, import, data).
defines('chr/chr_hashtable_store', delete_ht1, 4, import, data).
defines('chr/chr_hashtable_store', insert_ht, 3, import, data).
defines('chr/chr_hashtable_store', insert_ht, 4, import, data).
defines('chr/chr_hashtable_store', insert_ht1, 4, import, data).
defines('chr/chr_hashtable_store', lookup_ht, 3, import, data).
defines('chr/chr_hashtable_store', lookup_ht1, 4, import, data).
defines('chr/chr_hashtable_store', lookup_ht2, 4, import, data).
defines('chr/chr_hashtable_store', new_ht, 1, import, data).
defines('chr/chr_hashtable_store', stats_ht, 1, import, data).
defines('chr/chr_hashtable_store', value_ht, 2, import, data).
defines('chr/chr_integertable_store', delete_iht, 3, import, data).
defines('chr/chr_integertable_store', insert_iht, 3, import, data).
defines('chr/chr_integertable_store', lookup_iht, 3, import, data).
defines('chr/chr_integertable_store', new_iht, 1, import, data).
defines('chr/chr_integertable_store', value_iht, 2, import, data).
defines('chr/chr_messages', chr_message, 3, import, data).
defines('chr/chr_runtime', 'chr activate_constraint', 3, import, data).
defines('chr/chr_runtime', 'chr all_suspensions', 3, import, data).
defines('chr/chr_runtime', 'chr allocate_constraint', 4, import, data).
defines('chr/chr_runtime', 'chr chr_indexed_variables', 2, import, data).
defines('chr/chr_runtime', 'chr create_mutable', 2, import, data).
defines('chr/chr_runtime', 'chr debug command', 2, import, data).
defines('chr/chr_runtime', 'chr debug_event', 1, import, data).
defines('chr/chr_runtime', 'chr debugging', 0, import, data).
defines('chr/chr_runtime', 'chr default_store', 1, import, data).
defines('chr/chr_runtime', 'chr empty_history', 1, import, data).
defines('chr/chr_runtime', 'chr error_lock', 1, import, data).
defines('chr/chr_runtime', 'chr extend_history', 2, import, data).
defines('chr/chr_runtime', 'chr gen_id', 1, import, data).
defines('chr/chr_runtime', 'chr get_mutable', 2, import, data).
defines('chr/chr_runtime', 'chr insert_constraint_internal', 5, import, data).
defines('chr/chr_runtime', 'chr lock', 1, import, data).
defines('chr/chr_runtime', 'chr merge_attributes', 3, import, data).
defines('chr/chr_runtime', 'chr module', 1, import, data).
defines('chr/chr_runtime', 'chr new_merge_attributes', 3, import, data).
defines('chr/chr_runtime', 'chr newvia', 2, import, data).
defines('chr/chr_runtime', 'chr newvia_1', 2, import, data).
defines('chr/chr_runtime', 'chr newvia_2', 3, import, data).
defines('chr/chr_runtime', 'chr none_error_locked', 1, import, data).
defines('chr/chr_runtime', 'chr none_locked', 1, import, data).
defines('chr/chr_runtime', 'chr normalize_attr', 2, import, data).
defines('chr/chr_runtime', 'chr not_error_locked', 1, import, data).
defines('chr/chr_runtime', 'chr not_locked', 1, import, data).
defines('chr/chr_runtime', 'chr novel_production', 2, import, data).
defines('chr/chr_runtime', 'chr remove_constraint_internal', 2, import, data).
defines('chr/chr_runtime', 'chr run_suspensions', 1, import, data).
defines('chr/chr_runtime', 'chr run_suspensions_d', 1, import, data).
defines('chr/chr_runtime', 'chr run_suspensions_loop', 1, import, data).
defines('chr/chr_runtime', 'chr run_suspensions_loop_d', 1, import, data).
defines('chr/chr_runtime', 'chr sbag_del_element', 3, import, data).
defines('chr/chr_runtime', 'chr select', 3, import, data).
defines('chr/chr_runtime', 'chr unerror_lock', 1, import, data).
defines('chr/chr_runtime', 'chr unlock', 1, import, data).
defines('chr/chr_runtime', 'chr update_mutable', 2, import, data).
defines('chr/chr_runtime', 'chr via', 2, import, data).
defines('chr/chr_runtime', 'chr via_1', 2, import, data).
defines('chr/chr_runtime', 'chr via_2', 3, import, data).
defines('chr/chr_runtime', chr_leash, 1, import, data).
defines('chr/chr_runtime', chr_notrace, 0, import, data).
defines('chr/chr_runtime', chr_show_store, 1, import, data).
defines('chr/chr_runtime', chr_trace, 0, import, data).
defines('chr/chr_runtime', current_chr_constraint, 1, import, meta([:])).
defines('chr/chr_runtime', find_chr_constraint, 1, import, data).
defines('chr/chr_translate', chr_translate, 2, import, data).
defines('chr/chr_translate', chr_translate_line_info, 3, import, data).
defines('chr/clean_code', clean_clauses, 2, import, data).
defines('chr/find', find_with_var_identity, 4, import, meta([?, +, :, -])).
defines('chr/find', forall, 3, import, meta([-, +, :])).
defines('chr/find', forsome, 3, import, meta([-, +, :])).
defines('chr/guard_entailment', entails_guard, 2, import, data).
defines('chr/guard_entailment', simplify_guards, 5, import, data).
defines('chr/listmap', listmap_empty, 1, import, data).
defines('chr/listmap', listmap_insert, 4, import, data).
defines('chr/listmap', listmap_lookup, 3, import, data).
defines('chr/listmap', listmap_merge, 5, import, data).
defines('chr/listmap', listmap_remove, 3, import, data).
defines('chr/pairlist', fst_of_pairs, 2, import, data).
defines('chr/pairlist', lookup, 3, import, data).
defines('chr/pairlist', lookup_any, 3, import, data).
defines('chr/pairlist', lookup_any_eq, 3, import, data).
defines('chr/pairlist', lookup_eq, 3, import, data).
defines('chr/pairlist', pairlist_delete_eq, 3, import, data).
defines('chr/pairlist', pairup, 3, import, data).
defines('chr/pairlist', snd_of_pairs, 2, import, data).
defines('chr/pairlist', translate, 3, import, data).
defines('clp/bounds', #/\, 2, import, data).
defines('clp/bounds', #<, 2, import, data).
defines('clp/bounds', #<=, 2, import, data).
defines('clp/bounds', #<=>, 2, import, data).
defines('clp/bounds', #=, 2, import, data).
defines('clp/bounds', #=<, 2, import, data).
defines('clp/bounds', #=>, 2, import, data).
defines('clp/bounds', #>, 2, import, data).
defines('clp/bounds', #>=, 2, import, data).
defines('clp/bounds', #\, 1, import, data).
defines('clp/bounds', #\, 2, import, data).
defines('clp/bounds', #\/, 2, import, data).
defines('clp/bounds', #\=, 2, import, data).
defines('clp/bounds', all_different, 1, import, data).
defines('clp/bounds', check, 1, import, data).
defines('clp/bounds', in, 2, import, data).
defines('clp/bounds', indomain, 1, import, data).
defines('clp/bounds', label, 1, import, data).
defines('clp/bounds', labeling, 2, import, data).
defines('clp/bounds', lex_chain, 1, import, data).
defines('clp/bounds', serialized, 2, import, data).
defines('clp/bounds', sum, 3, import, data).
defines('clp/bounds', tuples_in, 2, import, data).
defines('clp/clp_distinct', all_distinct, 1, import, data).
defines('clp/clp_distinct', vars_in, 2, import, data).
defines('clp/clp_distinct', vars_in, 3, import, data).
defines('clp/clp_events', notify, 2, import, data).
defines('clp/clp_events', subscribe, 4, import, data).
defines('clp/clp_events', unsubscribe, 2, import, data).
defines('clp/clpb', labeling, 1, import, data).
defines('clp/clpb', random_labeling, 2, import, data).
defines('clp/clpb', sat, 1, import, data).
defines('clp/clpb', sat_count, 2, import, data).
defines('clp/clpb', taut, 2, import, data).
defines('clp/clpb', weighted_maximum, 3, import, data).
defines('clp/clpfd', #/\, 2, import, data).
defines('clp/clpfd', #<, 2, import, data).
defines('clp/clpfd', #<==, 2, import, data).
defines('clp/clpfd', #<==>, 2, import, data).
defines('clp/clpfd', #=, 2, import, data).
defines('clp/clpfd', #=<, 2, import, data).
defines('clp/clpfd', #==>, 2, import, data).
defines('clp/clpfd', #>, 2, import, data).
defines('clp/clpfd', #>=, 2, import, data).
defines('clp/clpfd', #\, 1, import, data).
defines('clp/clpfd', #\, 2, import, data).
defines('clp/clpfd', #\/, 2, import, data).
defines('clp/clpfd', #\=, 2, import, data).
defines('clp/clpfd', all_different, 1, import, data).
defines('clp/clpfd', all_distinct, 1, import, data).
defines('clp/clpfd', automaton, 3, import, data).
defines('clp/clpfd', automaton, 8, import, data).
defines('clp/clpfd', chain, 2, import, data).
defines('clp/clpfd', circuit, 1, import, data).
defines('clp/clpfd', cumulative, 1, import, data).
defines('clp/clpfd', cumulative, 2, import, data).
defines('clp/clpfd', disjoint2, 1, import, data).
defines('clp/clpfd', element, 3, import, data).
defines('clp/clpfd', empty_fdset, 1, import, data).
defines('clp/clpfd', empty_interval, 2, import, data).
defines('clp/clpfd', fd_degree, 2, import, data).
defines('clp/clpfd', fd_dom, 2, import, data).
defines('clp/clpfd', fd_inf, 2, import, data).
defines('clp/clpfd', fd_set, 2, import, data).
defines('clp/clpfd', fd_size, 2, import, data).
defines('clp/clpfd', fd_sup, 2, import, data).
defines('clp/clpfd', fd_var, 1, import, data).
defines('clp/clpfd', fdset_add_element, 3, import, data).
defines('clp/clpfd', fdset_complement, 2, import, data).
defines('clp/clpfd', fdset_del_element, 3, import, data).
defines('clp/clpfd', fdset_disjoint, 2, import, data).
defines('clp/clpfd', fdset_eq, 2, import, data).
defines('clp/clpfd', fdset_intersect, 2, import, data).
defines('clp/clpfd', fdset_intersection, 3, import, data).
defines('clp/clpfd', fdset_interval, 3, import, data).
defines('clp/clpfd', fdset_max, 2, import, data).
defines('clp/clpfd', fdset_member, 2, import, data).
defines('clp/clpfd', fdset_min, 2, import, data).
defines('clp/clpfd', fdset_parts, 4, import, data).
defines('clp/clpfd', fdset_singleton, 2, import, data).
defines('clp/clpfd', fdset_size, 2, import, data).
defines('clp/clpfd', fdset_subset, 2, import, data).
defines('clp/clpfd', fdset_subtract, 3, import, data).
defines('clp/clpfd', fdset_to_list, 2, import, data).
defines('clp/clpfd', fdset_to_range, 2, import, data).
defines('clp/clpfd', fdset_union, 2, import, data).
defines('clp/clpfd', fdset_union, 3, import, data).
defines('clp/clpfd', global_cardinality, 2, import, data).
defines('clp/clpfd', global_cardinality, 3, import, data).
defines('clp/clpfd', in, 2, import, data).
defines('clp/clpfd', in_set, 2, import, data).
defines('clp/clpfd', indomain, 1, import, data).
defines('clp/clpfd', ins, 2, import, data).
defines('clp/clpfd', is_fdset, 1, import, data).
defines('clp/clpfd', label, 1, import, data).
defines('clp/clpfd', labeling, 2, import, data).
defines('clp/clpfd', lex_chain, 1, import, data).
defines('clp/clpfd', list_to_fdset, 2, import, data).
defines('clp/clpfd', range_to_fdset, 2, import, data).
defines('clp/clpfd', scalar_product, 4, import, data).
defines('clp/clpfd', serialized, 2, import, data).
defines('clp/clpfd', sum, 3, import, data).
defines('clp/clpfd', transpose, 2, import, data).
defines('clp/clpfd', tuples_in, 2, import, data).
defines('clp/clpfd', zcompare, 3, import, data).
defines('clp/clpq', bb_inf, 3, import, data).
defines('clp/clpq', bb_inf, 4, import, data).
defines('clp/clpq', clp_type, 2, import, data).
defines('clp/clpq', dump, 3, import, data).
defines('clp/clpq', entailed, 1, import, data).
defines('clp/clpq', inf, 2, import, data).
defines('clp/clpq', inf, 4, import, data).
defines('clp/clpq', maximize, 1, import, data).
defines('clp/clpq', minimize, 1, import, data).
defines('clp/clpq', ordering, 1, import, data).
defines('clp/clpq', sup, 2, import, data).
defines('clp/clpq', sup, 4, import, data).
defines('clp/clpq', {}, 1, import, data).
defines('clp/clpq/bb_q', bb_inf, 3, import, data).
defines('clp/clpq/bb_q', bb_inf, 4, import, data).
defines('clp/clpq/bb_q', vertex_value, 2, import, data).
defines('clp/clpq/bv_q', allvars, 2, import, data).
defines('clp/clpq/bv_q', backsubst, 3, import, data).
defines('clp/clpq/bv_q', backsubst_delta, 4, import, data).
defines('clp/clpq/bv_q', basis_add, 2, import, data).
defines('clp/clpq/bv_q', dec_step, 2, import, data).
defines('clp/clpq/bv_q', deref, 2, import, data).
defines('clp/clpq/bv_q', deref_var, 2, import, data).
defines('clp/clpq/bv_q', detach_bounds, 1, import, data).
defines('clp/clpq/bv_q', detach_bounds_vlv, 5, import, data).
defines('clp/clpq/bv_q', determine_active_dec, 1, import, data).
defines('clp/clpq/bv_q', determine_active_inc, 1, import, data).
defines('clp/clpq/bv_q', dump_nz, 5, import, data).
defines('clp/clpq/bv_q', dump_var, 6, import, data).
defines('clp/clpq/bv_q', export_binding, 1, import, data).
defines('clp/clpq/bv_q', get_or_add_class, 2, import, data).
defines('clp/clpq/bv_q', inc_step, 2, import, data).
defines('clp/clpq/bv_q', inf, 2, import, data).
defines('clp/clpq/bv_q', inf, 4, import, data).
defines('clp/clpq/bv_q', intro_at, 3, import, data).
defines('clp/clpq/bv_q', iterate_dec, 2, import, data).
defines('clp/clpq/bv_q', lb, 3, import, data).
defines('clp/clpq/bv_q', log_deref, 4, import, data).
defines('clp/clpq/bv_q', maximize, 1, import, data).
defines('clp/clpq/bv_q', minimize, 1, import, data).
defines('clp/clpq/bv_q', pivot, 5, import, data).
defines('clp/clpq/bv_q', pivot_a, 4, import, data).
defines('clp/clpq/bv_q', rcbl_status, 6, import, data).
defines('clp/clpq/bv_q', reconsider, 1, import, data).
defines('clp/clpq/bv_q', same_class, 2, import, data).
defines('clp/clpq/bv_q', solve, 1, import, data).
defines('clp/clpq/bv_q', 'solve_<', 1, import, data).
defines('clp/clpq/bv_q', 'solve_=<', 1, import, data).
defines('clp/clpq/bv_q', 'solve_=\\=', 1, import, data).
defines('clp/clpq/bv_q', solve_ord_x, 3, import, data).
defines('clp/clpq/bv_q', sup, 2, import, data).
defines('clp/clpq/bv_q', sup, 4, import, data).
defines('clp/clpq/bv_q', ub, 3, import, data).
defines('clp/clpq/bv_q', unconstrained, 4, import, data).
defines('clp/clpq/bv_q', var_intern, 2, import, data).
defines('clp/clpq/bv_q', var_intern, 3, import, data).
defines('clp/clpq/bv_q', var_with_def_assign, 2, import, data).
defines('clp/clpq/bv_q', var_with_def_intern, 4, import, data).
defines('clp/clpq/fourmotz_q', fm_elim, 3, import, data).
defines('clp/clpq/ineq_q', ineq, 4, import, data).
defines('clp/clpq/ineq_q', ineq_one, 4, import, data).
defines('clp/clpq/ineq_q', ineq_one_n_n_0, 1, import, data).
defines('clp/clpq/ineq_q', ineq_one_n_p_0, 1, import, data).
defines('clp/clpq/ineq_q', ineq_one_s_n_0, 1, import, data).
defines('clp/clpq/ineq_q', ineq_one_s_p_0, 1, import, data).
defines('clp/clpq/itf_q', do_checks, 8, import, data).
defines('clp/clpq/nf_q', entailed, 1, import, data).
defines('clp/clpq/nf_q', nf, 2, import, data).
defines('clp/clpq/nf_q', nf2term, 2, import, data).
defines('clp/clpq/nf_q', nf_constant, 2, import, data).
defines('clp/clpq/nf_q', repair, 2, import, data).
defines('clp/clpq/nf_q', split, 3, import, data).
defines('clp/clpq/nf_q', wait_linear, 3, import, meta([?, ?, 0])).
defines('clp/clpq/nf_q', {}, 1, import, data).
defines('clp/clpq/store_q', add_linear_11, 3, import, data).
defines('clp/clpq/store_q', add_linear_f1, 4, import, data).
defines('clp/clpq/store_q', add_linear_ff, 5, import, data).
defines('clp/clpq/store_q', delete_factor, 4, import, data).
defines('clp/clpq/store_q', indep, 2, import, data).
defines('clp/clpq/store_q', isolate, 3, import, data).
defines('clp/clpq/store_q', mult_hom, 3, import, data).
defines('clp/clpq/store_q', mult_linear_factor, 3, import, data).
defines('clp/clpq/store_q', nf2sum, 3, import, data).
defines('clp/clpq/store_q', nf_coeff_of, 3, import, data).
defines('clp/clpq/store_q', nf_rhs_x, 4, import, data).
defines('clp/clpq/store_q', nf_substitute, 4, import, data).
defines('clp/clpq/store_q', normalize_scalar, 2, import, data).
defines('clp/clpq/store_q', renormalize, 2, import, data).
defines('clp/clpqr/class', arrangement, 2, import, data).
defines('clp/clpqr/class', class_allvars, 2, import, data).
defines('clp/clpqr/class', class_basis, 2, import, data).
defines('clp/clpqr/class', class_basis_add, 3, import, data).
defines('clp/clpqr/class', class_basis_drop, 2, import, data).
defines('clp/clpqr/class', class_basis_pivot, 3, import, data).
defines('clp/clpqr/class', class_drop, 2, import, data).
defines('clp/clpqr/class', class_get_clp, 2, import, data).
defines('clp/clpqr/class', class_get_prio, 2, import, data).
defines('clp/clpqr/class', class_new, 5, import, data).
defines('clp/clpqr/class', class_put_prio, 2, import, data).
defines('clp/clpqr/class', ordering, 1, import, data).
defines('clp/clpqr/dump', dump, 3, import, data).
defines('clp/clpqr/dump', projecting_assert, 1, import, meta([:])).
defines('clp/clpqr/geler', collect_nonlin, 3, import, data).
defines('clp/clpqr/geler', geler, 3, import, meta([+, ?, 0])).
defines('clp/clpqr/geler', project_nonlin, 3, import, data).
defines('clp/clpqr/itf', clp_type, 2, import, data).
defines('clp/clpqr/itf', dump_linear, 3, import, data).
defines('clp/clpqr/itf', dump_nonzero, 3, import, data).
defines('clp/clpqr/ordering', arrangement, 2, import, data).
defines('clp/clpqr/ordering', combine, 3, import, data).
defines('clp/clpqr/ordering', ordering, 1, import, data).
defines('clp/clpqr/project', drop_dep, 1, import, data).
defines('clp/clpqr/project', drop_dep_one, 1, import, data).
defines('clp/clpqr/project', make_target_indep, 2, import, data).
defines('clp/clpqr/project', project_attributes, 2, import, data).
defines('clp/clpqr/redund', redundancy_vars, 1, import, data).
defines('clp/clpqr/redund', systems, 3, import, data).
defines('clp/clpr', bb_inf, 3, import, data).
defines('clp/clpr', bb_inf, 5, import, data).
defines('clp/clpr', clp_type, 2, import, data).
defines('clp/clpr', dump, 3, import, data).
defines('clp/clpr', entailed, 1, import, data).
defines('clp/clpr', inf, 2, import, data).
defines('clp/clpr', inf, 4, import, data).
defines('clp/clpr', maximize, 1, import, data).
defines('clp/clpr', minimize, 1, import, data).
defines('clp/clpr', ordering, 1, import, data).
defines('clp/clpr', sup, 2, import, data).
defines('clp/clpr', sup, 4, import, data).
defines('clp/clpr', {}, 1, import, data).
defines('clp/clpr/bb_r', bb_inf, 3, import, data).
defines('clp/clpr/bb_r', bb_inf, 5, import, data).
defines('clp/clpr/bb_r', vertex_value, 2, import, data).
defines('clp/clpr/bv_r', allvars, 2, import, data).
defines('clp/clpr/bv_r', backsubst, 3, import, data).
defines('clp/clpr/bv_r', backsubst_delta, 4, import, data).
defines('clp/clpr/bv_r', basis_add, 2, import, data).
defines('clp/clpr/bv_r', dec_step, 2, import, data).
defines('clp/clpr/bv_r', deref, 2, import, data).
defines('clp/clpr/bv_r', deref_var, 2, import, data).
defines('clp/clpr/bv_r', detach_bounds, 1, import, data).
defines('clp/clpr/bv_r', detach_bounds_vlv, 5, import, data).
defines('clp/clpr/bv_r', determine_active_dec, 1, import, data).
defines('clp/clpr/bv_r', determine_active_inc, 1, import, data).
defines('clp/clpr/bv_r', dump_nz, 5, import, data).
defines('clp/clpr/bv_r', dump_var, 6, import, data).
defines('clp/clpr/bv_r', export_binding, 1, import, data).
defines('clp/clpr/bv_r', export_binding, 2, import, data).
defines('clp/clpr/bv_r', get_or_add_class, 2, import, data).
defines('clp/clpr/bv_r', inc_step, 2, import, data).
defines('clp/clpr/bv_r', inf, 2, import, data).
defines('clp/clpr/bv_r', inf, 4, import, data).
defines('clp/clpr/bv_r', intro_at, 3, import, data).
defines('clp/clpr/bv_r', iterate_dec, 2, import, data).
defines('clp/clpr/bv_r', lb, 3, import, data).
defines('clp/clpr/bv_r', log_deref, 4, import, data).
defines('clp/clpr/bv_r', maximize, 1, import, data).
defines('clp/clpr/bv_r', minimize, 1, import, data).
defines('clp/clpr/bv_r', pivot, 5, import, data).
defines('clp/clpr/bv_r', pivot_a, 4, import, data).
defines('clp/clpr/bv_r', rcbl_status, 6, import, data).
defines('clp/clpr/bv_r', reconsider, 1, import, data).
defines('clp/clpr/bv_r', same_class, 2, import, data).
defines('clp/clpr/bv_r', solve, 1, import, data).
defines('clp/clpr/bv_r', 'solve_<', 1, import, data).
defines('clp/clpr/bv_r', 'solve_=<', 1, import, data).
defines('clp/clpr/bv_r', 'solve_=\\=', 1, import, data).
defines('clp/clpr/bv_r', solve_ord_x, 3, import, data).
defines('clp/clpr/bv_r', sup, 2, import, data).
defines('clp/clpr/bv_r', sup, 4, import, data).
defines('clp/clpr/bv_r', ub, 3, import, data).
defines('clp/clpr/bv_r', unconstrained, 4, import, data).
defines('clp/clpr/bv_r', var_intern, 2, import, data).
defines('clp/clpr/bv_r', var_intern, 3, import, data).
defines('clp/clpr/bv_r', var_with_def_assign, 2, import, data).
defines('clp/clpr/bv_r', var_with_def_intern, 4, import, data).
defines('clp/clpr/fourmotz_r', fm_elim, 3, import, data).
defines('clp/clpr/ineq_r', ineq, 4, import, data).
defines('clp/clpr/ineq_r', ineq_one, 4, import, data).
defines('clp/clpr/ineq_r', ineq_one_n_n_0, 1, import, data).
defines('clp/clpr/ineq_r', ineq_one_n_p_0, 1, import, data).
defines('clp/clpr/ineq_r', ineq_one_s_n_0, 1, import, data).
defines('clp/clpr/ineq_r', ineq_one_s_p_0, 1, import, data).
defines('clp/clpr/itf_r', do_checks, 8, import, data).
defines('clp/clpr/nf_r', entailed, 1, import, data).
defines('clp/clpr/nf_r', nf, 2, import, data).
defines('clp/clpr/nf_r', nf2term, 2, import, data).
defines('clp/clpr/nf_r', nf_constant, 2, import, data).
defines('clp/clpr/nf_r', repair, 2, import, data).
defines('clp/clpr/nf_r', split, 3, import, data).
defines('clp/clpr/nf_r', wait_linear, 3, import, meta([?, ?, :])).
defines('clp/clpr/nf_r', {}, 1, import, data).
defines('clp/clpr/store_r', add_linear_11, 3, import, data).
defines('clp/clpr/store_r', add_linear_f1, 4, import, data).
defines('clp/clpr/store_r', add_linear_ff, 5, import, data).
defines('clp/clpr/store_r', delete_factor, 4, import, data).
defines('clp/clpr/store_r', indep, 2, import, data).
defines('clp/clpr/store_r', isolate, 3, import, data).
defines('clp/clpr/store_r', mult_hom, 3, import, data).
defines('clp/clpr/store_r', mult_linear_factor, 3, import, data).
defines('clp/clpr/store_r', nf2sum, 3, import, data).
defines('clp/clpr/store_r', nf_coeff_of, 3, import, data).
defines('clp/clpr/store_r', nf_rhs_x, 4, import, data).
defines('clp/clpr/store_r', nf_substitute, 4, import, data).
defines('clp/clpr/store_r', normalize_scalar, 2, import, data).
defines('clp/clpr/store_r', renormalize, 2, import, data).
defines('clp/inclpr', change_incremental, 1, import, data).
defines('clp/inclpr', change_standard_domain, 1, import, data).
defines('clp/inclpr', get_domain, 2, import, data).
defines('clp/inclpr', incremental, 1, import, data).
defines('clp/inclpr', solve, 0, import, data).
defines('clp/inclpr', standard_domain, 1, import, data).
defines('clp/inclpr', {}, 1, import, data).
defines('clp/inclpr/inclpr_consistency', check, 8, import, data).
defines('clp/inclpr/inclpr_consistency', check_projection, 5, import, data).
defines('clp/inclpr/inclpr_consistency', create_base_form, 4, import, data).
defines('clp/inclpr/inclpr_consistency', create_partial_evaluation, 5, import, data).
defines('clp/inclpr/inclpr_consistency', get_direct_full_evaluation, 4, import, data).
defines('clp/inclpr/inclpr_consistency', get_full_evaluation, 5, import, data).
defines('clp/inclpr/inclpr_consistency', instantiate_all_nat, 1, import, data).
defines('clp/inclpr/inclpr_consistency', instantiate_nat, 2, import, data).
defines('clp/inclpr/inclpr_consistency', max_reduced, 3, import, data).
defines('clp/inclpr/inclpr_core', change_incremental, 1, import, data).
defines('clp/inclpr/inclpr_core', change_standard_domain, 1, import, data).
defines('clp/inclpr/inclpr_core', get_domain, 2, import, data).
defines('clp/inclpr/inclpr_core', incremental, 1, import, data).
defines('clp/inclpr/inclpr_core', set_domain, 2, import, data).
defines('clp/inclpr/inclpr_core', solve, 0, import, data).
defines('clp/inclpr/inclpr_core', standard_domain, 1, import, data).
defines('clp/inclpr/inclpr_core', unify_trigger, 1, import, data).
defines('clp/inclpr/inclpr_core', {}, 1, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', accepted_solution_domain, 1, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', accepted_solution_domain_2, 1, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', eq_subdivide, 3, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', ia_binary_operator, 4, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', ia_eval, 2, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', ia_eval_g, 2, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', ia_unary_operator, 3, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval, 1, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_additive_inverse, 2, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_center, 2, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_contains, 2, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_div, 3, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_exclude_zero_bound, 2, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_intersection, 3, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_minus, 3, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_mult, 3, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_negative_part, 2, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_new_class, 2, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_plus, 3, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_positive_part, 2, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_power, 3, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_split_excluding_zero, 3, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', interval_union, 3, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', minimal_interval, 3, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', subdivide, 3, import, data).
defines('clp/inclpr/inclpr_interval_arithmetic', uneq_subdivide, 4, import, data).
defines('clp/inclpr/inclpr_inversion', all_occurrences, 1, import, data).
defines('clp/inclpr/inclpr_inversion', invert, 3, import, data).
defines('clp/inclpr/inclpr_natural_interval_extension', n_i_e_create_base_form, 3, import, data).
defines('clp/inclpr/inclpr_natural_interval_extension', n_i_e_create_direct_full_evaluation, 3, import, data).
defines('clp/inclpr/inclpr_natural_interval_extension', n_i_e_create_full_evaluation, 4, import, data).
defines('clp/inclpr/inclpr_natural_interval_extension', n_i_e_create_partial_evaluation, 4, import, data).
defines('clp/inclpr/inclpr_newton', interval_newton, 6, import, data).
defines('clp/inclpr/inclpr_ordering', after, 2, import, data).
defines('clp/inclpr/inclpr_ordering', before, 2, import, data).
defines('clp/inclpr/inclpr_ordering', get_next, 2, import, data).
defines('clp/inclpr/inclpr_ordering', get_previous, 2, import, data).
defines('clp/inclpr/inclpr_ordering', new, 1, import, data).
defines('clp/inclpr/inclpr_ordering', order_compare, 3, import, data).
defines('clp/inclpr/inclpr_ordering', sv_create, 2, import, data).
defines('clp/inclpr/inclpr_ordering', sv_merge, 3, import, data).
defines('clp/inclpr/inclpr_ordering', sv_remove, 3, import, data).
defines('clp/inclpr/inclpr_ordering', sv_remove_double, 3, import, data).
defines('clp/inclpr/inclpr_ordering', sv_remove_number, 2, import, data).
defines('clp/inclpr/inclpr_ordering', sv_try_remove, 3, import, data).
defines('clp/inclpr/inclpr_symbolic_processing', partial_derivative, 3, import, data).
defines('clp/inclpr/inclpr_symbolic_processing', to_standard_form, 2, import, data).
defines('clp/simplex', assignment, 2, import, data).
defines('clp/simplex', constraint, 3, import, data).
defines('clp/simplex', constraint, 4, import, data).
defines('clp/simplex', constraint_add, 4, import, data).
defines('clp/simplex', gen_state, 1, import, data).
defines('clp/simplex', gen_state_clpr, 1, import, data).
defines('clp/simplex', gen_state_clpr, 2, import, data).
defines('clp/simplex', maximize, 3, import, data).
defines('clp/simplex', minimize, 3, import, data).
defines('clp/simplex', objective, 2, import, data).
defines('clp/simplex', shadow_price, 3, import, data).
defines('clp/simplex', transportation, 4, import, data).
defines('clp/simplex', variable_value, 3, import, data).
defines(clp_distinct, all_distinct, 1, import, data).
defines(clp_distinct, vars_in, 2, import, data).
defines(clp_distinct, vars_in, 3, import, data).
defines(clp_events, notify, 2, import, data).
defines(clp_events, subscribe, 4, import, data).
defines(clp_events, unsubscribe, 2, import, data).
defines(clpb, labeling, 1, import, data).
defines(clpb, random_labeling, 2, import, data).
defines(clpb, sat, 1, import, data).
defines(clpb, sat_count, 2, import, data).
defines(clpb, taut, 2, import, data).
defines(clpb, weighted_maximum, 3, import, data).
defines(clpfd, #/\, 2, import, data).
defines(clpfd, #<, 2, import, data).
defines(clpfd, #<==, 2, import, data).
defines(clpfd, #<==>, 2, import, data).
defines(clpfd, #=, 2, import, data).
defines(clpfd, #=<, 2, import, data).
defines(clpfd, #==>, 2, import, data).
defines(clpfd, #>, 2, import, data).
defines(clpfd, #>=, 2, import, data).
defines(clpfd, #\, 1, import, data).
defines(clpfd, #\, 2, import, data).
defines(clpfd, #\/, 2, import, data).
defines(clpfd, #\=, 2, import, data).
defines(clpfd, all_different, 1, import, data).
defines(clpfd, all_distinct, 1, import, data).
defines(clpfd, automaton, 3, import, data).
defines(clpfd, automaton, 8, import, data).
defines(clpfd, chain, 2, import, data).
defines(clpfd, circuit, 1, import, data).
defines(clpfd, cumulative, 1, import, data).
defines(clpfd, cumulative, 2, import, data).
defines(clpfd, disjoint2, 1, import, data).
defines(clpfd, element, 3, import, data).
defines(clpfd, empty_fdset, 1, import, data).
defines(clpfd, empty_interval, 2, import, data).
defines(clpfd, fd_degree, 2, import, data).
defines(clpfd, fd_dom, 2, import, data).
defines(clpfd, fd_inf, 2, import, data).
defines(clpfd, fd_set, 2, import, data).
defines(clpfd, fd_size, 2, import, data).
defines(clpfd, fd_sup, 2, import, data).
defines(clpfd, fd_var, 1, import, data).
defines(clpfd, fdset_add_element, 3, import, data).
defines(clpfd, fdset_complement, 2, import, data).
defines(clpfd, fdset_del_element, 3, import, data).
defines(clpfd, fdset_disjoint, 2, import, data).
defines(clpfd, fdset_eq, 2, import, data).
defines(clpfd, fdset_intersect, 2, import, data).
defines(clpfd, fdset_intersection, 3, import, data).
defines(clpfd, fdset_interval, 3, import, data).
defines(clpfd, fdset_max, 2, import, data).
defines(clpfd, fdset_member, 2, import, data).
defines(clpfd, fdset_min, 2, import, data).
defines(clpfd, fdset_parts, 4, import, data).
defines(clpfd, fdset_singleton, 2, import, data).
defines(clpfd, fdset_size, 2, import, data).
defines(clpfd, fdset_subset, 2, import, data).
defines(clpfd, fdset_subtract, 3, import, data).
defines(clpfd, fdset_to_list, 2, import, data).
defines(clpfd, fdset_to_range, 2, import, data).
defines(clpfd, fdset_union, 2, import, data).
defines(clpfd, fdset_union, 3, import, data).
defines(clpfd, global_cardinality, 2, import, data).
defines(clpfd, global_cardinality, 3, import, data).
defines(clpfd, in, 2, import, data).
defines(clpfd, in_set, 2, import, data).
defines(clpfd, indomain, 1, import, data).
defines(clpfd, ins, 2, import, data).
defines(clpfd, is_fdset, 1, import, data).
defines(clpfd, label, 1, import, data).
defines(clpfd, labeling, 2, import, data).
defines(clpfd, lex_chain, 1, import, data).
defines(clpfd, list_to_fdset, 2, import, data).
defines(clpfd, range_to_fdset, 2, import, data).
defines(clpfd, scalar_product, 4, import, data).
defines(clpfd, serialized, 2, import, data).
defines(clpfd, sum, 3, import, data).
defines(clpfd, transpose, 2, import, data).
defines(clpfd, tuples_in, 2, import, data).
defines(clpfd, zcompare, 3, import, data).
defines(clpq, bb_inf, 3, import, data).
defines(clpq, bb_inf, 4, import, data).
defines(clpq, clp_type, 2, import, data).
defines(clpq, dump, 3, import, data).
defines(clpq, entailed, 1, import, data).
defines(clpq, inf, 2, import, data).
defines(clpq, inf, 4, import, data).
defines(clpq, maximize, 1, import, data).
defines(clpq, minimize, 1, import, data).
defines(clpq, ordering, 1, import, data).
defines(clpq, sup, 2, import, data).
defines(clpq, sup, 4, import, data).
defines(clpq, {}, 1, import, data).
defines('clpq/bb_q', bb_inf, 3, import, data).
defines('clpq/bb_q', bb_inf, 4, import, data).
defines('clpq/bb_q', vertex_value, 2, import, data).
defines('clpq/bv_q', allvars, 2, import, data).
defines('clpq/bv_q', backsubst, 3, import, data).
defines('clpq/bv_q', backsubst_delta, 4, import, data).
defines('clpq/bv_q', basis_add, 2, import, data).
defines('clpq/bv_q', dec_step, 2, import, data).
defines('clpq/bv_q', deref, 2, import, data).
defines('clpq/bv_q', deref_var, 2, import, data).
defines('clpq/bv_q', detach_bounds, 1, import, data).
defines('clpq/bv_q', detach_bounds_vlv, 5, import, data).
defines('clpq/bv_q', determine_active_dec, 1, import, data).
defines('clpq/bv_q', determine_active_inc, 1, import, data).
defines('clpq/bv_q', dump_nz, 5, import, data).
defines('clpq/bv_q', dump_var, 6, import, data).
defines('clpq/bv_q', export_binding, 1, import, data).
defines('clpq/bv_q', get_or_add_class, 2, import, data).
defines('clpq/bv_q', inc_step, 2, import, data).
defines('clpq/bv_q', inf, 2, import, data).
defines('clpq/bv_q', inf, 4, import, data).
defines('clpq/bv_q', intro_at, 3, import, data).
defines('clpq/bv_q', iterate_dec, 2, import, data).
defines('clpq/bv_q', lb, 3, import, data).
defines('clpq/bv_q', log_deref, 4, import, data).
defines('clpq/bv_q', maximize, 1, import, data).
defines('clpq/bv_q', minimize, 1, import, data).
defines('clpq/bv_q', pivot, 5, import, data).
defines('clpq/bv_q', pivot_a, 4, import, data).
defines('clpq/bv_q', rcbl_status, 6, import, data).
defines('clpq/bv_q', reconsider, 1, import, data).
defines('clpq/bv_q', same_class, 2, import, data).
defines('clpq/bv_q', solve, 1, import, data).
defines('clpq/bv_q', 'solve_<', 1, import, data).
defines('clpq/bv_q', 'solve_=<', 1, import, data).
defines('clpq/bv_q', 'solve_=\\=', 1, import, data).
defines('clpq/bv_q', solve_ord_x, 3, import, data).
defines('clpq/bv_q', sup, 2, import, data).
defines('clpq/bv_q', sup, 4, import, data).
defines('clpq/bv_q', ub, 3, import, data).
defines('clpq/bv_q', unconstrained, 4, import, data).
defines('clpq/bv_q', var_intern, 2, import, data).
defines('clpq/bv_q', var_intern, 3, import, data).
defines('clpq/bv_q', var_with_def_assign, 2, import, data).
defines('clpq/bv_q', var_with_def_intern, 4, import, data).
defines('clpq/fourmotz_q', fm_elim, 3, import, data).
defines('clpq/ineq_q', ineq, 4, import, data).
defines('clpq/ineq_q', ineq_one, 4, import, data).
defines('clpq/ineq_q', ineq_one_n_n_0, 1, import, data).
defines('clpq/ineq_q', ineq_one_n_p_0, 1, import, data).
defines('clpq/ineq_q', ineq_one_s_n_0, 1, import, data).
defines('clpq/ineq_q', ineq_one_s_p_0, 1, import, data).
defines('clpq/itf_q', do_checks, 8, import, data).
defines('clpq/nf_q', entailed, 1, import, data).
defines('clpq/nf_q', nf, 2, import, data).
defines('clpq/nf_q', nf2term, 2, import, data).
defines('clpq/nf_q', nf_constant, 2, import, data).
defines('clpq/nf_q', repair, 2, import, data).
defines('clpq/nf_q', split, 3, import, data).
defines('clpq/nf_q', wait_linear, 3, import, meta([?, ?, 0])).
defines('clpq/nf_q', {}, 1, import, data).
defines('clpq/store_q', add_linear_11, 3, import, data).
defines('clpq/store_q', add_linear_f1, 4, import, data).
defines('clpq/store_q', add_linear_ff, 5, import, data).
defines('clpq/store_q', delete_factor, 4, import, data).
defines('clpq/store_q', indep, 2, import, data).
defines('clpq/store_q', isolate, 3, import, data).
defines('clpq/store_q', mult_hom, 3, import, data).
defines('clpq/store_q', mult_linear_factor, 3, import, data).
defines('clpq/store_q', nf2sum, 3, import, data).
defines('clpq/store_q', nf_coeff_of, 3, import, data).
defines('clpq/store_q', nf_rhs_x, 4, import, data).
defines('clpq/store_q', nf_substitute, 4, import, data).
defines('clpq/store_q', normalize_scalar, 2, import, data).
defines('clpq/store_q', renormalize, 2, import, data).
defines('clpqr/class', arrangement, 2, import, data).
defines('clpqr/class', class_allvars, 2, import, data).
defines('clpqr/class', class_basis, 2, import, data).
defines('clpqr/class', class_basis_add, 3, import, data).
defines('clpqr/class', class_basis_drop, 2, import, data).
defines('clpqr/class', class_basis_pivot, 3, import, data).
defines('clpqr/class', class_drop, 2, import, data).
defines('clpqr/class', class_get_clp, 2, import, data).
defines('clpqr/class', class_get_prio, 2, import, data).
defines('clpqr/class', class_new, 5, import, data).
defines('clpqr/class', class_put_prio, 2, import, data).
defines('clpqr/class', ordering, 1, import, data).
defines('clpqr/dump', dump, 3, import, data).
defines('clpqr/dump', projecting_assert, 1, import, meta([:])).
defines('clpqr/geler', collect_nonlin, 3, import, data).
defines('clpqr/geler', geler, 3, import, meta([+, ?, 0])).
defines('clpqr/geler', project_nonlin, 3, import, data).
defines('clpqr/itf', clp_type, 2, import, data).
defines('clpqr/itf', dump_linear, 3, import, data).
defines('clpqr/itf', dump_nonzero, 3, import, data).
defines('clpqr/ordering', arrangement, 2, import, data).
defines('clpqr/ordering', combine, 3, import, data).
defines('clpqr/ordering', ordering, 1, import, data).
defines('clpqr/project', drop_dep, 1, import, data).
defines('clpqr/project', drop_dep_one, 1, import, data).
defines('clpqr/project', make_target_indep, 2, import, data).
defines('clpqr/project', project_attributes, 2, import, data).
defines('clpqr/redund', redundancy_vars, 1, import, data).
defines('clpqr/redund', systems, 3, import, data).
defines(clpr, bb_inf, 3, import, data).
defines(clpr, bb_inf, 5, import, data).
defines(clpr, clp_type, 2, import, data).
defines(clpr, dump, 3, import, data).
defines(clpr, entailed, 1, import, data).
defines(clpr, inf, 2, import, data).
defines(clpr, inf, 4, import, data).
defines(clpr, maximize, 1, import, data).
defines(clpr, minimize, 1, import, data).
defines(clpr, ordering, 1, import, data).
defines(clpr, sup, 2, import, data).
defines(clpr, sup, 4, import, data).
defines(clpr, {}, 1, import, data).
defines('clpr/bb_r', bb_inf, 3, import, data).
defines('clpr/bb_r', bb_inf, 5, import, data).
defines('clpr/bb_r', vertex_value, 2, import, data).
defines('clpr/bv_r', allvars, 2, import, data).
defines('clpr/bv_r', backsubst, 3, import, data).
defines('clpr/bv_r', backsubst_delta, 4, import, data).
defines('clpr/bv_r', basis_add, 2, import, data).
defines('clpr/bv_r', dec_step, 2, import, data).
defines('clpr/bv_r', deref, 2, import, data).
defines('clpr/bv_r', deref_var, 2, import, data).
defines('clpr/bv_r', detach_bounds, 1, import, data).
defines('clpr/bv_r', detach_bounds_vlv, 5, import, data).
defines('clpr/bv_r', determine_active_dec, 1, import, data).
defines('clpr/bv_r', determine_active_inc, 1, import, data).
defines('clpr/bv_r', dump_nz, 5, import, data).
defines('clpr/bv_r', dump_var, 6, import, data).
defines('clpr/bv_r', export_binding, 1, import, data).
defines('clpr/bv_r', export_binding, 2, import, data).
defines('clpr/bv_r', get_or_add_class, 2, import, data).
defines('clpr/bv_r', inc_step, 2, import, data).
defines('clpr/bv_r', inf, 2, import, data).
defines('clpr/bv_r', inf, 4, import, data).
defines('clpr/bv_r', intro_at, 3, import, data).
defines('clpr/bv_r', iterate_dec, 2, import, data).
defines('clpr/bv_r', lb, 3, import, data).
defines('clpr/bv_r', log_deref, 4, import, data).
defines('clpr/bv_r', maximize, 1, import, data).
defines('clpr/bv_r', minimize, 1, import, data).
defines('clpr/bv_r', pivot, 5, import, data).
defines('clpr/bv_r', pivot_a, 4, import, data).
defines('clpr/bv_r', rcbl_status, 6, import, data).
defines('clpr/bv_r', reconsider, 1, import, data).
defines('clpr/bv_r', same_class, 2, import, data).
defines('clpr/bv_r', solve, 1, import, data).
defines('clpr/bv_r', 'solve_<', 1, import, data).
defines('clpr/bv_r', 'solve_=<', 1, import, data).
defines('clpr/bv_r', 'solve_=\\=', 1, import, data).
defines('clpr/bv_r', solve_ord_x, 3, import, data).
defines('clpr/bv_r', sup, 2, import, data).
defines('clpr/bv_r', sup, 4, import, data).
defines('clpr/bv_r', ub, 3, import, data).
defines('clpr/bv_r', unconstrained, 4, import, data).
defines('clpr/bv_r', var_intern, 2, import, data).
defines('clpr/bv_r', var_intern, 3, import, data).
defines('clpr/bv_r', var_with_def_assign, 2, import, data).
defines('clpr/bv_r', var_with_def_intern, 4, import, data).
defines('clpr/fourmotz_r', fm_elim, 3, import, data).
defines('clpr/ineq_r', ineq, 4, import, data).
defines('clpr/ineq_r', ineq_one, 4, import, data).
defines('clpr/ineq_r', ineq_one_n_n_0, 1, import, data).
defines('clpr/ineq_r', ineq_one_n_p_0, 1, import, data).
defines('clpr/ineq_r', ineq_one_s_n_0, 1, import, data).
defines('clpr/ineq_r', ineq_one_s_p_0, 1, import, data).
defines('clpr/itf_r', do_checks, 8, import, data).
defines('clpr/nf_r', entailed, 1, import, data).
defines('clpr/nf_r', nf, 2, import, data).
defines('clpr/nf_r', nf2term, 2, import, data).
defines('clpr/nf_r', nf_constant, 2, import, data).
defines('clpr/nf_r', repair, 2, import, data).
defines('clpr/nf_r', split, 3, import, data).
defines('clpr/nf_r', wait_linear, 3, import, meta([?, ?, :])).
defines('clpr/nf_r', {}, 1, import, data).
defines('clpr/store_r', add_linear_11, 3, import, data).
defines('clpr/store_r', add_linear_f1, 4, import, data).
defines('clpr/store_r', add_linear_ff, 5, import, data).
defines('clpr/store_r', delete_factor, 4, import, data).
defines('clpr/store_r', indep, 2, import, data).
defines('clpr/store_r', isolate, 3, import, data).
defines('clpr/store_r', mult_hom, 3, import, data).
defines('clpr/store_r', mult_linear_factor, 3, import, data).
defines('clpr/store_r', nf2sum, 3, import, data).
defines('clpr/store_r', nf_coeff_of, 3, import, data).
defines('clpr/store_r', nf_rhs_x, 4, import, data).
defines('clpr/store_r', nf_substitute, 4, import, data).
defines('clpr/store_r', normalize_scalar, 2, import, data).
defines('clpr/store_r', renormalize, 2, import, data).
defines(codesio, format_to_codes, 3, autoload, data).
defines(codesio, format_to_codes, 4, autoload, data).
defines(codesio, open_codes_stream, 2, autoload, data).
defines(codesio, read_from_codes, 2, autoload, data).
defines(codesio, read_term_from_codes, 3, autoload, data).
defines(codesio, with_output_to_codes, 2, autoload, meta([0, -])).
defines(codesio, with_output_to_codes, 3, autoload, meta([0, -, ?])).
defines(codesio, with_output_to_codes, 4, autoload, meta([0, -, -, ?])).
defines(codesio, write_term_to_codes, 3, autoload, data).
defines(codesio, write_term_to_codes, 4, autoload, data).
defines(codesio, write_to_codes, 2, autoload, data).
defines(codesio, write_to_codes, 3, autoload, data).
defines(coinduction, coinductive, 1, autoload, data).
defines(crypt, crypt, 2, autoload, data).
defines(crypto, crypto_context_hash, 2, autoload, data).
defines(crypto, crypto_context_new, 2, autoload, data).
defines(crypto, crypto_curve_generator, 2, autoload, data).
defines(crypto, crypto_curve_order, 2, autoload, data).
defines(crypto, crypto_curve_scalar_mult, 4, autoload, data).
defines(crypto, crypto_data_context, 3, autoload, data).
defines(crypto, crypto_data_decrypt, 6, autoload, data).
defines(crypto, crypto_data_encrypt, 6, autoload, data).
defines(crypto, crypto_data_hash, 3, autoload, data).
defines(crypto, crypto_data_hkdf, 4, autoload, data).
defines(crypto, crypto_file_hash, 3, autoload, data).
defines(crypto, crypto_generate_prime, 3, autoload, data).
defines(crypto, crypto_is_prime, 2, autoload, data).
defines(crypto, crypto_modular_inverse, 3, autoload, data).
defines(crypto, crypto_n_random_bytes, 2, autoload, data).
defines(crypto, crypto_name_curve, 2, autoload, data).
defines(crypto, crypto_open_hash_stream, 3, autoload, data).
defines(crypto, crypto_password_hash, 2, autoload, data).
defines(crypto, crypto_password_hash, 3, autoload, data).
defines(crypto, crypto_stream_hash, 2, autoload, data).
defines(crypto, ecdsa_sign, 4, autoload, data).
defines(crypto, ecdsa_verify, 4, autoload, data).
defines(crypto, hex_bytes, 2, autoload, data).
defines(crypto, rsa_private_decrypt, 4, autoload, data).
defines(crypto, rsa_private_encrypt, 4, autoload, data).
defines(crypto, rsa_public_decrypt, 4, autoload, data).
defines(crypto, rsa_public_encrypt, 4, autoload, data).
defines(crypto, rsa_sign, 4, autoload, data).
defines(crypto, rsa_verify, 4, autoload, data).
defines(csv, csv, 3, autoload, data).
defines(csv, csv, 4, autoload, data).
defines(csv, csv_options, 2, autoload, data).
defines(csv, csv_read_file, 2, autoload, data).
defines(csv, csv_read_file, 3, autoload, data).
defines(csv, csv_read_file_row, 3, autoload, data).
defines(csv, csv_read_row, 3, autoload, data).
defines(csv, csv_read_stream, 3, autoload, data).
defines(csv, csv_write_file, 2, autoload, data).
defines(csv, csv_write_file, 3, autoload, data).
defines(csv, csv_write_stream, 3, autoload, data).
defines(ctypes, is_alnum, 1, autoload, data).
defines(ctypes, is_alpha, 1, autoload, data).
defines(ctypes, is_ascii, 1, autoload, data).
defines(ctypes, is_cntrl, 1, autoload, data).
defines(ctypes, is_csym, 1, autoload, data).
defines(ctypes, is_csymf, 1, autoload, data).
defines(ctypes, is_digit, 1, autoload, data).
defines(ctypes, is_digit, 3, autoload, data).
defines(ctypes, is_endfile, 1, autoload, data).
defines(ctypes, is_endline, 1, autoload, data).
defines(ctypes, is_graph, 1, autoload, data).
defines(ctypes, is_lower, 1, autoload, data).
defines(ctypes, is_newline, 1, autoload, data).
defines(ctypes, is_newpage, 1, autoload, data).
defines(ctypes, is_paren, 2, autoload, data).
defines(ctypes, is_period, 1, autoload, data).
defines(ctypes, is_print, 1, autoload, data).
defines(ctypes, is_punct, 1, autoload, data).
defines(ctypes, is_quote, 1, autoload, data).
defines(ctypes, is_space, 1, autoload, data).
defines(ctypes, is_upper, 1, autoload, data).
defines(ctypes, is_white, 1, autoload, data).
defines(ctypes, to_lower, 2, autoload, data).
defines(ctypes, to_upper, 2, autoload, data).
defines(ctypes, upper_lower, 2, autoload, data).
defines(date, date_time_value, 3, autoload, data).
defines(date, day_of_the_week, 2, autoload, data).
defines(date, day_of_the_year, 2, autoload, data).
defines(date, parse_time, 2, autoload, data).
defines(date, parse_time, 3, autoload, data).
defines('dcg/basics', alpha_to_lower, 3, import, data).
defines('dcg/basics', atom, 3, import, data).
defines('dcg/basics', blank, 2, import, data).
defines('dcg/basics', blanks, 2, import, data).
defines('dcg/basics', blanks_to_nl, 2, import, data).
defines('dcg/basics', digit, 3, import, data).
defines('dcg/basics', digits, 3, import, data).
defines('dcg/basics', eol, 2, import, data).
defines('dcg/basics', eos, 2, import, data).
defines('dcg/basics', float, 3, import, data).
defines('dcg/basics', integer, 3, import, data).
defines('dcg/basics', nonblank, 3, import, data).
defines('dcg/basics', nonblanks, 3, import, data).
defines('dcg/basics', number, 3, import, data).
defines('dcg/basics', prolog_var_name, 3, import, data).
defines('dcg/basics', remainder, 3, import, data).
defines('dcg/basics', string, 3, import, data).
defines('dcg/basics', string_without, 4, import, data).
defines('dcg/basics', white, 2, import, data).
defines('dcg/basics', whites, 2, import, data).
defines('dcg/basics', xdigit, 3, import, data).
defines('dcg/basics', xdigits, 3, import, data).
defines('dcg/basics', xinteger, 3, import, data).
defines('dcg/high_order', foreach, 4, import, meta([0, //, ?, ?])).
defines('dcg/high_order', foreach, 5, import, meta([0, //, //, ?, ?])).
defines('dcg/high_order', optional, 4, import, meta([//, //, ?, ?])).
defines('dcg/high_order', sequence, 4, import, meta([3, ?, ?, ?])).
defines('dcg/high_order', sequence, 5, import, meta([3, //, ?, ?, ?])).
defines('dcg/high_order', sequence, 7, import, meta([//, 3, //, //, ?, ?, ?])).
defines(debug, assertion, 1, autoload, meta([0])).
defines(debug, debug, 1, autoload, data).
defines(debug, debug, 3, autoload, meta([+, +, :])).
defines(debug, debug_message_context, 1, autoload, data).
defines(debug, debugging, 1, autoload, data).
defines(debug, debugging, 2, autoload, data).
defines(debug, list_debug_topics, 0, autoload, data).
defines(debug, list_debug_topics, 1, autoload, data).
defines(debug, nodebug, 1, autoload, data).
defines(dialect, exists_source, 1, autoload, data).
defines(dialect, expects_dialect, 1, autoload, data).
defines(dialect, source_exports, 2, autoload, data).
defines('dialect/bim', atomconcat, 3, import, data).
defines('dialect/bim', bim_erase, 1, import, data).
defines('dialect/bim', bim_erase, 2, import, data).
defines('dialect/bim', bim_random, 1, import, data).
defines('dialect/bim', bim_recorded, 3, import, data).
defines('dialect/bim', bindVariables, 1, import, data).
defines('dialect/bim', cputime, 1, import, data).
defines('dialect/bim', erase_all, 1, import, data).
defines('dialect/bim', index, 2, import, data).
defines('dialect/bim', inttoatom, 2, import, data).
defines('dialect/bim', please, 2, import, data).
defines('dialect/bim', predicate_type, 2, import, data).
defines('dialect/bim', printf, 2, import, data).
defines('dialect/bim', record, 3, import, data).
defines('dialect/bim', rerecord, 2, import, data).
defines('dialect/bim', setdebug, 0, import, data).
defines('dialect/bim', update, 1, import, transparent).
defines('dialect/bim', vread, 2, import, data).
defines('dialect/bim', writeClause, 2, import, data).
defines('dialect/commons', feature, 1, import, data).
defines('dialect/eclipse/test_util_iso', test, 1, import, data).
defines('dialect/eclipse/test_util_iso', test, 2, import, data).
defines('dialect/hprolog', bounded_sublist, 3, import, data).
defines('dialect/hprolog', chr_delete, 3, import, data).
defines('dialect/hprolog', drop, 3, import, data).
defines('dialect/hprolog', ds_to_list, 2, import, data).
defines('dialect/hprolog', empty_ds, 1, import, data).
defines('dialect/hprolog', get_ds, 3, import, data).
defines('dialect/hprolog', get_store, 2, import, data).
defines('dialect/hprolog', init_store, 2, import, data).
defines('dialect/hprolog', intersect_eq, 3, import, data).
defines('dialect/hprolog', list_difference_eq, 3, import, data).
defines('dialect/hprolog', make_get_store_goal, 3, import, data).
defines('dialect/hprolog', make_get_store_goal_no_error, 3, import, data).
defines('dialect/hprolog', make_init_store_goal, 3, import, data).
defines('dialect/hprolog', make_update_store_goal, 3, import, data).
defines('dialect/hprolog', max_go_list, 2, import, data).
defines('dialect/hprolog', memberchk_eq, 2, import, data).
defines('dialect/hprolog', or_list, 2, import, data).
defines('dialect/hprolog', put_ds, 4, import, data).
defines('dialect/hprolog', split_at, 4, import, data).
defines('dialect/hprolog', sublist, 2, import, data).
defines('dialect/hprolog', substitute_eq, 4, import, data).
defines('dialect/hprolog', take, 3, import, data).
defines('dialect/hprolog', time, 3, import, meta([0, -, -])).
defines('dialect/hprolog', update_store, 2, import, data).
defines('dialect/hprolog/format', format, 2, import, data).
defines('dialect/hprolog/format', format, 3, import, data).
defines('dialect/ifprolog', asserta_with_names, 2, import, meta([:, +])).
defines('dialect/ifprolog', assertz_with_names, 2, import, meta([:, +])).
defines('dialect/ifprolog', assign_alias, 2, import, data).
defines('dialect/ifprolog', atom_part, 4, import, data).
defines('dialect/ifprolog', atom_prefix, 3, import, data).
defines('dialect/ifprolog', atom_split, 3, import, data).
defines('dialect/ifprolog', atom_suffix, 3, import, data).
defines('dialect/ifprolog', block, 3, import, meta([0, +, 0])).
defines('dialect/ifprolog', calling_context, 1, import, transparent).
defines('dialect/ifprolog', clause_with_names, 3, import, meta([:, -, -])).
defines('dialect/ifprolog', context, 2, import, meta([0, +])).
defines('dialect/ifprolog', current_default_module, 1, import, data).
defines('dialect/ifprolog', current_error, 1, import, data).
defines('dialect/ifprolog', current_global, 1, import, meta([:])).
defines('dialect/ifprolog', current_signal, 2, import, data).
defines('dialect/ifprolog', current_visible, 2, import, data).
defines('dialect/ifprolog', cut_block, 1, import, data).
defines('dialect/ifprolog', debug_config, 3, import, data).
defines('dialect/ifprolog', debug_mode, 3, import, meta([:, -, +])).
defines('dialect/ifprolog', digit, 1, import, data).
defines('dialect/ifprolog', exit_block, 1, import, data).
defines('dialect/ifprolog', file_test, 2, import, data).
defines('dialect/ifprolog', filepos, 2, import, data).
defines('dialect/ifprolog', filepos, 3, import, data).
defines('dialect/ifprolog', float_format, 2, import, data).
defines('dialect/ifprolog', for, 3, import, data).
defines('dialect/ifprolog', get_global, 2, import, meta([:, -])).
defines('dialect/ifprolog', get_until, 3, import, data).
defines('dialect/ifprolog', get_until, 4, import, data).
defines('dialect/ifprolog', getchar, 3, import, data).
defines('dialect/ifprolog', getcwd, 1, import, data).
defines('dialect/ifprolog', if_concat_atom, 2, import, data).
defines('dialect/ifprolog', if_concat_atom, 3, import, data).
defines('dialect/ifprolog', ifprolog_debug, 1, import, meta([0])).
defines('dialect/ifprolog', index, 3, import, data).
defines('dialect/ifprolog', letter, 1, import, data).
defines('dialect/ifprolog', list_length, 2, import, data).
defines('dialect/ifprolog', load, 1, import, meta([:])).
defines('dialect/ifprolog', localtime, 9, import, data).
defines('dialect/ifprolog', lower_upper, 2, import, data).
defines('dialect/ifprolog', match, 2, import, data).
defines('dialect/ifprolog', match, 3, import, data).
defines('dialect/ifprolog', modify_mode, 3, import, meta([:, -, +])).
defines('dialect/ifprolog', parse_atom, 6, import, data).
defines('dialect/ifprolog', predicate_type, 2, import, meta([:, -])).
defines('dialect/ifprolog', program_parameters, 1, import, data).
defines('dialect/ifprolog', prolog_version, 1, import, data).
defines('dialect/ifprolog', proroot, 1, import, data).
defines('dialect/ifprolog', retract_with_names, 2, import, meta([:, -])).
defines('dialect/ifprolog', set_default_module, 1, import, data).
defines('dialect/ifprolog', set_global, 2, import, meta([:, +])).
defines('dialect/ifprolog', system_name, 1, import, data).
defines('dialect/ifprolog', unset_global, 1, import, meta([:])).
defines('dialect/ifprolog', user_parameters, 1, import, data).
defines('dialect/ifprolog', write_atom, 2, import, data).
defines('dialect/ifprolog', write_formatted, 2, import, data).
defines('dialect/ifprolog', write_formatted, 3, import, data).
defines('dialect/ifprolog', write_formatted_atom, 3, import, data).
defines('dialect/ifprolog', writeq_atom, 2, import, data).
defines('dialect/iso/iso_predicates', iso_builtin_function, 1, import, data).
defines('dialect/iso/iso_predicates', iso_builtin_predicate, 1, import, data).
defines('dialect/sicstus', bb_delete, 2, import, meta([:, -])).
defines('dialect/sicstus', bb_get, 2, import, meta([:, -])).
defines('dialect/sicstus', bb_put, 2, import, meta([:, +])).
defines('dialect/sicstus', bb_update, 3, import, meta([:, -, +])).
defines('dialect/sicstus', block, 1, import, data).
defines('dialect/sicstus', create_mutable, 2, import, data).
defines('dialect/sicstus', get_mutable, 2, import, data).
defines('dialect/sicstus', if, 3, import, meta([0, 0, 0])).
defines('dialect/sicstus', is_mutable, 1, import, data).
defines('dialect/sicstus', prolog_flag, 3, import, data).
defines('dialect/sicstus', read_line, 1, import, data).
defines('dialect/sicstus', read_line, 2, import, data).
defines('dialect/sicstus', sicstus_is_readable_stream, 1, import, data).
defines('dialect/sicstus', statistics, 2, import, data).
defines('dialect/sicstus', trimcore, 0, import, data).
defines('dialect/sicstus', update_mutable, 2, import, data).
defines('dialect/sicstus', use_module, 3, import, data).
defines('dialect/sicstus/arrays', aref, 3, import, data).
defines('dialect/sicstus/arrays', arefa, 3, import, data).
defines('dialect/sicstus/arrays', arefl, 3, import, data).
defines('dialect/sicstus/arrays', array_to_list, 2, import, data).
defines('dialect/sicstus/arrays', aset, 4, import, data).
defines('dialect/sicstus/arrays', is_array, 1, import, data).
defines('dialect/sicstus/arrays', new_array, 1, import, data).
defines('dialect/sicstus/block', block, 1, import, data).
defines('dialect/sicstus/lists', append, 3, import, data).
defines('dialect/sicstus/lists', delete, 3, import, data).
defines('dialect/sicstus/lists', is_list, 1, import, data).
defines('dialect/sicstus/lists', last, 2, import, data).
defines('dialect/sicstus/lists', max_list, 2, import, data).
defines('dialect/sicstus/lists', member, 2, import, data).
defines('dialect/sicstus/lists', memberchk, 2, import, data).
defines('dialect/sicstus/lists', min_list, 2, import, data).
defines('dialect/sicstus/lists', nextto, 3, import, data).
defines('dialect/sicstus/lists', nth, 3, import, data).
defines('dialect/sicstus/lists', nth, 4, import, data).
defines('dialect/sicstus/lists', nth0, 3, import, data).
defines('dialect/sicstus/lists', nth0, 4, import, data).
defines('dialect/sicstus/lists', permutation, 2, import, data).
defines('dialect/sicstus/lists', prefix, 2, import, data).
defines('dialect/sicstus/lists', reverse, 2, import, data).
defines('dialect/sicstus/lists', same_length, 2, import, data).
defines('dialect/sicstus/lists', same_length, 3, import, data).
defines('dialect/sicstus/lists', select, 3, import, data).
defines('dialect/sicstus/lists', sublist, 2, import, data).
defines('dialect/sicstus/lists', substitute, 4, import, data).
defines('dialect/sicstus/lists', suffix, 2, import, data).
defines('dialect/sicstus/lists', sum_list, 2, import, data).
defines('dialect/sicstus/ordsets', is_ordset, 1, import, data).
defines('dialect/sicstus/ordsets', list_to_ord_set, 2, import, data).
defines('dialect/sicstus/ordsets', ord_add_element, 3, import, data).
defines('dialect/sicstus/ordsets', ord_del_element, 3, import, data).
defines('dialect/sicstus/ordsets', ord_disjoint, 2, import, data).
defines('dialect/sicstus/ordsets', ord_empty, 1, import, data).
defines('dialect/sicstus/ordsets', ord_intersect, 2, import, data).
defines('dialect/sicstus/ordsets', ord_intersect, 3, import, data).
defines('dialect/sicstus/ordsets', ord_intersection, 2, import, data).
defines('dialect/sicstus/ordsets', ord_intersection, 3, import, data).
defines('dialect/sicstus/ordsets', ord_intersection, 4, import, data).
defines('dialect/sicstus/ordsets', ord_member, 2, import, data).
defines('dialect/sicstus/ordsets', ord_memberchk, 2, import, data).
defines('dialect/sicstus/ordsets', ord_selectchk, 3, import, data).
defines('dialect/sicstus/ordsets', ord_seteq, 2, import, data).
defines('dialect/sicstus/ordsets', ord_subset, 2, import, data).
defines('dialect/sicstus/ordsets', ord_subtract, 3, import, data).
defines('dialect/sicstus/ordsets', ord_symdiff, 3, import, data).
defines('dialect/sicstus/ordsets', ord_union, 2, import, data).
defines('dialect/sicstus/ordsets', ord_union, 3, import, data).
defines('dialect/sicstus/ordsets', ord_union, 4, import, data).
defines('dialect/sicstus/sockets', current_host, 1, import, data).
defines('dialect/sicstus/sockets', hostname_address, 2, import, data).
defines('dialect/sicstus/sockets', socket, 2, import, data).
defines('dialect/sicstus/sockets', socket_accept, 2, import, data).
defines('dialect/sicstus/sockets', socket_accept, 3, import, data).
defines('dialect/sicstus/sockets', socket_bind, 2, import, data).
defines('dialect/sicstus/sockets', socket_close, 1, import, data).
defines('dialect/sicstus/sockets', socket_connect, 3, import, data).
defines('dialect/sicstus/sockets', socket_listen, 2, import, data).
defines('dialect/sicstus/sockets', socket_select, 5, import, data).
defines('dialect/sicstus/system', datime, 1, import, data).
defines('dialect/sicstus/system', datime, 2, import, data).
defines('dialect/sicstus/system', delete_file, 1, import, data).
defines('dialect/sicstus/system', environ, 2, import, data).
defines('dialect/sicstus/system', exec, 3, import, data).
defines('dialect/sicstus/system', file_exists, 1, import, data).
defines('dialect/sicstus/system', host_name, 1, import, data).
defines('dialect/sicstus/system', make_directory, 1, import, data).
defines('dialect/sicstus/system', mktemp, 2, import, data).
defines('dialect/sicstus/system', now, 1, import, data).
defines('dialect/sicstus/system', pid, 1, import, data).
defines('dialect/sicstus/system', popen, 3, import, data).
defines('dialect/sicstus/system', rename_file, 2, import, data).
defines('dialect/sicstus/system', shell, 0, import, data).
defines('dialect/sicstus/system', shell, 1, import, data).
defines('dialect/sicstus/system', shell, 2, import, data).
defines('dialect/sicstus/system', sleep, 1, import, data).
defines('dialect/sicstus/system', system, 0, import, data).
defines('dialect/sicstus/system', system, 1, import, data).
defines('dialect/sicstus/system', system, 2, import, data).
defines('dialect/sicstus/system', tmpnam, 1, import, data).
defines('dialect/sicstus/system', wait, 2, import, data).
defines('dialect/sicstus/system', working_directory, 2, import, data).
defines('dialect/sicstus/terms', acyclic_term, 1, import, data).
defines('dialect/sicstus/terms', cyclic_term, 1, import, data).
defines('dialect/sicstus/terms', foldsubterms, 4, import, data).
defines('dialect/sicstus/terms', foldsubterms, 5, import, data).
defines('dialect/sicstus/terms', mapargs, 3, import, data).
defines('dialect/sicstus/terms', mapsubterms, 3, import, data).
defines('dialect/sicstus/terms', mapsubterms_var, 3, import, data).
defines('dialect/sicstus/terms', same_functor, 2, import, data).
defines('dialect/sicstus/terms', same_functor, 3, import, data).
defines('dialect/sicstus/terms', same_functor, 4, import, data).
defines('dialect/sicstus/terms', subsumes, 2, import, data).
defines('dialect/sicstus/terms', subsumes_chk, 2, import, data).
defines('dialect/sicstus/terms', term_factorized, 3, import, data).
defines('dialect/sicstus/terms', term_hash, 2, import, data).
defines('dialect/sicstus/terms', term_hash, 4, import, data).
defines('dialect/sicstus/terms', term_size, 2, import, data).
defines('dialect/sicstus/terms', term_subsumer, 3, import, data).
defines('dialect/sicstus/terms', term_variables, 2, import, data).
defines('dialect/sicstus/terms', term_variables, 3, import, data).
defines('dialect/sicstus/terms', term_variables_bag, 2, import, data).
defines('dialect/sicstus/terms', variant, 2, import, data).
defines('dialect/sicstus/timeout', time_out, 3, import, meta([0, +, -])).
defines('dialect/sicstus4', bb_delete, 2, import, data).
defines('dialect/sicstus4', bb_get, 2, import, data).
defines('dialect/sicstus4', bb_put, 2, import, data).
defines('dialect/sicstus4', bb_update, 3, import, data).
defines('dialect/sicstus4', block, 1, import, data).
defines('dialect/sicstus4', create_mutable, 2, import, data).
defines('dialect/sicstus4', get_mutable, 2, import, data).
defines('dialect/sicstus4', if, 3, import, data).
defines('dialect/sicstus4', mutable, 1, import, data).
defines('dialect/sicstus4', nonmember, 2, import, data).
defines('dialect/sicstus4', prolog_flag, 3, import, data).
defines('dialect/sicstus4', read_line, 1, import, data).
defines('dialect/sicstus4', read_line, 2, import, data).
defines('dialect/sicstus4', sicstus_is_readable_stream, 1, import, data).
defines('dialect/sicstus4', statistics, 2, import, data).
defines('dialect/sicstus4', trimcore, 0, import, data).
defines('dialect/sicstus4', update_mutable, 2, import, data).
defines('dialect/sicstus4', use_module, 3, import, data).
defines('dialect/sicstus4/aggregate', aggregate, 3, import, data).
defines('dialect/sicstus4/aggregate', aggregate, 4, import, data).
defines('dialect/sicstus4/aggregate', aggregate_all, 3, import, data).
defines('dialect/sicstus4/aggregate', aggregate_all, 4, import, data).
defines('dialect/sicstus4/aggregate', forall, 2, import, data).
defines('dialect/sicstus4/aggregate', foreach, 2, import, data).
defines('dialect/sicstus4/aggregate', free_variables, 4, import, data).
defines('dialect/sicstus4/aggregate', term_variables, 3, import, data).
defines('dialect/sicstus4/between', between, 3, import, data).
defines('dialect/sicstus4/between', gen_int, 1, import, data).
defines('dialect/sicstus4/between', gen_nat, 1, import, data).
defines('dialect/sicstus4/between', numlist, 2, import, data).
defines('dialect/sicstus4/between', numlist, 3, import, data).
defines('dialect/sicstus4/clpfd', #/\, 2, import, data).
defines('dialect/sicstus4/clpfd', #<, 2, import, data).
defines('dialect/sicstus4/clpfd', #<=, 2, import, data).
defines('dialect/sicstus4/clpfd', #<==, 2, import, data).
defines('dialect/sicstus4/clpfd', #<==>, 2, import, data).
defines('dialect/sicstus4/clpfd', #<=>, 2, import, data).
defines('dialect/sicstus4/clpfd', #=, 2, import, data).
defines('dialect/sicstus4/clpfd', #=<, 2, import, data).
defines('dialect/sicstus4/clpfd', #==>, 2, import, data).
defines('dialect/sicstus4/clpfd', #=>, 2, import, data).
defines('dialect/sicstus4/clpfd', #>, 2, import, data).
defines('dialect/sicstus4/clpfd', #>=, 2, import, data).
defines('dialect/sicstus4/clpfd', #\, 1, import, data).
defines('dialect/sicstus4/clpfd', #\, 2, import, data).
defines('dialect/sicstus4/clpfd', #\/, 2, import, data).
defines('dialect/sicstus4/clpfd', #\=, 2, import, data).
defines('dialect/sicstus4/clpfd', all_different, 1, import, data).
defines('dialect/sicstus4/clpfd', all_distinct, 1, import, data).
defines('dialect/sicstus4/clpfd', automaton, 3, import, data).
defines('dialect/sicstus4/clpfd', automaton, 8, import, data).
defines('dialect/sicstus4/clpfd', chain, 2, import, data).
defines('dialect/sicstus4/clpfd', circuit, 1, import, data).
defines('dialect/sicstus4/clpfd', cumulative, 1, import, data).
defines('dialect/sicstus4/clpfd', cumulative, 2, import, data).
defines('dialect/sicstus4/clpfd', disjoint2, 1, import, data).
defines('dialect/sicstus4/clpfd', domain, 3, import, data).
defines('dialect/sicstus4/clpfd', element, 3, import, data).
defines('dialect/sicstus4/clpfd', empty_fdset, 1, import, data).
defines('dialect/sicstus4/clpfd', empty_interval, 2, import, data).
defines('dialect/sicstus4/clpfd', fd_degree, 2, import, data).
defines('dialect/sicstus4/clpfd', fd_dom, 2, import, data).
defines('dialect/sicstus4/clpfd', fd_inf, 2, import, data).
defines('dialect/sicstus4/clpfd', fd_max, 2, import, data).
defines('dialect/sicstus4/clpfd', fd_min, 2, import, data).
defines('dialect/sicstus4/clpfd', fd_set, 2, import, data).
defines('dialect/sicstus4/clpfd', fd_size, 2, import, data).
defines('dialect/sicstus4/clpfd', fd_sup, 2, import, data).
defines('dialect/sicstus4/clpfd', fd_var, 1, import, data).
defines('dialect/sicstus4/clpfd', fdset_add_element, 3, import, data).
defines('dialect/sicstus4/clpfd', fdset_complement, 2, import, data).
defines('dialect/sicstus4/clpfd', fdset_del_element, 3, import, data).
defines('dialect/sicstus4/clpfd', fdset_disjoint, 2, import, data).
defines('dialect/sicstus4/clpfd', fdset_eq, 2, import, data).
defines('dialect/sicstus4/clpfd', fdset_intersect, 2, import, data).
defines('dialect/sicstus4/clpfd', fdset_intersection, 3, import, data).
defines('dialect/sicstus4/clpfd', fdset_interval, 3, import, data).
defines('dialect/sicstus4/clpfd', fdset_max, 2, import, data).
defines('dialect/sicstus4/clpfd', fdset_member, 2, import, data).
defines('dialect/sicstus4/clpfd', fdset_min, 2, import, data).
defines('dialect/sicstus4/clpfd', fdset_parts, 4, import, data).
defines('dialect/sicstus4/clpfd', fdset_singleton, 2, import, data).
defines('dialect/sicstus4/clpfd', fdset_size, 2, import, data).
defines('dialect/sicstus4/clpfd', fdset_subset, 2, import, data).
defines('dialect/sicstus4/clpfd', fdset_subtract, 3, import, data).
defines('dialect/sicstus4/clpfd', fdset_to_list, 2, import, data).
defines('dialect/sicstus4/clpfd', fdset_to_range, 2, import, data).
defines('dialect/sicstus4/clpfd', fdset_union, 2, import, data).
defines('dialect/sicstus4/clpfd', fdset_union, 3, import, data).
defines('dialect/sicstus4/clpfd', global_cardinality, 2, import, data).
defines('dialect/sicstus4/clpfd', global_cardinality, 3, import, data).
defines('dialect/sicstus4/clpfd', in, 2, import, data).
defines('dialect/sicstus4/clpfd', in_set, 2, import, data).
defines('dialect/sicstus4/clpfd', indomain, 1, import, data).
defines('dialect/sicstus4/clpfd', ins, 2, import, data).
defines('dialect/sicstus4/clpfd', is_fdset, 1, import, data).
defines('dialect/sicstus4/clpfd', label, 1, import, data).
defines('dialect/sicstus4/clpfd', labeling, 2, import, data).
defines('dialect/sicstus4/clpfd', lex_chain, 1, import, data).
defines('dialect/sicstus4/clpfd', list_to_fdset, 2, import, data).
defines('dialect/sicstus4/clpfd', range_to_fdset, 2, import, data).
defines('dialect/sicstus4/clpfd', scalar_product, 4, import, data).
defines('dialect/sicstus4/clpfd', serialized, 2, import, data).
defines('dialect/sicstus4/clpfd', sum, 3, import, data).
defines('dialect/sicstus4/clpfd', table, 2, import, data).
defines('dialect/sicstus4/clpfd', table, 3, import, data).
defines('dialect/sicstus4/clpfd', transpose, 2, import, data).
defines('dialect/sicstus4/clpfd', tuples_in, 2, import, data).
defines('dialect/sicstus4/clpfd', zcompare, 3, import, data).
defines('dialect/sicstus4/file_systems', current_directory, 1, import, data).
defines('dialect/sicstus4/file_systems', current_directory, 2, import, data).
defines('dialect/sicstus4/file_systems', delete_directory, 1, import, data).
defines('dialect/sicstus4/file_systems', delete_directory, 2, import, data).
defines('dialect/sicstus4/file_systems', delete_file, 1, import, data).
defines('dialect/sicstus4/file_systems', directory_exists, 1, import, data).
defines('dialect/sicstus4/file_systems', directory_exists, 2, import, data).
defines('dialect/sicstus4/file_systems', directory_member_of_directory, 2, import, data).
defines('dialect/sicstus4/file_systems', directory_member_of_directory, 3, import, data).
defines('dialect/sicstus4/file_systems', directory_member_of_directory, 4, import, data).
defines('dialect/sicstus4/file_systems', directory_members_of_directory, 1, import, data).
defines('dialect/sicstus4/file_systems', directory_members_of_directory, 2, import, data).
defines('dialect/sicstus4/file_systems', directory_members_of_directory, 3, import, data).
defines('dialect/sicstus4/file_systems', directory_must_exist, 1, import, data).
defines('dialect/sicstus4/file_systems', directory_must_exist, 2, import, data).
defines('dialect/sicstus4/file_systems', directory_property, 2, import, data).
defines('dialect/sicstus4/file_systems', directory_property, 3, import, data).
defines('dialect/sicstus4/file_systems', file_exists, 1, import, data).
defines('dialect/sicstus4/file_systems', file_exists, 2, import, data).
defines('dialect/sicstus4/file_systems', file_member_of_directory, 2, import, data).
defines('dialect/sicstus4/file_systems', file_member_of_directory, 3, import, data).
defines('dialect/sicstus4/file_systems', file_member_of_directory, 4, import, data).
defines('dialect/sicstus4/file_systems', file_members_of_directory, 1, import, data).
defines('dialect/sicstus4/file_systems', file_members_of_directory, 2, import, data).
defines('dialect/sicstus4/file_systems', file_members_of_directory, 3, import, data).
defines('dialect/sicstus4/file_systems', file_must_exist, 1, import, data).
defines('dialect/sicstus4/file_systems', file_must_exist, 2, import, data).
defines('dialect/sicstus4/file_systems', file_property, 2, import, data).
defines('dialect/sicstus4/file_systems', file_property, 3, import, data).
defines('dialect/sicstus4/file_systems', make_directory, 1, import, data).
defines('dialect/sicstus4/file_systems', rename_directory, 2, import, data).
defines('dialect/sicstus4/file_systems', rename_file, 2, import, data).
defines('dialect/sicstus4/lists', append, 2, import, data).
defines('dialect/sicstus4/lists', append_length, 3, import, data).
defines('dialect/sicstus4/lists', append_length, 4, import, data).
defines('dialect/sicstus4/lists', clumped, 2, import, data).
defines('dialect/sicstus4/lists', cons, 3, import, data).
defines('dialect/sicstus4/lists', convlist, 3, import, data).
defines('dialect/sicstus4/lists', delete, 3, import, data).
defines('dialect/sicstus4/lists', exclude, 3, import, data).
defines('dialect/sicstus4/lists', head, 2, import, data).
defines('dialect/sicstus4/lists', include, 3, import, data).
defines('dialect/sicstus4/lists', is_list, 1, import, data).
defines('dialect/sicstus4/lists', keys_and_values, 3, import, data).
defines('dialect/sicstus4/lists', last, 2, import, data).
defines('dialect/sicstus4/lists', last, 3, import, data).
defines('dialect/sicstus4/lists', maplist, 2, import, data).
defines('dialect/sicstus4/lists', maplist, 3, import, data).
defines('dialect/sicstus4/lists', maplist, 4, import, data).
defines('dialect/sicstus4/lists', max_member, 2, import, data).
defines('dialect/sicstus4/lists', max_member, 3, import, data).
defines('dialect/sicstus4/lists', min_member, 2, import, data).
defines('dialect/sicstus4/lists', min_member, 3, import, data).
defines('dialect/sicstus4/lists', nextto, 3, import, data).
defines('dialect/sicstus4/lists', nth0, 3, import, data).
defines('dialect/sicstus4/lists', nth0, 4, import, data).
defines('dialect/sicstus4/lists', nth1, 3, import, data).
defines('dialect/sicstus4/lists', nth1, 4, import, data).
defines('dialect/sicstus4/lists', partition, 5, import, data).
defines('dialect/sicstus4/lists', permutation, 2, import, data).
defines('dialect/sicstus4/lists', prefix, 2, import, data).
defines('dialect/sicstus4/lists', prefix_length, 3, import, data).
defines('dialect/sicstus4/lists', proper_length, 2, import, data).
defines('dialect/sicstus4/lists', proper_prefix, 2, import, data).
defines('dialect/sicstus4/lists', proper_prefix_length, 3, import, data).
defines('dialect/sicstus4/lists', proper_suffix, 2, import, data).
defines('dialect/sicstus4/lists', proper_suffix_length, 3, import, data).
defines('dialect/sicstus4/lists', remove_dups, 2, import, data).
defines('dialect/sicstus4/lists', rev, 2, import, data).
defines('dialect/sicstus4/lists', reverse, 2, import, data).
defines('dialect/sicstus4/lists', same_length, 2, import, data).
defines('dialect/sicstus4/lists', same_length, 3, import, data).
defines('dialect/sicstus4/lists', scanlist, 4, import, meta([3, ?, ?, ?])).
defines('dialect/sicstus4/lists', scanlist, 5, import, meta([4, ?, ?, ?, ?])).
defines('dialect/sicstus4/lists', scanlist, 6, import, meta([5, ?, ?, ?, ?, ?])).
defines('dialect/sicstus4/lists', select, 3, import, data).
defines('dialect/sicstus4/lists', select, 4, import, data).
defines('dialect/sicstus4/lists', selectchk, 3, import, data).
defines('dialect/sicstus4/lists', selectchk, 4, import, data).
defines('dialect/sicstus4/lists', shorter_list, 2, import, data).
defines('dialect/sicstus4/lists', sublist, 3, import, data).
defines('dialect/sicstus4/lists', sublist, 4, import, data).
defines('dialect/sicstus4/lists', sublist, 5, import, data).
defines('dialect/sicstus4/lists', subseq, 3, import, data).
defines('dialect/sicstus4/lists', subseq0, 2, import, data).
defines('dialect/sicstus4/lists', subseq1, 2, import, data).
defines('dialect/sicstus4/lists', suffix, 2, import, data).
defines('dialect/sicstus4/lists', suffix_length, 3, import, data).
defines('dialect/sicstus4/lists', sumlist, 2, import, data).
defines('dialect/sicstus4/lists', tail, 2, import, data).
defines('dialect/sicstus4/lists', transpose, 2, import, data).
defines('dialect/sicstus4/ordsets', is_ordset, 1, import, data).
defines('dialect/sicstus4/ordsets', list_to_ord_set, 2, import, data).
defines('dialect/sicstus4/ordsets', ord_add_element, 3, import, data).
defines('dialect/sicstus4/ordsets', ord_del_element, 3, import, data).
defines('dialect/sicstus4/ordsets', ord_disjoint, 2, import, data).
defines('dialect/sicstus4/ordsets', ord_empty, 1, import, data).
defines('dialect/sicstus4/ordsets', ord_intersect, 2, import, data).
defines('dialect/sicstus4/ordsets', ord_intersect, 3, import, data).
defines('dialect/sicstus4/ordsets', ord_intersection, 2, import, data).
defines('dialect/sicstus4/ordsets', ord_intersection, 3, import, data).
defines('dialect/sicstus4/ordsets', ord_intersection, 4, import, data).
defines('dialect/sicstus4/ordsets', ord_member, 2, import, data).
defines('dialect/sicstus4/ordsets', ord_memberchk, 2, import, data).
defines('dialect/sicstus4/ordsets', ord_nonmember, 2, import, data).
defines('dialect/sicstus4/ordsets', ord_selectchk, 3, import, data).
defines('dialect/sicstus4/ordsets', ord_seteq, 2, import, data).
defines('dialect/sicstus4/ordsets', ord_subset, 2, import, data).
defines('dialect/sicstus4/ordsets', ord_subtract, 3, import, data).
defines('dialect/sicstus4/ordsets', ord_symdiff, 3, import, data).
defines('dialect/sicstus4/ordsets', ord_union, 2, import, data).
defines('dialect/sicstus4/ordsets', ord_union, 3, import, data).
defines('dialect/sicstus4/ordsets', ord_union, 4, import, data).
defines('dialect/sicstus4/samsort', merge, 3, import, data).
defines('dialect/sicstus4/samsort', samkeysort, 2, import, data).
defines('dialect/sicstus4/samsort', samsort, 2, import, data).
defines('dialect/sicstus4/samsort', samsort, 3, import, meta([2, +, -])).
defines('dialect/sicstus4/sets', add_element, 3, import, data).
defines('dialect/sicstus4/sets', del_element, 3, import, data).
defines('dialect/sicstus4/sets', disjoint, 2, import, data).
defines('dialect/sicstus4/sets', disjoint_union, 3, import, data).
defines('dialect/sicstus4/sets', intersect, 2, import, data).
defines('dialect/sicstus4/sets', intersection, 3, import, data).
defines('dialect/sicstus4/sets', is_set, 1, import, data).
defines('dialect/sicstus4/sets', list_to_set, 2, import, data).
defines('dialect/sicstus4/sets', set_order, 3, import, data).
defines('dialect/sicstus4/sets', seteq, 2, import, data).
defines('dialect/sicstus4/sets', subset, 2, import, data).
defines('dialect/sicstus4/sets', subtract, 3, import, data).
defines('dialect/sicstus4/sets', union, 3, import, data).
defines('dialect/sicstus4/sets', union, 4, import, data).
defines('dialect/sicstus4/sockets', current_host, 1, import, data).
defines('dialect/sicstus4/sockets', socket_client_open, 3, import, data).
defines('dialect/sicstus4/sockets', socket_select, 7, import, data).
defines('dialect/sicstus4/sockets', socket_server_accept, 4, import, data).
defines('dialect/sicstus4/sockets', socket_server_close, 1, import, data).
defines('dialect/sicstus4/sockets', socket_server_open, 2, import, data).
defines('dialect/sicstus4/sockets', socket_server_open, 3, import, data).
defines('dialect/sicstus4/system', datime, 1, import, data).
defines('dialect/sicstus4/system', datime, 2, import, data).
defines('dialect/sicstus4/system', environ, 2, import, data).
defines('dialect/sicstus4/system', environ, 3, import, data).
defines('dialect/sicstus4/system', now, 1, import, data).
defines('dialect/sicstus4/system', sleep, 1, import, data).
defines('dialect/sicstus4/terms', acyclic_term, 1, import, data).
defines('dialect/sicstus4/terms', contains_term, 2, import, data).
defines('dialect/sicstus4/terms', contains_var, 2, import, data).
defines('dialect/sicstus4/terms', cyclic_term, 1, import, data).
defines('dialect/sicstus4/terms', foldsubterms, 4, import, data).
defines('dialect/sicstus4/terms', foldsubterms, 5, import, data).
defines('dialect/sicstus4/terms', free_of_term, 2, import, data).
defines('dialect/sicstus4/terms', free_of_var, 2, import, data).
defines('dialect/sicstus4/terms', mapargs, 3, import, data).
defines('dialect/sicstus4/terms', mapsubterms, 3, import, data).
defines('dialect/sicstus4/terms', mapsubterms_var, 3, import, data).
defines('dialect/sicstus4/terms', occurrences_of_term, 3, import, data).
defines('dialect/sicstus4/terms', occurrences_of_var, 3, import, data).
defines('dialect/sicstus4/terms', same_functor, 2, import, data).
defines('dialect/sicstus4/terms', same_functor, 3, import, data).
defines('dialect/sicstus4/terms', same_functor, 4, import, data).
defines('dialect/sicstus4/terms', sub_term, 2, import, data).
defines('dialect/sicstus4/terms', subsumes, 2, import, data).
defines('dialect/sicstus4/terms', subsumes_chk, 2, import, data).
defines('dialect/sicstus4/terms', subsumeschk, 2, import, data).
defines('dialect/sicstus4/terms', term_factorized, 3, import, data).
defines('dialect/sicstus4/terms', term_hash, 2, import, data).
defines('dialect/sicstus4/terms', term_hash, 4, import, data).
defines('dialect/sicstus4/terms', term_order, 3, import, data).
defines('dialect/sicstus4/terms', term_size, 2, import, data).
defines('dialect/sicstus4/terms', term_subsumer, 3, import, data).
defines('dialect/sicstus4/terms', term_variables, 2, import, data).
defines('dialect/sicstus4/terms', term_variables, 3, import, data).
defines('dialect/sicstus4/terms', term_variables_bag, 2, import, data).
defines('dialect/sicstus4/terms', term_variables_set, 2, import, data).
defines('dialect/sicstus4/terms', variant, 2, import, data).
defines('dialect/sicstus4/timeout', time_out, 3, import, data).
defines('dialect/sicstus4/types', illarg, 3, import, data).
defines('dialect/sicstus4/types', illarg, 4, import, data).
defines('dialect/sicstus4/types', must_be, 4, import, data).
defines('dialect/xsb', abort, 1, import, data).
defines('dialect/xsb', add_lib_dir, 1, import, data).
defines('dialect/xsb', add_lib_dir, 2, import, data).
defines('dialect/xsb', compile, 2, import, meta([:, +])).
defines('dialect/xsb', compiler_options, 1, import, data).
defines('dialect/xsb', cputime, 1, import, data).
defines('dialect/xsb', debug_ctl, 2, import, data).
defines('dialect/xsb', fail_if, 1, import, meta([0])).
defines('dialect/xsb', fmt_write, 2, import, data).
defines('dialect/xsb', fmt_write, 3, import, data).
defines('dialect/xsb', gc_tables, 1, import, data).
defines('dialect/xsb', load_dyn, 1, import, meta([:])).
defines('dialect/xsb', load_dyn, 2, import, meta([:, +])).
defines('dialect/xsb', load_dync, 1, import, meta([:])).
defines('dialect/xsb', load_dync, 2, import, meta([:, +])).
defines('dialect/xsb', path_sysop, 2, import, data).
defines('dialect/xsb', path_sysop, 3, import, data).
defines('dialect/xsb', set_global_compiler_options, 1, import, data).
defines('dialect/xsb', sk_not, 1, import, meta([0])).
defines('dialect/xsb', thread_shared, 1, import, meta([:])).
defines('dialect/xsb', walltime, 1, import, data).
defines('dialect/xsb', xsb_import, 2, import, meta([:, +])).
defines('dialect/xsb', xsb_set_prolog_flag, 2, import, data).
defines('dialect/xsb/basics', abscomma_memberchk, 2, import, data).
defines('dialect/xsb/basics', append, 3, import, data).
defines('dialect/xsb/basics', between, 3, import, data).
defines('dialect/xsb/basics', comma_append, 3, import, data).
defines('dialect/xsb/basics', comma_length, 2, import, data).
defines('dialect/xsb/basics', comma_member, 2, import, data).
defines('dialect/xsb/basics', comma_memberchk, 2, import, data).
defines('dialect/xsb/basics', comma_to_list, 2, import, data).
defines('dialect/xsb/basics', copy_term, 2, import, data).
defines('dialect/xsb/basics', flatten, 2, import, data).
defines('dialect/xsb/basics', for, 3, import, data).
defines('dialect/xsb/basics', ground, 1, import, data).
defines('dialect/xsb/basics', ith, 3, import, data).
defines('dialect/xsb/basics', length, 2, import, data).
defines('dialect/xsb/basics', log_ith, 3, import, data).
defines('dialect/xsb/basics', log_ith_bound, 3, import, data).
defines('dialect/xsb/basics', log_ith_new, 3, import, data).
defines('dialect/xsb/basics', log_ith_to_list, 2, import, data).
defines('dialect/xsb/basics', logk_ith, 4, import, data).
defines('dialect/xsb/basics', member, 2, import, data).
defines('dialect/xsb/basics', memberchk, 2, import, data).
defines('dialect/xsb/basics', reverse, 2, import, data).
defines('dialect/xsb/basics', select, 3, import, data).
defines('dialect/xsb/basics', subseq, 3, import, data).
defines('dialect/xsb/basics', subset, 2, import, data).
defines('dialect/xsb/consult', consult, 1, import, data).
defines('dialect/xsb/consult', ensure_dync_loaded, 1, import, meta([:])).
defines('dialect/xsb/curr_sym', subgoal_property, 2, import, meta([0, ?])).
defines('dialect/xsb/error_handler', check_acyclic, 3, import, data).
defines('dialect/xsb/error_handler', check_atom, 3, import, data).
defines('dialect/xsb/error_handler', check_callable, 3, import, data).
defines('dialect/xsb/error_handler', check_ground, 3, import, data).
defines('dialect/xsb/error_handler', check_integer, 3, import, data).
defines('dialect/xsb/error_handler', check_nonvar, 3, import, data).
defines('dialect/xsb/error_handler', check_nonvar_list, 3, import, data).
defines('dialect/xsb/error_handler', check_stream, 3, import, data).
defines('dialect/xsb/error_handler', check_var, 3, import, data).
defines('dialect/xsb/error_handler', domain_error, 4, import, data).
defines('dialect/xsb/error_handler', print_backtrace, 1, import, data).
defines('dialect/xsb/error_handler', xsb_error_get_message, 2, import, data).
defines('dialect/xsb/error_handler', xsb_error_get_tag, 2, import, data).
defines('dialect/xsb/gensym', coninc, 1, import, data).
defines('dialect/xsb/gensym', coninc, 2, import, data).
defines('dialect/xsb/gensym', gensym, 2, import, data).
defines('dialect/xsb/gensym', reset_gensym, 0, import, data).
defines('dialect/xsb/gensym', reset_gensym, 1, import, data).
defines('dialect/xsb/intern', trie_create, 2, import, data).
defines('dialect/xsb/intern', trie_insert, 2, import, data).
defines('dialect/xsb/intern', trie_unify, 2, import, data).
defines('dialect/xsb/lists', append, 2, import, data).
defines('dialect/xsb/lists', append, 3, import, data).
defines('dialect/xsb/lists', clumped, 2, import, data).
defines('dialect/xsb/lists', delete, 3, import, data).
defines('dialect/xsb/lists', flatten, 2, import, data).
defines('dialect/xsb/lists', intersection, 3, import, data).
defines('dialect/xsb/lists', is_set, 1, import, data).
defines('dialect/xsb/lists', last, 2, import, data).
defines('dialect/xsb/lists', list_to_set, 2, import, data).
defines('dialect/xsb/lists', max_list, 2, import, data).
defines('dialect/xsb/lists', max_member, 2, import, data).
defines('dialect/xsb/lists', max_member, 3, import, data).
defines('dialect/xsb/lists', member, 2, import, data).
defines('dialect/xsb/lists', memberchk, 2, import, data).
defines('dialect/xsb/lists', min_list, 2, import, data).
defines('dialect/xsb/lists', min_member, 2, import, data).
defines('dialect/xsb/lists', min_member, 3, import, data).
defines('dialect/xsb/lists', nextto, 3, import, data).
defines('dialect/xsb/lists', nth0, 3, import, data).
defines('dialect/xsb/lists', nth0, 4, import, data).
defines('dialect/xsb/lists', nth1, 3, import, data).
defines('dialect/xsb/lists', nth1, 4, import, data).
defines('dialect/xsb/lists', numlist, 3, import, data).
defines('dialect/xsb/lists', permutation, 2, import, data).
defines('dialect/xsb/lists', prefix, 2, import, data).
defines('dialect/xsb/lists', proper_length, 2, import, data).
defines('dialect/xsb/lists', reverse, 2, import, data).
defines('dialect/xsb/lists', same_length, 2, import, data).
defines('dialect/xsb/lists', select, 3, import, data).
defines('dialect/xsb/lists', select, 4, import, data).
defines('dialect/xsb/lists', selectchk, 3, import, data).
defines('dialect/xsb/lists', selectchk, 4, import, data).
defines('dialect/xsb/lists', subset, 2, import, data).
defines('dialect/xsb/lists', subtract, 3, import, data).
defines('dialect/xsb/lists', sum_list, 2, import, data).
defines('dialect/xsb/lists', take, 3, import, data).
defines('dialect/xsb/lists', union, 3, import, data).
defines('dialect/xsb/machine', abolish_table_info, 0, import, data).
defines('dialect/xsb/machine', close_open_tables, 1, import, data).
defines('dialect/xsb/machine', conget, 2, import, data).
defines('dialect/xsb/machine', conset, 2, import, data).
defines('dialect/xsb/machine', expand_filename_no_prepend, 2, import, data).
defines('dialect/xsb/machine', gc_heap, 0, import, data).
defines('dialect/xsb/machine', parse_filename, 4, import, data).
defines('dialect/xsb/machine', parsort, 4, import, data).
defines('dialect/xsb/machine', slash, 1, import, data).
defines('dialect/xsb/machine', str_cat, 3, import, data).
defines('dialect/xsb/machine', term_type, 2, import, data).
defines('dialect/xsb/machine', trimcore, 0, import, data).
defines('dialect/xsb/machine', xsb_backtrace, 1, import, data).
defines('dialect/xsb/machine', xsb_expand_file_name, 2, import, data).
defines('dialect/xsb/machine', xwam_state, 2, import, data).
defines('dialect/xsb/ordsets', is_ordset, 1, import, data).
defines('dialect/xsb/ordsets', list_to_ord_set, 2, import, data).
defines('dialect/xsb/ordsets', ord_add_element, 3, import, data).
defines('dialect/xsb/ordsets', ord_del_element, 3, import, data).
defines('dialect/xsb/ordsets', ord_disjoint, 2, import, data).
defines('dialect/xsb/ordsets', ord_empty, 1, import, data).
defines('dialect/xsb/ordsets', ord_intersect, 2, import, data).
defines('dialect/xsb/ordsets', ord_intersect, 3, import, data).
defines('dialect/xsb/ordsets', ord_intersection, 2, import, data).
defines('dialect/xsb/ordsets', ord_intersection, 3, import, data).
defines('dialect/xsb/ordsets', ord_intersection, 4, import, data).
defines('dialect/xsb/ordsets', ord_memberchk, 2, import, data).
defines('dialect/xsb/ordsets', ord_selectchk, 3, import, data).
defines('dialect/xsb/ordsets', ord_seteq, 2, import, data).
defines('dialect/xsb/ordsets', ord_setproduct, 3, import, data).
defines('dialect/xsb/ordsets', ord_subset, 2, import, data).
defines('dialect/xsb/ordsets', ord_subtract, 3, import, data).
defines('dialect/xsb/ordsets', ord_symdiff, 3, import, data).
defines('dialect/xsb/ordsets', ord_union, 2, import, data).
defines('dialect/xsb/ordsets', ord_union, 3, import, data).
defines('dialect/xsb/ordsets', ord_union, 4, import, data).
defines('dialect/xsb/setof', excess_vars, 4, import, data).
defines('dialect/xsb/standard', console_write, 1, import, data).
defines('dialect/xsb/standard', console_writeln, 1, import, data).
defines('dialect/xsb/standard', error_write, 1, import, data).
defines('dialect/xsb/standard', error_writeln, 1, import, data).
defines('dialect/xsb/standard', message, 1, import, data).
defines('dialect/xsb/standard', messageln, 1, import, data).
defines('dialect/xsb/standard', warning, 1, import, data).
defines('dialect/xsb/storage', storage_delete_all, 1, import, data).
defines('dialect/xsb/storage', storage_find_fact, 2, import, data).
defines('dialect/xsb/storage', storage_insert_fact, 3, import, data).
defines('dialect/xsb/string', concat_atom, 2, import, data).
defines('dialect/xsb/string', str_cat, 3, import, data).
defines('dialect/xsb/thread', n_par_execute, 2, import, meta([0, +])).
defines('dialect/xsb/thread', par_execute, 1, import, meta([:])).
defines('dialect/xsb/timed_call', timed_call, 2, import, meta([0, :])).
defines('dialect/yap', assert_static, 1, import, transparent).
defines('dialect/yap', depth_bound_call, 2, import, transparent).
defines('dialect/yap', exists, 1, import, data).
defines('dialect/yap', gc, 0, import, data).
defines('dialect/yap', source, 0, import, data).
defines('dialect/yap', system, 1, import, data).
defines('dialect/yap', yap_flag, 2, import, data).
defines('dialect/yap', yap_style_check, 1, import, data).
defines(dicts, dict_fill, 4, autoload, data).
defines(dicts, dict_keys, 2, autoload, data).
defines(dicts, dict_no_fill, 3, autoload, data).
defines(dicts, dict_size, 2, autoload, data).
defines(dicts, dicts_join, 3, autoload, data).
defines(dicts, dicts_join, 4, autoload, data).
defines(dicts, dicts_same_keys, 2, autoload, data).
defines(dicts, dicts_same_tag, 2, autoload, data).
defines(dicts, dicts_slice, 3, autoload, data).
defines(dicts, dicts_to_compounds, 4, autoload, meta([?, +, 3, ?])).
defines(dicts, dicts_to_same_keys, 3, autoload, meta([+, 3, -])).
defines(dif, dif, 2, autoload, data).
defines(doc_files, doc_pack, 1, autoload, data).
defines(doc_files, doc_save, 2, autoload, data).
defines(doc_http, doc_browser, 0, autoload, data).
defines(doc_http, doc_browser, 1, autoload, data).
defines(doc_http, doc_enable, 1, autoload, data).
defines(doc_http, doc_server, 1, autoload, data).
defines(doc_http, doc_server, 2, autoload, data).
defines(doc_latex, doc_latex, 3, autoload, data).
defines(doc_latex, latex_for_file, 3, autoload, data).
defines(doc_latex, latex_for_predicates, 3, autoload, data).
defines(doc_latex, latex_for_wiki_file, 3, autoload, data).
defines(double_metaphone, double_metaphone, 2, autoload, data).
defines(double_metaphone, double_metaphone, 3, autoload, data).
defines(edinburgh, debug, 0, autoload, data).
defines(edinburgh, display, 1, autoload, data).
defines(edinburgh, display, 2, autoload, data).
defines(edinburgh, fileerrors, 2, autoload, data).
defines(edinburgh, nodebug, 0, autoload, data).
defines(edinburgh, reconsult, 1, autoload, meta([:])).
defines(edinburgh, unknown, 2, autoload, meta([:, :])).
defines(edit, edit, 0, autoload, data).
defines(edit, edit, 1, autoload, data).
defines(editline, el_add_history, 2, autoload, data).
defines(editline, el_addfn, 4, autoload, meta([+, +, +, 3])).
defines(editline, el_bind, 2, autoload, data).
defines(editline, el_cursor, 2, autoload, data).
defines(editline, el_deletestr, 2, autoload, data).
defines(editline, el_history, 2, autoload, data).
defines(editline, el_history_events, 2, autoload, data).
defines(editline, el_insertstr, 2, autoload, data).
defines(editline, el_line, 2, autoload, data).
defines(editline, el_read_history, 2, autoload, data).
defines(editline, el_source, 2, autoload, data).
defines(editline, el_unwrap, 1, autoload, data).
defines(editline, el_wrap, 0, autoload, data).
defines(editline, el_wrap, 4, autoload, data).
defines(editline, el_wrapped, 1, autoload, data).
defines(editline, el_write_history, 2, autoload, data).
defines(error, current_type, 3, autoload, data).
defines(error, domain_error, 2, autoload, data).
defines(error, existence_error, 2, autoload, data).
defines(error, existence_error, 3, autoload, data).
defines(error, instantiation_error, 1, autoload, data).
defines(error, is_of_type, 2, autoload, data).
defines(error, must_be, 2, autoload, data).
defines(error, permission_error, 3, autoload, data).
defines(error, representation_error, 1, autoload, data).
defines(error, resource_error, 1, autoload, data).
defines(error, syntax_error, 1, autoload, data).
defines(error, type_error, 2, autoload, data).
defines(error, uninstantiation_error, 1, autoload, data).
defines(explain, explain, 1, autoload, data).
defines(explain, explain, 2, autoload, data).
defines(fastrw, fast_read, 1, autoload, data).
defines(fastrw, fast_read, 2, autoload, data).
defines(fastrw, fast_write, 1, autoload, data).
defines(fastrw, fast_write, 2, autoload, data).
defines(fastrw, fast_write_to_string, 3, autoload, data).
defines(files, can_open_file, 2, autoload, data).
defines(files, chdir, 1, autoload, data).
defines(filesex, chmod, 2, autoload, data).
defines(filesex, copy_directory, 2, autoload, data).
defines(filesex, copy_file, 2, autoload, data).
defines(filesex, delete_directory_and_contents, 1, autoload, data).
defines(filesex, delete_directory_contents, 1, autoload, data).
defines(filesex, directory_file_path, 3, autoload, data).
defines(filesex, directory_member, 3, autoload, data).
defines(filesex, link_file, 3, autoload, data).
defines(filesex, make_directory_path, 1, autoload, data).
defines(filesex, relative_file_name, 3, autoload, data).
defines(filesex, set_time_file, 3, autoload, data).
defines(gensym, gensym, 2, autoload, data).
defines(gensym, reset_gensym, 0, autoload, data).
defines(gensym, reset_gensym, 1, autoload, data).
defines(git, git, 2, autoload, data).
defines(git, git_branches, 2, autoload, data).
defines(git, git_commit_data, 3, autoload, data).
defines(git, git_default_branch, 2, autoload, data).
defines(git, git_describe, 2, autoload, data).
defines(git, git_hash, 2, autoload, data).
defines(git, git_log_data, 3, autoload, data).
defines(git, git_ls_remote, 3, autoload, data).
defines(git, git_ls_tree, 2, autoload, data).
defines(git, git_open_file, 4, autoload, data).
defines(git, git_process_output, 3, autoload, meta([+, 1, +])).
defines(git, git_remote_branches, 2, autoload, data).
defines(git, git_remote_url, 3, autoload, data).
defines(git, git_shortlog, 3, autoload, data).
defines(git, git_show, 4, autoload, data).
defines(git, git_tags_on_branch, 3, autoload, data).
defines(git, is_git_directory, 1, autoload, data).
defines(hash_stream, open_hash_stream, 3, autoload, data).
defines(hash_stream, stream_hash, 2, autoload, data).
defines(hashtable, ht_del, 3, autoload, data).
defines(hashtable, ht_gen, 3, autoload, data).
defines(hashtable, ht_get, 3, autoload, data).
defines(hashtable, ht_is_hashtable, 1, autoload, data).
defines(hashtable, ht_keys, 2, autoload, data).
defines(hashtable, ht_new, 1, autoload, data).
defines(hashtable, ht_pairs, 2, autoload, data).
defines(hashtable, ht_put, 3, autoload, data).
defines(hashtable, ht_put, 5, autoload, data).
defines(hashtable, ht_put_new, 3, autoload, data).
defines(hashtable, ht_size, 2, autoload, data).
defines(hashtable, ht_update, 4, autoload, data).
defines(heaps, add_to_heap, 4, autoload, data).
defines(heaps, delete_from_heap, 4, autoload, data).
defines(heaps, empty_heap, 1, autoload, data).
defines(heaps, get_from_heap, 4, autoload, data).
defines(heaps, heap_size, 2, autoload, data).
defines(heaps, heap_to_list, 2, autoload, data).
defines(heaps, is_heap, 1, autoload, data).
defines(heaps, list_to_heap, 2, autoload, data).
defines(heaps, merge_heaps, 3, autoload, data).
defines(heaps, min_of_heap, 3, autoload, data).
defines(heaps, min_of_heap, 5, autoload, data).
defines(heaps, singleton_heap, 3, autoload, data).
defines(help, apropos, 1, autoload, data).
defines(help, help, 0, autoload, data).
defines(help, help, 1, autoload, data).
defines(hotfix, load_hotfixes, 1, autoload, data).
defines('http/ax', ax_form_attributes, 2, import, data).
defines('http/ax', http_ax_attributes, 2, import, data).
defines('http/dcg_basics', alpha_to_lower, 3, import, data).
defines('http/dcg_basics', atom, 3, import, data).
defines('http/dcg_basics', blank, 2, import, data).
defines('http/dcg_basics', blanks, 2, import, data).
defines('http/dcg_basics', blanks_to_nl, 2, import, data).
defines('http/dcg_basics', digit, 3, import, data).
defines('http/dcg_basics', digits, 3, import, data).
defines('http/dcg_basics', eol, 2, import, data).
defines('http/dcg_basics', eos, 2, import, data).
defines('http/dcg_basics', float, 3, import, data).
defines('http/dcg_basics', integer, 3, import, data).
defines('http/dcg_basics', nonblank, 3, import, data).
defines('http/dcg_basics', nonblanks, 3, import, data).
defines('http/dcg_basics', number, 3, import, data).
defines('http/dcg_basics', prolog_var_name, 3, import, data).
defines('http/dcg_basics', remainder, 3, import, data).
defines('http/dcg_basics', string, 3, import, data).
defines('http/dcg_basics', string_without, 4, import, data).
defines('http/dcg_basics', white, 2, import, data).
defines('http/dcg_basics', whites, 2, import, data).
defines('http/dcg_basics', xdigit, 3, import, data).
defines('http/dcg_basics', xdigits, 3, import, data).
defines('http/dcg_basics', xinteger, 3, import, data).
defines('http/graphql', graphql, 4, import, data).
defines('http/graphql', graphql_document_to_codes, 3, import, data).
defines('http/graphql', graphql_document_to_string, 3, import, data).
defines('http/graphql', graphql_execute_document, 4, import, data).
defines('http/graphql', graphql_read_document, 3, import, data).
defines('http/html_head', html_current_resource, 1, import, data).
defines('http/html_head', html_requires, 3, import, data).
defines('http/html_head', html_resource, 2, import, data).
defines('http/html_quasiquotations', html, 4, import, data).
defines('http/html_write', html, 3, import, meta([:, -, +])).
defines('http/html_write', html, 4, import, data).
defines('http/html_write', html_begin, 3, import, data).
defines('http/html_write', html_current_option, 1, import, data).
defines('http/html_write', html_end, 3, import, data).
defines('http/html_write', html_meta, 1, import, data).
defines('http/html_write', html_post, 4, import, meta([+, :, -, +])).
defines('http/html_write', html_print_length, 2, import, data).
defines('http/html_write', html_quoted, 3, import, data).
defines('http/html_write', html_quoted_attribute, 3, import, data).
defines('http/html_write', html_receive, 3, import, data).
defines('http/html_write', html_receive, 4, import, meta([+, 3, -, +])).
defines('http/html_write', html_root_attribute, 4, import, data).
defines('http/html_write', html_set_options, 1, import, data).
defines('http/html_write', page, 3, import, meta([:, -, +])).
defines('http/html_write', page, 4, import, meta([:, :, -, +])).
defines('http/html_write', page, 5, import, data).
defines('http/html_write', print_html, 1, import, data).
defines('http/html_write', print_html, 2, import, data).
defines('http/html_write', reply_html_page, 2, import, meta([:, :])).
defines('http/html_write', reply_html_page, 3, import, meta([+, :, :])).
defines('http/html_write', xhtml_ns, 4, import, data).
defines('http/http_authenticate', http_authenticate, 3, import, data).
defines('http/http_authenticate', http_authorization_data, 2, import, data).
defines('http/http_authenticate', http_current_user, 3, import, data).
defines('http/http_authenticate', http_read_passwd_file, 2, import, data).
defines('http/http_authenticate', http_write_passwd_file, 2, import, data).
defines('http/http_client', http_delete, 3, import, data).
defines('http/http_client', http_disconnect, 1, import, data).
defines('http/http_client', http_get, 3, import, data).
defines('http/http_client', http_patch, 4, import, data).
defines('http/http_client', http_post, 4, import, data).
defines('http/http_client', http_put, 4, import, data).
defines('http/http_client', http_read_data, 3, import, meta([+, -, :])).
defines('http/http_cookie', cookie_current_cookie, 4, import, data).
defines('http/http_cookie', cookie_remove_all_clients, 0, import, data).
defines('http/http_cookie', cookie_remove_client, 1, import, data).
defines('http/http_cors', cors_enable, 0, import, data).
defines('http/http_cors', cors_enable, 2, import, data).
defines('http/http_digest', http_digest_challenge, 4, import, data).
defines('http/http_digest', http_digest_password_hash, 4, import, data).
defines('http/http_digest', http_digest_response, 5, import, data).
defines('http/http_digest', http_parse_digest_challenge, 2, import, data).
defines('http/http_dirindex', directory_index, 4, import, meta([+, :, ?, ?])).
defines('http/http_dirindex', http_reply_dirindex, 3, import, meta([+, :, +])).
defines('http/http_dispatch', http_404, 2, import, data).
defines('http/http_dispatch', http_current_handler, 2, import, meta([?, :])).
defines('http/http_dispatch', http_current_handler, 3, import, meta([?, :, ?])).
defines('http/http_dispatch', http_delete_handler, 1, import, data).
defines('http/http_dispatch', http_dispatch, 1, import, data).
defines('http/http_dispatch', http_handler, 3, import, meta([+, :, +])).
defines('http/http_dispatch', http_link_to_id, 3, import, data).
defines('http/http_dispatch', http_location_by_id, 2, import, data).
defines('http/http_dispatch', http_redirect, 3, import, data).
defines('http/http_dispatch', http_reload_with_parameters, 3, import, data).
defines('http/http_dispatch', http_reply_file, 3, import, data).
defines('http/http_dispatch', http_request_expansion, 2, import, meta([3, +])).
defines('http/http_dispatch', http_safe_file, 2, import, data).
defines('http/http_dispatch', http_switch_protocol, 2, import, meta([2, +])).
defines('http/http_exception', in_or_exclude_backtrace, 2, import, data).
defines('http/http_exception', map_exception_to_http_status, 4, import, data).
defines('http/http_files', http_reply_from_files, 3, import, data).
defines('http/http_header', http_join_headers, 3, import, data).
defines('http/http_header', http_parse_header, 2, import, data).
defines('http/http_header', http_parse_header_value, 3, import, data).
defines('http/http_header', http_post_data, 3, import, data).
defines('http/http_header', http_read_header, 2, import, data).
defines('http/http_header', http_read_reply_header, 2, import, data).
defines('http/http_header', http_read_request, 2, import, data).
defines('http/http_header', http_reply, 2, import, data).
defines('http/http_header', http_reply, 3, import, data).
defines('http/http_header', http_reply, 4, import, data).
defines('http/http_header', http_reply, 5, import, data).
defines('http/http_header', http_reply, 6, import, data).
defines('http/http_header', http_reply_header, 3, import, data).
defines('http/http_header', http_status_reply, 4, import, data).
defines('http/http_header', http_status_reply, 5, import, data).
defines('http/http_header', http_timestamp, 2, import, data).
defines('http/http_header', http_update_connection, 4, import, data).
defines('http/http_header', http_update_encoding, 3, import, data).
defines('http/http_header', http_update_transfer, 4, import, data).
defines('http/http_host', http_current_host, 4, import, data).
defines('http/http_host', http_public_host, 4, import, data).
defines('http/http_host', http_public_host_url, 2, import, data).
defines('http/http_host', http_public_url, 2, import, data).
defines('http/http_json', http_read_json, 2, import, data).
defines('http/http_json', http_read_json, 3, import, data).
defines('http/http_json', http_read_json_dict, 2, import, data).
defines('http/http_json', http_read_json_dict, 3, import, data).
defines('http/http_json', is_json_content_type, 1, import, data).
defines('http/http_json', reply_json, 1, import, data).
defines('http/http_json', reply_json, 2, import, data).
defines('http/http_json', reply_json_dict, 1, import, data).
defines('http/http_json', reply_json_dict, 2, import, data).
defines('http/http_log', http_log, 2, import, data).
defines('http/http_log', http_log_close, 1, import, data).
defines('http/http_log', http_log_stream, 1, import, data).
defines('http/http_log', http_logrotate, 1, import, data).
defines('http/http_log', http_schedule_logrotate, 2, import, data).
defines('http/http_log', post_data_encoded, 2, import, data).
defines('http/http_open', http_close_keep_alive, 1, import, data).
defines('http/http_open', http_open, 3, import, meta([+, -, :])).
defines('http/http_open', http_set_authorization, 2, import, data).
defines('http/http_openid', openid_associate, 3, import, data).
defines('http/http_openid', openid_associate, 4, import, data).
defines('http/http_openid', openid_authenticate, 4, import, data).
defines('http/http_openid', openid_current_host, 3, import, data).
defines('http/http_openid', openid_current_url, 2, import, data).
defines('http/http_openid', openid_grant, 1, import, data).
defines('http/http_openid', openid_logged_in, 1, import, data).
defines('http/http_openid', openid_login, 1, import, data).
defines('http/http_openid', openid_login_form, 4, import, data).
defines('http/http_openid', openid_logout, 1, import, data).
defines('http/http_openid', openid_server, 2, import, data).
defines('http/http_openid', openid_server, 3, import, data).
defines('http/http_openid', openid_user, 3, import, data).
defines('http/http_openid', openid_verify, 2, import, data).
defines('http/http_parameters', http_convert_parameter, 4, import, data).
defines('http/http_parameters', http_convert_parameters, 2, import, data).
defines('http/http_parameters', http_convert_parameters, 3, import, meta([+, ?, 2])).
defines('http/http_parameters', http_parameters, 2, import, data).
defines('http/http_parameters', http_parameters, 3, import, meta([+, ?, :])).
defines('http/http_path', http_absolute_location, 3, import, data).
defines('http/http_path', http_clean_location_cache, 0, import, data).
defines('http/http_pwp', pwp_handler, 2, import, meta([:, +])).
defines('http/http_pwp', reply_pwp_page, 3, import, meta([:, +, +])).
defines('http/http_server', html, 3, import, data).
defines('http/http_server', html_meta, 1, import, data).
defines('http/http_server', http_404, 2, import, data).
defines('http/http_server', http_add_worker, 2, import, data).
defines('http/http_server', http_current_handler, 2, import, data).
defines('http/http_server', http_current_handler, 3, import, data).
defines('http/http_server', http_current_request, 1, import, data).
defines('http/http_server', http_current_server, 2, import, data).
defines('http/http_server', http_current_worker, 2, import, data).
defines('http/http_server', http_delete_handler, 1, import, data).
defines('http/http_server', http_dispatch, 1, import, data).
defines('http/http_server', http_handler, 3, import, data).
defines('http/http_server', http_link_to_id, 3, import, data).
defines('http/http_server', http_location_by_id, 2, import, data).
defines('http/http_server', http_parameters, 2, import, data).
defines('http/http_server', http_parameters, 3, import, data).
defines('http/http_server', http_peer, 2, import, data).
defines('http/http_server', http_read_json_dict, 2, import, data).
defines('http/http_server', http_read_json_dict, 3, import, data).
defines('http/http_server', http_redirect, 3, import, data).
defines('http/http_server', http_reload_with_parameters, 3, import, data).
defines('http/http_server', http_reply_file, 3, import, data).
defines('http/http_server', http_request_expansion, 2, import, data).
defines('http/http_server', http_server, 1, import, data).
defines('http/http_server', http_server, 2, import, data).
defines('http/http_server', http_server_property, 2, import, data).
defines('http/http_server', http_spawn, 2, import, data).
defines('http/http_server', http_stop_server, 2, import, data).
defines('http/http_server', http_switch_protocol, 2, import, data).
defines('http/http_server', http_workers, 2, import, data).
defines('http/http_server', is_json_content_type, 1, import, data).
defines('http/http_server', reply_html_page, 2, import, data).
defines('http/http_server', reply_json_dict, 1, import, data).
defines('http/http_server', reply_json_dict, 2, import, data).
defines('http/http_server_files', serve_files_in_directory, 2, import, data).
defines('http/http_session', http_close_session, 1, import, data).
defines('http/http_session', http_current_session, 2, import, data).
defines('http/http_session', http_in_session, 1, import, data).
defines('http/http_session', http_open_session, 2, import, data).
defines('http/http_session', http_session_assert, 1, import, data).
defines('http/http_session', http_session_assert, 2, import, data).
defines('http/http_session', http_session_asserta, 1, import, data).
defines('http/http_session', http_session_asserta, 2, import, data).
defines('http/http_session', http_session_cookie, 1, import, data).
defines('http/http_session', http_session_data, 1, import, data).
defines('http/http_session', http_session_data, 2, import, data).
defines('http/http_session', http_session_id, 1, import, data).
defines('http/http_session', http_session_option, 1, import, data).
defines('http/http_session', http_session_retract, 1, import, data).
defines('http/http_session', http_session_retract, 2, import, data).
defines('http/http_session', http_session_retractall, 1, import, data).
defines('http/http_session', http_session_retractall, 2, import, data).
defines('http/http_session', http_set_session, 1, import, data).
defines('http/http_session', http_set_session, 2, import, data).
defines('http/http_session', http_set_session_options, 1, import, data).
defines('http/http_stream', cgi_discard, 1, import, data).
defines('http/http_stream', cgi_open, 4, import, data).
defines('http/http_stream', cgi_property, 2, import, data).
defines('http/http_stream', cgi_set, 2, import, data).
defines('http/http_stream', cgi_statistics, 1, import, data).
defines('http/http_stream', http_chunked_open, 3, import, data).
defines('http/http_stream', is_cgi_stream, 1, import, data).
defines('http/http_stream', multipart_open, 3, import, data).
defines('http/http_stream', multipart_open_next, 1, import, data).
defines('http/http_stream', stream_range_open, 3, import, meta([+, -, :])).
defines('http/http_unix_daemon', http_daemon, 0, import, data).
defines('http/http_unix_daemon', http_daemon, 1, import, data).
defines('http/http_wrapper', http_current_request, 1, import, data).
defines('http/http_wrapper', http_peer, 2, import, data).
defines('http/http_wrapper', http_relative_path, 2, import, data).
defines('http/http_wrapper', http_send_header, 1, import, data).
defines('http/http_wrapper', http_spawned, 1, import, data).
defines('http/http_wrapper', http_wrap_spawned, 3, import, data).
defines('http/http_wrapper', http_wrapper, 5, import, meta([0, +, +, -, +])).
defines('http/hub', current_hub, 2, import, data).
defines('http/hub', hub_add, 3, import, data).
defines('http/hub', hub_broadcast, 2, import, data).
defines('http/hub', hub_broadcast, 3, import, meta([+, +, 1])).
defines('http/hub', hub_create, 3, import, data).
defines('http/hub', hub_member, 2, import, data).
defines('http/hub', hub_send, 2, import, data).
defines('http/js_grammar', js_token, 3, import, data).
defines('http/js_write', javascript, 4, import, data).
defines('http/js_write', js_arg, 3, import, data).
defines('http/js_write', js_arg_list, 3, import, data).
defines('http/js_write', js_args, 3, import, data).
defines('http/js_write', js_call, 3, import, data).
defines('http/js_write', js_expression, 3, import, data).
defines('http/js_write', js_new, 4, import, data).
defines('http/js_write', js_script, 3, import, data).
defines('http/json', atom_json_dict, 3, import, data).
defines('http/json', atom_json_term, 3, import, data).
defines('http/json', is_json_term, 1, import, data).
defines('http/json', is_json_term, 2, import, data).
defines('http/json', json_read, 2, import, data).
defines('http/json', json_read, 3, import, data).
defines('http/json', json_read_dict, 2, import, data).
defines('http/json', json_read_dict, 3, import, data).
defines('http/json', json_write, 2, import, data).
defines('http/json', json_write, 3, import, data).
defines('http/json', json_write_dict, 2, import, data).
defines('http/json', json_write_dict, 3, import, data).
defines('http/json_convert', json_object, 1, import, data).
defines('http/json_convert', json_to_prolog, 2, import, meta([+, :])).
defines('http/json_convert', prolog_to_json, 2, import, meta([:, -])).
defines('http/mimepack', mime_pack, 3, import, data).
defines('http/mimetype', file_content_type, 2, import, data).
defines('http/mimetype', file_content_type, 3, import, data).
defines('http/mimetype', file_mime_type, 2, import, data).
defines('http/term_html', term, 4, import, data).
defines('http/thread_httpd', http_add_worker, 2, import, data).
defines('http/thread_httpd', http_close_connection, 1, import, data).
defines('http/thread_httpd', http_current_server, 2, import, meta([1, ?])).
defines('http/thread_httpd', http_current_worker, 2, import, data).
defines('http/thread_httpd', http_enough_workers, 3, import, data).
defines('http/thread_httpd', http_requeue, 1, import, data).
defines('http/thread_httpd', http_server, 2, import, meta([1, :])).
defines('http/thread_httpd', http_server_property, 2, import, data).
defines('http/thread_httpd', http_spawn, 2, import, meta([0, +])).
defines('http/thread_httpd', http_stop_server, 2, import, data).
defines('http/thread_httpd', http_workers, 2, import, data).
defines('http/websocket', http_open_websocket, 3, import, data).
defines('http/websocket', http_upgrade_to_websocket, 3, import, meta([1, +, +])).
defines('http/websocket', ws_close, 3, import, data).
defines('http/websocket', ws_open, 3, import, data).
defines('http/websocket', ws_property, 2, import, data).
defines('http/websocket', ws_receive, 2, import, data).
defines('http/websocket', ws_receive, 3, import, data).
defines('http/websocket', ws_send, 2, import, data).
defines('http/yadis', xrds_dom, 2, import, data).
defines('http/yadis', xrds_location, 2, import, data).
defines(inclpr, change_incremental, 1, import, data).
defines(inclpr, change_standard_domain, 1, import, data).
defines(inclpr, get_domain, 2, import, data).
defines(inclpr, incremental, 1, import, data).
defines(inclpr, solve, 0, import, data).
defines(inclpr, standard_domain, 1, import, data).
defines(inclpr, {}, 1, import, data).
defines('inclpr/inclpr_consistency', check, 8, import, data).
defines('inclpr/inclpr_consistency', check_projection, 5, import, data).
defines('inclpr/inclpr_consistency', create_base_form, 4, import, data).
defines('inclpr/inclpr_consistency', create_partial_evaluation, 5, import, data).
defines('inclpr/inclpr_consistency', get_direct_full_evaluation, 4, import, data).
defines('inclpr/inclpr_consistency', get_full_evaluation, 5, import, data).
defines('inclpr/inclpr_consistency', instantiate_all_nat, 1, import, data).
defines('inclpr/inclpr_consistency', instantiate_nat, 2, import, data).
defines('inclpr/inclpr_consistency', max_reduced, 3, import, data).
defines('inclpr/inclpr_core', change_incremental, 1, import, data).
defines('inclpr/inclpr_core', change_standard_domain, 1, import, data).
defines('inclpr/inclpr_core', get_domain, 2, import, data).
defines('inclpr/inclpr_core', incremental, 1, import, data).
defines('inclpr/inclpr_core', set_domain, 2, import, data).
defines('inclpr/inclpr_core', solve, 0, import, data).
defines('inclpr/inclpr_core', standard_domain, 1, import, data).
defines('inclpr/inclpr_core', unify_trigger, 1, import, data).
defines('inclpr/inclpr_core', {}, 1, import, data).
defines('inclpr/inclpr_interval_arithmetic', accepted_solution_domain, 1, import, data).
defines('inclpr/inclpr_interval_arithmetic', accepted_solution_domain_2, 1, import, data).
defines('inclpr/inclpr_interval_arithmetic', eq_subdivide, 3, import, data).
defines('inclpr/inclpr_interval_arithmetic', ia_binary_operator, 4, import, data).
defines('inclpr/inclpr_interval_arithmetic', ia_eval, 2, import, data).
defines('inclpr/inclpr_interval_arithmetic', ia_eval_g, 2, import, data).
defines('inclpr/inclpr_interval_arithmetic', ia_unary_operator, 3, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval, 1, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_additive_inverse, 2, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_center, 2, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_contains, 2, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_div, 3, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_exclude_zero_bound, 2, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_intersection, 3, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_minus, 3, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_mult, 3, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_negative_part, 2, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_new_class, 2, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_plus, 3, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_positive_part, 2, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_power, 3, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_split_excluding_zero, 3, import, data).
defines('inclpr/inclpr_interval_arithmetic', interval_union, 3, import, data).
defines('inclpr/inclpr_interval_arithmetic', minimal_interval, 3, import, data).
defines('inclpr/inclpr_interval_arithmetic', subdivide, 3, import, data).
defines('inclpr/inclpr_interval_arithmetic', uneq_subdivide, 4, import, data).
defines('inclpr/inclpr_inversion', all_occurrences, 1, import, data).
defines('inclpr/inclpr_inversion', invert, 3, import, data).
defines('inclpr/inclpr_natural_interval_extension', n_i_e_create_base_form, 3, import, data).
defines('inclpr/inclpr_natural_interval_extension', n_i_e_create_direct_full_evaluation, 3, import, data).
defines('inclpr/inclpr_natural_interval_extension', n_i_e_create_full_evaluation, 4, import, data).
defines('inclpr/inclpr_natural_interval_extension', n_i_e_create_partial_evaluation, 4, import, data).
defines('inclpr/inclpr_newton', interval_newton, 6, import, data).
defines('inclpr/inclpr_ordering', after, 2, import, data).
defines('inclpr/inclpr_ordering', before, 2, import, data).
defines('inclpr/inclpr_ordering', get_next, 2, import, data).
defines('inclpr/inclpr_ordering', get_previous, 2, import, data).
defines('inclpr/inclpr_ordering', new, 1, import, data).
defines('inclpr/inclpr_ordering', order_compare, 3, import, data).
defines('inclpr/inclpr_ordering', sv_create, 2, import, data).
defines('inclpr/inclpr_ordering', sv_merge, 3, import, data).
defines('inclpr/inclpr_ordering', sv_remove, 3, import, data).
defines('inclpr/inclpr_ordering', sv_remove_double, 3, import, data).
defines('inclpr/inclpr_ordering', sv_remove_number, 2, import, data).
defines('inclpr/inclpr_ordering', sv_try_remove, 3, import, data).
defines('inclpr/inclpr_symbolic_processing', partial_derivative, 3, import, data).
defines('inclpr/inclpr_symbolic_processing', to_standard_form, 2, import, data).
defines(increval, incr_assert, 1, autoload, meta([:])).
defines(increval, incr_asserta, 1, autoload, meta([:])).
defines(increval, incr_assertz, 1, autoload, meta([:])).
defines(increval, incr_directly_depends, 2, autoload, meta([:, :])).
defines(increval, incr_invalid_subgoals, 1, autoload, data).
defines(increval, incr_invalidate_call, 1, autoload, meta([:])).
defines(increval, incr_invalidate_calls, 1, autoload, meta([:])).
defines(increval, incr_is_invalid, 1, autoload, meta([:])).
defines(increval, incr_propagate_calls, 1, autoload, meta([:])).
defines(increval, incr_retract, 1, autoload, meta([:])).
defines(increval, incr_retractall, 1, autoload, meta([:])).
defines(increval, incr_table_update, 0, autoload, data).
defines(increval, incr_trans_depends, 2, autoload, meta([:, :])).
defines(increval, is_incremental_subgoal, 1, autoload, meta([:])).
defines(intercept, intercept, 3, autoload, meta([0, ?, 0])).
defines(intercept, intercept, 4, autoload, meta([0, ?, 1, ?])).
defines(intercept, intercept_all, 4, autoload, meta([?, 0, ?, -])).
defines(intercept, nb_intercept_all, 4, autoload, meta([?, 0, ?, -])).
defines(intercept, send_signal, 1, autoload, data).
defines(intercept, send_silent_signal, 1, autoload, data).
defines(iostream, close_any, 1, autoload, data).
defines(iostream, open_any, 5, autoload, data).
defines(iso_639, iso_639, 2, autoload, data).
defines(iso_639, iso_639_2, 2, autoload, data).
defines(iso_639, iso_639_3, 2, autoload, data).
defines(isub, '$isub', 5, autoload, data).
defines(isub, isub, 4, autoload, data).
defines('latex2html/latex2html', add_to_index, 1, import, data).
defines('latex2html/latex2html', add_to_index, 2, import, data).
defines('latex2html/latex2html', clean_tt, 2, import, data).
defines('latex2html/latex2html', current_setting, 1, import, data).
defines('latex2html/latex2html', do_float, 2, import, meta([+, 0])).
defines('latex2html/latex2html', latex2html, 1, import, data).
defines('latex2html/latex2html', latex2html, 2, import, data).
defines('latex2html/latex2html', latex2html_module, 0, import, transparent).
defines('latex2html/latex2html', macro_expand, 2, import, data).
defines('latex2html/latex2html', ps2gif, 3, import, data).
defines('latex2html/latex2html', step_counter, 2, import, data).
defines('latex2html/latex2html', tex_input_directory, 1, import, data).
defines('latex2html/latex2html', tex_load_commands, 1, import, data).
defines('latex2html/latex2html', translate, 3, import, data).
defines('latex2html/latex2html', translate, 4, import, data).
defines('latex2html/latex2html', translate_command, 4, import, data).
defines('latex2html/latex2html', translate_environment, 4, import, data).
defines('latex2html/latex2html', translate_reference, 4, import, data).
defines('latex2html/latex2html', translate_section, 4, import, data).
defines('latex2html/latex2html', translate_section, 5, import, data).
defines('latex2html/latex2html', translate_table, 3, import, data).
defines('latex2html/latex2html', welcome, 0, import, data).
defines(lazy_lists, lazy_engine_next, 4, autoload, data).
defines(lazy_lists, lazy_findall, 3, autoload, meta([?, 0, -])).
defines(lazy_lists, lazy_findall, 4, autoload, meta([+, ?, 0, -])).
defines(lazy_lists, lazy_get_codes, 4, autoload, data).
defines(lazy_lists, lazy_list, 2, autoload, meta([2, -])).
defines(lazy_lists, lazy_list, 3, autoload, meta([3, +, -])).
defines(lazy_lists, lazy_list_iterator, 4, autoload, data).
defines(lazy_lists, lazy_list_length, 2, autoload, data).
defines(lazy_lists, lazy_list_materialize, 1, autoload, data).
defines(lazy_lists, lazy_message_queue, 4, autoload, data).
defines(lazy_lists, lazy_read_lines, 4, autoload, data).
defines(lazy_lists, lazy_read_terms, 4, autoload, data).
defines(listing, listing, 0, autoload, transparent).
defines(listing, listing, 1, autoload, meta([:])).
defines(listing, listing, 2, autoload, meta([:, +])).
defines(listing, portray_clause, 1, autoload, data).
defines(listing, portray_clause, 2, autoload, data).
defines(listing, portray_clause, 3, autoload, meta([+, +, :])).
defines(lists, append, 2, autoload, data).
defines(lists, append, 3, autoload, data).
defines(lists, clumped, 2, autoload, data).
defines(lists, delete, 3, autoload, data).
defines(lists, flatten, 2, autoload, data).
defines(lists, intersection, 3, autoload, data).
defines(lists, is_set, 1, autoload, data).
defines(lists, last, 2, autoload, data).
defines(lists, list_to_set, 2, autoload, data).
defines(lists, max_list, 2, autoload, data).
defines(lists, max_member, 2, autoload, data).
defines(lists, max_member, 3, autoload, meta([2, -, +])).
defines(lists, member, 2, autoload, data).
defines(lists, memberchk, 2, autoload, data).
defines(lists, min_list, 2, autoload, data).
defines(lists, min_member, 2, autoload, data).
defines(lists, min_member, 3, autoload, meta([2, -, +])).
defines(lists, nextto, 3, autoload, data).
defines(lists, nth0, 3, autoload, data).
defines(lists, nth0, 4, autoload, data).
defines(lists, nth1, 3, autoload, data).
defines(lists, nth1, 4, autoload, data).
defines(lists, numlist, 3, autoload, data).
defines(lists, permutation, 2, autoload, data).
defines(lists, prefix, 2, autoload, data).
defines(lists, proper_length, 2, autoload, data).
defines(lists, reverse, 2, autoload, data).
defines(lists, same_length, 2, autoload, data).
defines(lists, select, 3, autoload, data).
defines(lists, select, 4, autoload, data).
defines(lists, selectchk, 3, autoload, data).
defines(lists, selectchk, 4, autoload, data).
defines(lists, subset, 2, autoload, data).
defines(lists, subtract, 3, autoload, data).
defines(lists, sum_list, 2, autoload, data).
defines(lists, union, 3, autoload, data).
defines('lynx/format', format_paragraph, 2, import, data).
defines('lynx/format', trim_line, 2, import, data).
defines('lynx/html_style', attrs_classes, 2, import, data).
defines('lynx/html_style', css_block_options, 5, import, data).
defines('lynx/html_style', css_inline_options, 3, import, data).
defines('lynx/html_style', element_css, 3, import, data).
defines('lynx/html_style', style_css_attrs, 2, import, data).
defines('lynx/html_text', html_text, 1, import, data).
defines('lynx/html_text', html_text, 2, import, data).
defines(main, argv_options, 3, autoload, meta([:, -, -])).
defines(main, argv_options, 4, autoload, meta([:, -, -, +])).
defines(main, argv_usage, 1, autoload, meta([:])).
defines(main, cli_enable_development_system, 0, autoload, data).
defines(main, cli_parse_debug_options, 2, autoload, data).
defines(main, main, 0, autoload, transparent).
defines(make, make, 0, autoload, data).
defines(make, make_reload_file, 1, autoload, data).
defines(md5, md5_hash, 3, autoload, data).
defines(memfile, atom_to_memory_file, 2, autoload, data).
defines(memfile, delete_memory_file, 3, autoload, data).
defines(memfile, free_memory_file, 1, autoload, data).
defines(memfile, insert_memory_file, 3, autoload, data).
defines(memfile, memory_file_line_position, 4, autoload, data).
defines(memfile, memory_file_substring, 5, autoload, data).
defines(memfile, memory_file_to_atom, 2, autoload, data).
defines(memfile, memory_file_to_atom, 3, autoload, data).
defines(memfile, memory_file_to_codes, 2, autoload, data).
defines(memfile, memory_file_to_codes, 3, autoload, data).
defines(memfile, memory_file_to_string, 2, autoload, data).
defines(memfile, memory_file_to_string, 3, autoload, data).
defines(memfile, new_memory_file, 1, autoload, data).
defines(memfile, open_memory_file, 3, autoload, data).
defines(memfile, open_memory_file, 4, autoload, data).
defines(memfile, size_memory_file, 2, autoload, data).
defines(memfile, size_memory_file, 3, autoload, data).
defines(memfile, utf8_position_memory_file, 3, autoload, data).
defines(modules, current_temporary_module, 1, autoload, data).
defines(modules, in_temporary_module, 3, autoload, meta([?, 0, 0])).
defines(mqi, mqi_start, 0, autoload, data).
defines(mqi, mqi_start, 1, autoload, data).
defines(mqi, mqi_stop, 1, autoload, data).
defines(mqi, mqi_version, 2, autoload, data).
defines(nb_rbtrees, nb_rb_get_node, 3, autoload, data).
defines(nb_rbtrees, nb_rb_insert, 3, autoload, data).
defines(nb_rbtrees, nb_rb_node_value, 2, autoload, data).
defines(nb_rbtrees, nb_rb_set_node_value, 2, autoload, data).
defines(nb_set, add_nb_set, 2, autoload, data).
defines(nb_set, add_nb_set, 3, autoload, data).
defines(nb_set, empty_nb_set, 1, autoload, data).
defines(nb_set, gen_nb_set, 2, autoload, data).
defines(nb_set, nb_set_to_list, 2, autoload, data).
defines(nb_set, size_nb_set, 2, autoload, data).
defines(occurs, contains_term, 2, autoload, data).
defines(occurs, contains_var, 2, autoload, data).
defines(occurs, free_of_term, 2, autoload, data).
defines(occurs, free_of_var, 2, autoload, data).
defines(occurs, occurrences_of_term, 3, autoload, data).
defines(occurs, occurrences_of_var, 3, autoload, data).
defines(occurs, sub_term, 2, autoload, data).
defines(occurs, sub_term_shared_variables, 3, autoload, data).
defines(occurs, sub_var, 2, autoload, data).
defines(operators, pop_operators, 0, autoload, data).
defines(operators, pop_operators, 1, autoload, data).
defines(operators, push_op, 3, autoload, meta([+, +, :])).
defines(operators, push_operators, 1, autoload, meta([:])).
defines(operators, push_operators, 2, autoload, meta([:, -])).
defines(option, dict_options, 2, autoload, data).
defines(option, merge_options, 3, autoload, data).
defines(option, meta_options, 3, autoload, meta([1, :, -])).
defines(option, option, 2, autoload, data).
defines(option, option, 3, autoload, data).
defines(option, select_option, 3, autoload, data).
defines(option, select_option, 4, autoload, data).
defines(optparse, opt_arguments, 3, autoload, data).
defines(optparse, opt_help, 2, autoload, data).
defines(optparse, opt_parse, 4, autoload, data).
defines(optparse, opt_parse, 5, autoload, data).
defines(ordsets, is_ordset, 1, autoload, data).
defines(ordsets, list_to_ord_set, 2, autoload, data).
defines(ordsets, ord_add_element, 3, autoload, data).
defines(ordsets, ord_del_element, 3, autoload, data).
defines(ordsets, ord_disjoint, 2, autoload, data).
defines(ordsets, ord_empty, 1, autoload, data).
defines(ordsets, ord_intersect, 2, autoload, data).
defines(ordsets, ord_intersect, 3, autoload, data).
defines(ordsets, ord_intersection, 2, autoload, data).
defines(ordsets, ord_intersection, 3, autoload, data).
defines(ordsets, ord_intersection, 4, autoload, data).
defines(ordsets, ord_memberchk, 2, autoload, data).
defines(ordsets, ord_selectchk, 3, autoload, data).
defines(ordsets, ord_seteq, 2, autoload, data).
defines(ordsets, ord_subset, 2, autoload, data).
defines(ordsets, ord_subtract, 3, autoload, data).
defines(ordsets, ord_symdiff, 3, autoload, data).
defines(ordsets, ord_union, 2, autoload, data).
defines(ordsets, ord_union, 3, autoload, data).
defines(ordsets, ord_union, 4, autoload, data).
defines(oset, oset_addel, 3, autoload, data).
defines(oset, oset_delel, 3, autoload, data).
defines(oset, oset_diff, 3, autoload, data).
defines(oset, oset_dint, 2, autoload, data).
defines(oset, oset_dunion, 2, autoload, data).
defines(oset, oset_int, 3, autoload, data).
defines(oset, oset_is, 1, autoload, data).
defines(oset, oset_power, 2, autoload, data).
defines(oset, oset_union, 3, autoload, data).
defines(pairs, group_pairs_by_key, 2, autoload, data).
defines(pairs, map_list_to_pairs, 3, autoload, meta([2, +, -])).
defines(pairs, pairs_keys, 2, autoload, data).
defines(pairs, pairs_keys_values, 3, autoload, data).
defines(pairs, pairs_values, 2, autoload, data).
defines(pairs, transpose_pairs, 2, autoload, data).
defines(paxos, paxos_admin_key, 2, autoload, data).
defines(paxos, paxos_get, 1, autoload, data).
defines(paxos, paxos_get, 2, autoload, data).
defines(paxos, paxos_get, 3, autoload, data).
defines(paxos, paxos_initialize, 1, autoload, data).
defines(paxos, paxos_on_change, 2, autoload, meta([?, 0])).
defines(paxos, paxos_on_change, 3, autoload, meta([?, ?, 0])).
defines(paxos, paxos_property, 1, autoload, data).
defines(paxos, paxos_quorum_ask, 4, autoload, data).
defines(paxos, paxos_replicate_key, 3, autoload, data).
defines(paxos, paxos_set, 1, autoload, data).
defines(paxos, paxos_set, 2, autoload, data).
defines(paxos, paxos_set, 3, autoload, data).
defines(pcre, re_compile, 3, autoload, data).
defines(pcre, re_config, 1, autoload, data).
defines(pcre, re_flush, 0, autoload, data).
defines(pcre, re_foldl, 6, autoload, meta([3, +, +, ?, ?, +])).
defines(pcre, re_match, 2, autoload, data).
defines(pcre, re_match, 3, autoload, data).
defines(pcre, re_matchsub, 3, autoload, data).
defines(pcre, re_matchsub, 4, autoload, data).
defines(pcre, re_replace, 4, autoload, data).
defines(pcre, re_replace, 5, autoload, data).
defines(pcre, re_split, 3, autoload, data).
defines(pcre, re_split, 4, autoload, data).
defines(pdt_console, pdt_install_console, 0, autoload, data).
defines(pengines, current_pengine_application, 1, autoload, data).
defines(pengines, pengine_abort, 1, autoload, data).
defines(pengines, pengine_application, 1, autoload, data).
defines(pengines, pengine_ask, 3, autoload, data).
defines(pengines, pengine_create, 1, autoload, meta([:])).
defines(pengines, pengine_debug, 2, autoload, data).
defines(pengines, pengine_destroy, 1, autoload, data).
defines(pengines, pengine_destroy, 2, autoload, data).
defines(pengines, pengine_event, 2, autoload, data).
defines(pengines, pengine_event_loop, 2, autoload, meta([1, +])).
defines(pengines, pengine_input, 2, autoload, data).
defines(pengines, pengine_next, 2, autoload, data).
defines(pengines, pengine_output, 1, autoload, data).
defines(pengines, pengine_property, 2, autoload, data).
defines(pengines, pengine_pull_response, 2, autoload, data).
defines(pengines, pengine_respond, 3, autoload, data).
defines(pengines, pengine_rpc, 2, autoload, data).
defines(pengines, pengine_rpc, 3, autoload, meta([+, +, :])).
defines(pengines, pengine_self, 1, autoload, data).
defines(pengines, pengine_stop, 2, autoload, data).
defines(pengines, pengine_user, 1, autoload, data).
defines(pengines_io, message_lines_to_html, 3, autoload, data).
defines(pengines_io, pengine_bind_io_to_html, 1, autoload, data).
defines(pengines_io, pengine_display, 1, autoload, data).
defines(pengines_io, pengine_flush_output, 0, autoload, data).
defines(pengines_io, pengine_format, 1, autoload, data).
defines(pengines_io, pengine_format, 2, autoload, meta([+, :])).
defines(pengines_io, pengine_io_goal_expansion, 2, autoload, data).
defines(pengines_io, pengine_io_predicate, 1, autoload, data).
defines(pengines_io, pengine_listing, 0, autoload, data).
defines(pengines_io, pengine_listing, 1, autoload, data).
defines(pengines_io, pengine_nl, 0, autoload, data).
defines(pengines_io, pengine_portray_clause, 1, autoload, data).
defines(pengines_io, pengine_print, 1, autoload, data).
defines(pengines_io, pengine_read, 1, autoload, data).
defines(pengines_io, pengine_read_line_to_codes, 2, autoload, data).
defines(pengines_io, pengine_read_line_to_string, 2, autoload, data).
defines(pengines_io, pengine_tab, 1, autoload, data).
defines(pengines_io, pengine_write, 1, autoload, data).
defines(pengines_io, pengine_write_canonical, 1, autoload, data).
defines(pengines_io, pengine_write_term, 2, autoload, data).
defines(pengines_io, pengine_writeln, 1, autoload, data).
defines(pengines_io, pengine_writeq, 1, autoload, data).
defines(persistency, current_persistent_predicate, 1, autoload, meta([:])).
defines(persistency, db_attach, 2, autoload, meta([:, +])).
defines(persistency, db_attached, 1, autoload, meta([:])).
defines(persistency, db_detach, 0, autoload, transparent).
defines(persistency, db_sync, 1, autoload, meta([:])).
defines(persistency, db_sync_all, 1, autoload, data).
defines(persistency, persistent, 1, autoload, data).
defines(pio, lazy_list_character_count, 3, import, data).
defines(pio, lazy_list_location, 3, import, data).
defines(pio, phrase_from_file, 2, import, data).
defines(pio, phrase_from_file, 3, import, data).
defines(pio, phrase_from_stream, 2, import, data).
defines(pio, stream_to_lazy_list, 2, import, data).
defines(pio, syntax_error, 3, import, data).
defines(pldoc, doc_collect, 1, autoload, data).
defines(pldoc, pldoc_loading, 0, autoload, data).
defines('pldoc/doc_access', host_access_options, 2, import, data).
defines('pldoc/doc_colour', colour_fragments, 2, import, data).
defines('pldoc/doc_html', cite, 3, import, data).
defines('pldoc/doc_html', doc_file_objects, 5, import, data).
defines('pldoc/doc_html', doc_for_file, 2, import, data).
defines('pldoc/doc_html', doc_for_wiki_file, 2, import, data).
defines('pldoc/doc_html', doc_hide_private, 3, import, data).
defines('pldoc/doc_html', doc_page_dom, 3, import, data).
defines('pldoc/doc_html', doc_resources, 3, import, data).
defines('pldoc/doc_html', doc_tag_title, 2, import, data).
defines('pldoc/doc_html', doc_write_html, 3, import, data).
defines('pldoc/doc_html', edit_button, 4, import, data).
defines('pldoc/doc_html', ensure_doc_objects, 1, import, data).
defines('pldoc/doc_html', existing_linked_file, 2, import, data).
defines('pldoc/doc_html', file, 3, import, data).
defines('pldoc/doc_html', file, 4, import, data).
defines('pldoc/doc_html', file_header, 4, import, data).
defines('pldoc/doc_html', flagref, 3, import, data).
defines('pldoc/doc_html', include, 5, import, data).
defines('pldoc/doc_html', is_op_type, 2, import, data).
defines('pldoc/doc_html', is_pi, 1, import, data).
defines('pldoc/doc_html', mode_anchor_name, 2, import, data).
defines('pldoc/doc_html', module_info, 3, import, data).
defines('pldoc/doc_html', multifile, 2, import, data).
defines('pldoc/doc_html', nopredref, 3, import, data).
defines('pldoc/doc_html', object_edit_button, 4, import, data).
defines('pldoc/doc_html', object_footer, 4, import, data).
defines('pldoc/doc_html', object_href, 2, import, data).
defines('pldoc/doc_html', object_name, 4, import, data).
defines('pldoc/doc_html', object_page, 4, import, data).
defines('pldoc/doc_html', object_page_footer, 4, import, data).
defines('pldoc/doc_html', object_page_header, 4, import, data).
defines('pldoc/doc_html', object_ref, 4, import, data).
defines('pldoc/doc_html', object_source_button, 4, import, data).
defines('pldoc/doc_html', object_synopsis, 4, import, data).
defines('pldoc/doc_html', object_tree, 5, import, data).
defines('pldoc/doc_html', objects, 4, import, data).
defines('pldoc/doc_html', pred_anchor_name, 3, import, data).
defines('pldoc/doc_html', pred_edit_button, 4, import, data).
defines('pldoc/doc_html', predref, 3, import, data).
defines('pldoc/doc_html', predref, 4, import, data).
defines('pldoc/doc_html', print_html_head, 1, import, data).
defines('pldoc/doc_html', private, 2, import, data).
defines('pldoc/doc_html', source_button, 4, import, data).
defines('pldoc/doc_html', tags, 3, import, data).
defines('pldoc/doc_html', term, 5, import, data).
defines('pldoc/doc_html', unquote_filespec, 2, import, data).
defines('pldoc/doc_html', zoom_button, 4, import, data).
defines('pldoc/doc_htmlsrc', source_to_html, 3, import, meta([+, +, :])).
defines('pldoc/doc_index', dir_index, 4, import, data).
defines('pldoc/doc_index', doc_file_href, 2, import, data).
defines('pldoc/doc_index', doc_for_dir, 2, import, data).
defines('pldoc/doc_index', doc_links, 4, import, data).
defines('pldoc/doc_index', file_index_header, 4, import, data).
defines('pldoc/doc_index', object_summaries, 5, import, data).
defines('pldoc/doc_index', places_menu, 3, import, data).
defines('pldoc/doc_index', source_directory, 1, import, data).
defines('pldoc/doc_library', doc_load_library, 0, import, data).
defines('pldoc/doc_man', man_content_tree, 2, import, data).
defines('pldoc/doc_man', man_overview, 3, import, data).
defines('pldoc/doc_man', man_packages_tree, 1, import, data).
defines('pldoc/doc_man', man_page, 4, import, data).
defines('pldoc/doc_modes', compile_clause, 2, import, data).
defines('pldoc/doc_modes', compile_mode, 2, import, data).
defines('pldoc/doc_modes', is_mode, 1, import, data).
defines('pldoc/doc_modes', mode, 2, import, transparent).
defines('pldoc/doc_modes', mode_indicator, 1, import, data).
defines('pldoc/doc_modes', modes_to_predicate_indicators, 2, import, data).
defines('pldoc/doc_modes', process_modes, 6, import, data).
defines('pldoc/doc_pack', doc_pack, 1, import, data).
defines('pldoc/doc_process', comment_modes, 2, import, data).
defines('pldoc/doc_process', doc_clean, 1, import, data).
defines('pldoc/doc_process', doc_comment, 4, import, data).
defines('pldoc/doc_process', doc_file_has_comments, 1, import, data).
defines('pldoc/doc_process', doc_file_name, 3, import, data).
defines('pldoc/doc_process', is_structured_comment, 2, import, data).
defines('pldoc/doc_process', parse_comment, 3, import, data).
defines('pldoc/doc_process', process_comments, 3, import, data).
defines('pldoc/doc_register', process_stored_comments, 0, import, data).
defines('pldoc/doc_search', matching_object_table, 4, import, data).
defines('pldoc/doc_search', search_form, 3, import, data).
defines('pldoc/doc_search', search_reply, 4, import, data).
defines('pldoc/doc_util', atom_pi, 2, import, data).
defines('pldoc/doc_util', atom_to_object, 2, import, data).
defines('pldoc/doc_util', ensure_slash_end, 2, import, data).
defines('pldoc/doc_util', expand_alias, 2, import, data).
defines('pldoc/doc_util', insert_alias, 2, import, data).
defines('pldoc/doc_util', normalise_white_space, 3, import, data).
defines('pldoc/doc_wiki', autolink_extension, 2, import, data).
defines('pldoc/doc_wiki', autolink_file, 2, import, data).
defines('pldoc/doc_wiki', indented_lines, 3, import, data).
defines('pldoc/doc_wiki', section_comment_header, 3, import, data).
defines('pldoc/doc_wiki', strip_leading_par, 2, import, data).
defines('pldoc/doc_wiki', summary_from_lines, 2, import, data).
defines('pldoc/doc_wiki', wiki_codes_to_dom, 3, import, data).
defines('pldoc/doc_wiki', wiki_lines_to_dom, 3, import, data).
defines('pldoc/doc_words', doc_related_word, 3, import, data).
defines('pldoc/doc_words', prolog_identifier_part, 1, import, data).
defines('pldoc/man_index', clean_man_index, 0, import, data).
defines('pldoc/man_index', current_man_object, 1, import, data).
defines('pldoc/man_index', doc_object_identifier, 2, import, data).
defines('pldoc/man_index', index_man_directory, 2, import, data).
defines('pldoc/man_index', index_man_file, 2, import, data).
defines('pldoc/man_index', man_object_property, 2, import, data).
defines('pldoc/man_index', manual_object, 5, import, data).
defines('pldoc/man_index', save_man_index, 0, import, data).
defines(plunit, begin_tests, 1, autoload, data).
defines(plunit, begin_tests, 2, autoload, data).
defines(plunit, current_test, 5, autoload, data).
defines(plunit, current_test_unit, 2, autoload, data).
defines(plunit, end_tests, 1, autoload, data).
defines(plunit, load_test_files, 1, autoload, data).
defines(plunit, run_tests, 0, autoload, data).
defines(plunit, run_tests, 1, autoload, data).
defines(plunit, running_tests, 0, autoload, data).
defines(plunit, set_test_options, 1, autoload, data).
defines(plunit, test_report, 1, autoload, data).
defines(porter_stem, atom_to_stem_list, 2, autoload, data).
defines(porter_stem, porter_stem, 2, autoload, data).
defines(porter_stem, tokenize_atom, 2, autoload, data).
defines(porter_stem, unaccent_atom, 2, autoload, data).
defines(portray_text, '$portray_text_enabled', 1, autoload, data).
defines(portray_text, portray_text, 1, autoload, data).
defines(portray_text, set_portray_text, 2, autoload, data).
defines(portray_text, set_portray_text, 3, autoload, data).
defines(pprint, print_term, 2, autoload, data).
defines(predicate_options, assert_predicate_options, 4, autoload, meta([:, +, +, ?])).
defines(predicate_options, check_predicate_option, 3, autoload, meta([:, ?, ?])).
defines(predicate_options, check_predicate_options, 0, autoload, data).
defines(predicate_options, check_predicate_options, 1, autoload, meta([:])).
defines(predicate_options, current_option_arg, 2, autoload, meta([:, ?])).
defines(predicate_options, current_predicate_option, 3, autoload, meta([:, ?, ?])).
defines(predicate_options, current_predicate_options, 3, autoload, meta([:, ?, ?])).
defines(predicate_options, derive_predicate_options, 0, autoload, data).
defines(predicate_options, derived_predicate_options, 1, autoload, data).
defines(predicate_options, derived_predicate_options, 3, autoload, meta([:, ?, ?])).
defines(predicate_options, predicate_options, 3, autoload, meta([:, +, +])).
defines(predicate_options, retractall_predicate_options, 0, autoload, data).
defines(process, is_process, 1, autoload, data).
defines(process, process_create, 3, autoload, data).
defines(process, process_group_kill, 1, autoload, data).
defines(process, process_group_kill, 2, autoload, data).
defines(process, process_id, 1, autoload, data).
defines(process, process_id, 2, autoload, data).
defines(process, process_kill, 1, autoload, data).
defines(process, process_kill, 2, autoload, data).
defines(process, process_release, 1, autoload, data).
defines(process, process_set_method, 1, autoload, data).
defines(process, process_wait, 2, autoload, data).
defines(process, process_wait, 3, autoload, data).
defines(prolog_autoload, autoload_all, 0, autoload, data).
defines(prolog_autoload, autoload_all, 1, autoload, data).
defines(prolog_breakpoints, breakpoint_property, 2, autoload, data).
defines(prolog_breakpoints, delete_breakpoint, 1, autoload, data).
defines(prolog_breakpoints, set_breakpoint, 4, autoload, data).
defines(prolog_breakpoints, set_breakpoint, 5, autoload, data).
defines(prolog_breakpoints, set_breakpoint_condition, 2, autoload, data).
defines(prolog_clause, clause_info, 4, autoload, data).
defines(prolog_clause, clause_info, 5, autoload, data).
defines(prolog_clause, clause_name, 2, autoload, data).
defines(prolog_clause, initialization_layout, 4, autoload, data).
defines(prolog_clause, predicate_name, 2, autoload, transparent).
defines(prolog_code, body_term_calls, 2, autoload, meta([:, -])).
defines(prolog_code, comma_list, 2, autoload, data).
defines(prolog_code, extend_goal, 3, autoload, data).
defines(prolog_code, head_name_arity, 3, autoload, data).
defines(prolog_code, is_control_goal, 1, autoload, data).
defines(prolog_code, is_predicate_indicator, 1, autoload, data).
defines(prolog_code, mkconj, 3, autoload, data).
defines(prolog_code, mkdisj, 3, autoload, data).
defines(prolog_code, most_general_goal, 2, autoload, data).
defines(prolog_code, pi_head, 2, autoload, data).
defines(prolog_code, predicate_label, 2, autoload, data).
defines(prolog_code, predicate_sort_key, 2, autoload, data).
defines(prolog_code, semicolon_list, 2, autoload, data).
defines(prolog_codewalk, prolog_program_clause, 2, autoload, data).
defines(prolog_codewalk, prolog_walk_code, 1, autoload, meta([:])).
defines(prolog_colour, prolog_colourise_query, 3, autoload, meta([+, +, 3])).
defines(prolog_colour, prolog_colourise_stream, 3, autoload, meta([+, +, 3])).
defines(prolog_colour, prolog_colourise_stream, 4, autoload, meta([+, +, 3, +])).
defines(prolog_colour, prolog_colourise_term, 4, autoload, meta([+, +, 3, +])).
defines(prolog_colour, syntax_colour, 2, autoload, data).
defines(prolog_colour, syntax_message, 3, autoload, data).
defines(prolog_config, apple_bundle_libdir, 1, autoload, data).
defines(prolog_config, prolog_dump_runtime_variables, 0, autoload, data).
defines(prolog_debug, debugging, 0, autoload, data).
defines(prolog_debug, nospy, 1, autoload, meta([:])).
defines(prolog_debug, nospyall, 0, autoload, data).
defines(prolog_debug, notrap, 1, autoload, data).
defines(prolog_debug, spy, 1, autoload, meta([:])).
defines(prolog_debug, trap, 1, autoload, data).
defines(prolog_deps, file_auto_import, 2, autoload, data).
defines(prolog_deps, file_autoload_directives, 3, autoload, data).
defines(prolog_format, format_spec, 2, autoload, data).
defines(prolog_format, format_spec, 3, autoload, data).
defines(prolog_format, format_types, 2, autoload, data).
defines(prolog_history, prolog_history, 1, autoload, data).
defines(prolog_install, cmake_qcompile, 0, autoload, data).
defines(prolog_install, cmake_qcompile, 2, autoload, data).
defines(prolog_install, cmake_save_man_index, 0, autoload, data).
defines(prolog_install, qcompile_libraries, 0, autoload, data).
defines(prolog_jiti, jiti_list, 0, autoload, data).
defines(prolog_jiti, jiti_list, 1, autoload, meta([:])).
defines(prolog_metainference, infer_meta_predicate, 2, autoload, meta([:, -])).
defines(prolog_metainference, inferred_meta_predicate, 2, autoload, meta([:, ?])).
defines(prolog_pack, pack_attach, 2, autoload, data).
defines(prolog_pack, pack_info, 1, autoload, data).
defines(prolog_pack, pack_install, 1, autoload, data).
defines(prolog_pack, pack_install, 2, autoload, data).
defines(prolog_pack, pack_list, 1, autoload, data).
defines(prolog_pack, pack_list_installed, 0, autoload, data).
defines(prolog_pack, pack_property, 2, autoload, data).
defines(prolog_pack, pack_rebuild, 0, autoload, data).
defines(prolog_pack, pack_rebuild, 1, autoload, data).
defines(prolog_pack, pack_remove, 1, autoload, data).
defines(prolog_pack, pack_search, 1, autoload, data).
defines(prolog_pack, pack_upgrade, 1, autoload, data).
defines(prolog_pack, pack_url_file, 2, autoload, data).
defines(prolog_server, prolog_server, 2, autoload, data).
defines(prolog_source, directory_source_files, 3, autoload, data).
defines(prolog_source, file_alias_path, 2, autoload, data).
defines(prolog_source, file_name_on_path, 2, autoload, data).
defines(prolog_source, load_quasi_quotation_syntax, 2, autoload, data).
defines(prolog_source, path_segments_atom, 2, autoload, data).
defines(prolog_source, prolog_canonical_source, 2, autoload, data).
defines(prolog_source, prolog_close_source, 1, autoload, data).
defines(prolog_source, prolog_open_source, 2, autoload, data).
defines(prolog_source, prolog_read_source_term, 4, autoload, data).
defines(prolog_source, read_source_term_at_location, 3, autoload, data).
defines(prolog_source, valid_term_position, 2, autoload, data).
defines(prolog_stack, backtrace, 1, autoload, data).
defines(prolog_stack, get_prolog_backtrace, 2, autoload, data).
defines(prolog_stack, get_prolog_backtrace, 3, autoload, data).
defines(prolog_stack, print_last_choicepoint, 0, autoload, data).
defines(prolog_stack, print_last_choicepoint, 2, autoload, data).
defines(prolog_stack, print_prolog_backtrace, 2, autoload, data).
defines(prolog_stack, print_prolog_backtrace, 3, autoload, data).
defines(prolog_stack, prolog_stack_frame_property, 2, autoload, data).
defines(prolog_stream, open_prolog_stream, 4, autoload, data).
defines(prolog_trace, notraceall, 0, autoload, data).
defines(prolog_trace, trace, 1, autoload, meta([:])).
defines(prolog_trace, trace, 2, autoload, meta([:, +])).
defines(prolog_trace, tracing, 2, autoload, meta([:, -])).
defines(prolog_versions, require_prolog_version, 2, autoload, data).
defines(prolog_wrap, current_predicate_wrapper, 4, autoload, meta([:, -, -, -])).
defines(prolog_wrap, unwrap_predicate, 2, autoload, data).
defines(prolog_wrap, wrap_predicate, 4, autoload, meta([:, +, -, +])).
defines(prolog_xref, xref_built_in, 1, autoload, data).
defines(prolog_xref, xref_called, 3, autoload, data).
defines(prolog_xref, xref_called, 4, autoload, data).
defines(prolog_xref, xref_called, 5, autoload, data).
defines(prolog_xref, xref_clean, 1, autoload, data).
defines(prolog_xref, xref_comment, 3, autoload, data).
defines(prolog_xref, xref_comment, 4, autoload, data).
defines(prolog_xref, xref_current_source, 1, autoload, data).
defines(prolog_xref, xref_defined, 3, autoload, data).
defines(prolog_xref, xref_defined_class, 3, autoload, data).
defines(prolog_xref, xref_definition_line, 2, autoload, data).
defines(prolog_xref, xref_done, 2, autoload, data).
defines(prolog_xref, xref_exported, 2, autoload, data).
defines(prolog_xref, xref_hook, 1, autoload, data).
defines(prolog_xref, xref_meta, 2, autoload, data).
defines(prolog_xref, xref_meta, 3, autoload, data).
defines(prolog_xref, xref_mode, 3, autoload, data).
defines(prolog_xref, xref_module, 2, autoload, data).
defines(prolog_xref, xref_op, 2, autoload, data).
defines(prolog_xref, xref_option, 2, autoload, data).
defines(prolog_xref, xref_prolog_flag, 4, autoload, data).
defines(prolog_xref, xref_public_list, 3, autoload, data).
defines(prolog_xref, xref_public_list, 4, autoload, data).
defines(prolog_xref, xref_public_list, 6, autoload, data).
defines(prolog_xref, xref_public_list, 7, autoload, data).
defines(prolog_xref, xref_source, 1, autoload, data).
defines(prolog_xref, xref_source, 2, autoload, data).
defines(prolog_xref, xref_source_file, 3, autoload, data).
defines(prolog_xref, xref_source_file, 4, autoload, data).
defines(prolog_xref, xref_used_class, 2, autoload, data).
defines(prolog_xref, xref_uses_file, 3, autoload, data).
defines(protobufs, protobuf_field_is_map, 2, autoload, data).
defines(protobufs, protobuf_map_pairs, 3, autoload, data).
defines(protobufs, protobuf_message, 2, autoload, data).
defines(protobufs, protobuf_message, 3, autoload, data).
defines(protobufs, protobuf_parse_from_codes, 3, autoload, data).
defines(protobufs, protobuf_serialize_to_codes, 3, autoload, data).
defines(pure_input, lazy_list_character_count, 3, autoload, data).
defines(pure_input, lazy_list_location, 3, autoload, data).
defines(pure_input, phrase_from_file, 2, autoload, meta([//, +])).
defines(pure_input, phrase_from_file, 3, autoload, meta([//, +, +])).
defines(pure_input, phrase_from_stream, 2, autoload, meta([//, +])).
defines(pure_input, stream_to_lazy_list, 2, autoload, data).
defines(pure_input, syntax_error, 3, autoload, data).
defines(pwp, pwp_files, 2, autoload, meta([:, +])).
defines(pwp, pwp_stream, 3, autoload, meta([:, +, +])).
defines(pwp, pwp_xml, 3, autoload, meta([:, -, +])).
defines(qpforeign, load_foreign_files, 0, autoload, transparent).
defines(qpforeign, load_foreign_files, 2, autoload, meta([:, +])).
defines(qpforeign, load_foreign_files, 3, autoload, meta([+, :, +])).
defines(qpforeign, load_foreign_resource, 2, autoload, meta([:, +])).
defines(qpforeign, make_foreign_resource_wrapper, 3, autoload, meta([:, +, +])).
defines(qpforeign, make_foreign_wrapper_file, 1, autoload, meta([:])).
defines(qpforeign, make_foreign_wrapper_file, 2, autoload, meta([:, +])).
defines(qpforeign, make_shared_object, 3, autoload, meta([+, :, +])).
defines(qsave, qsave_program, 1, autoload, data).
defines(qsave, qsave_program, 2, autoload, meta([+, :])).
defines(quasi_quotations, phrase_from_quasi_quotation, 2, autoload, meta([//, +])).
defines(quasi_quotations, quasi_quotation_syntax, 1, autoload, meta([4])).
defines(quasi_quotations, quasi_quotation_syntax_error, 1, autoload, data).
defines(quasi_quotations, with_quasi_quotation_input, 3, autoload, meta([+, -, 0])).
defines(quintus, abs, 2, autoload, data).
defines(quintus, acos, 2, autoload, data).
defines(quintus, asin, 2, autoload, data).
defines(quintus, atan, 2, autoload, data).
defines(quintus, atan2, 3, autoload, data).
defines(quintus, atom_char, 2, autoload, data).
defines(quintus, ceiling, 2, autoload, data).
defines(quintus, compile, 1, autoload, meta([:])).
defines(quintus, cos, 2, autoload, data).
defines(quintus, current_stream, 3, autoload, data).
defines(quintus, date, 1, autoload, data).
defines(quintus, floor, 2, autoload, data).
defines(quintus, genarg, 3, autoload, data).
defines(quintus, log, 2, autoload, data).
defines(quintus, log10, 2, autoload, data).
defines(quintus, midstring, 3, autoload, data).
defines(quintus, midstring, 4, autoload, data).
defines(quintus, midstring, 5, autoload, data).
defines(quintus, midstring, 6, autoload, data).
defines(quintus, mode, 1, autoload, data).
defines(quintus, no_style_check, 1, autoload, data).
defines(quintus, on_exception, 3, autoload, meta([+, 0, 0])).
defines(quintus, otherwise, 0, autoload, data).
defines(quintus, pow, 3, autoload, data).
defines(quintus, prolog_flag, 2, autoload, data).
defines(quintus, raise_exception, 1, autoload, data).
defines(quintus, round, 2, autoload, data).
defines(quintus, sign, 2, autoload, data).
defines(quintus, simple, 1, autoload, data).
defines(quintus, sin, 2, autoload, data).
defines(quintus, skip_line, 0, autoload, data).
defines(quintus, skip_line, 1, autoload, data).
defines(quintus, sqrt, 2, autoload, data).
defines(quintus, stream_position, 3, autoload, data).
defines(quintus, tan, 2, autoload, data).
defines(quintus, unix, 1, autoload, data).
defines(random, getrand, 1, autoload, data).
defines(random, maybe, 0, autoload, data).
defines(random, maybe, 1, autoload, data).
defines(random, maybe, 2, autoload, data).
defines(random, random, 1, autoload, data).
defines(random, random, 3, autoload, data).
defines(random, random_between, 3, autoload, data).
defines(random, random_member, 2, autoload, data).
defines(random, random_numlist, 4, autoload, data).
defines(random, random_perm2, 4, autoload, data).
defines(random, random_permutation, 2, autoload, data).
defines(random, random_select, 3, autoload, data).
defines(random, random_subseq, 3, autoload, data).
defines(random, randseq, 3, autoload, data).
defines(random, randset, 3, autoload, data).
defines(random, setrand, 1, autoload, data).
defines(rbtrees, is_rbtree, 1, autoload, data).
defines(rbtrees, list_to_rbtree, 2, autoload, data).
defines(rbtrees, ord_list_to_rbtree, 2, autoload, data).
defines(rbtrees, rb_apply, 4, autoload, meta([+, +, 2, -])).
defines(rbtrees, rb_clone, 3, autoload, data).
defines(rbtrees, rb_del_max, 4, autoload, data).
defines(rbtrees, rb_del_min, 4, autoload, data).
defines(rbtrees, rb_delete, 3, autoload, data).
defines(rbtrees, rb_delete, 4, autoload, data).
defines(rbtrees, rb_empty, 1, autoload, data).
defines(rbtrees, rb_fold, 4, autoload, meta([3, +, +, -])).
defines(rbtrees, rb_in, 3, autoload, data).
defines(rbtrees, rb_insert, 4, autoload, data).
defines(rbtrees, rb_insert_new, 4, autoload, data).
defines(rbtrees, rb_keys, 2, autoload, data).
defines(rbtrees, rb_lookup, 3, autoload, data).
defines(rbtrees, rb_map, 2, autoload, meta([?, 1])).
defines(rbtrees, rb_map, 3, autoload, meta([+, 2, -])).
defines(rbtrees, rb_max, 3, autoload, data).
defines(rbtrees, rb_min, 3, autoload, data).
defines(rbtrees, rb_new, 1, autoload, data).
defines(rbtrees, rb_next, 4, autoload, data).
defines(rbtrees, rb_partial_map, 4, autoload, meta([+, +, 2, -])).
defines(rbtrees, rb_previous, 4, autoload, data).
defines(rbtrees, rb_size, 2, autoload, data).
defines(rbtrees, rb_update, 4, autoload, data).
defines(rbtrees, rb_update, 5, autoload, data).
defines(rbtrees, rb_visit, 2, autoload, data).
defines(rdf, load_rdf, 2, autoload, data).
defines(rdf, load_rdf, 3, autoload, meta([+, -, :])).
defines(rdf, process_rdf, 3, autoload, meta([+, :, :])).
defines(rdf, xml_to_rdf, 3, autoload, data).
defines(rdf_diagram, rdf_diagram_from_file, 1, autoload, data).
defines(rdf_parser, element_to_plrdf, 3, autoload, data).
defines(rdf_parser, make_rdf_state, 3, autoload, data).
defines(rdf_parser, rdf_modify_state, 3, autoload, data).
defines(rdf_parser, rdf_name_space, 1, autoload, data).
defines(rdf_parser, xml_to_plrdf, 3, autoload, data).
defines(rdf_triple, anon_prefix, 1, autoload, data).
defines(rdf_triple, rdf_end_file, 1, autoload, data).
defines(rdf_triple, rdf_reset_ids, 0, autoload, data).
defines(rdf_triple, rdf_start_file, 2, autoload, data).
defines(rdf_triple, rdf_triples, 2, autoload, data).
defines(rdf_triple, rdf_triples, 3, autoload, data).
defines(rdf_write, rdf_write_xml, 2, autoload, data).
defines(readline, rl_add_history, 1, autoload, data).
defines(readline, rl_read_history, 1, autoload, data).
defines(readline, rl_read_init_file, 1, autoload, data).
defines(readline, rl_write_history, 1, autoload, data).
defines(readln, readln, 1, autoload, data).
defines(readln, readln, 2, autoload, data).
defines(readln, readln, 5, autoload, data).
defines(readutil, read_file_to_codes, 3, autoload, data).
defines(readutil, read_file_to_string, 3, autoload, data).
defines(readutil, read_file_to_terms, 3, autoload, data).
defines(readutil, read_line_to_codes, 2, autoload, data).
defines(readutil, read_line_to_codes, 3, autoload, data).
defines(readutil, read_line_to_string, 2, autoload, data).
defines(readutil, read_stream_to_codes, 2, autoload, data).
defines(readutil, read_stream_to_codes, 3, autoload, data).
defines(record, current_record, 2, autoload, meta([?, :])).
defines(record, current_record_predicate, 2, autoload, meta([?, :])).
defines(record, record, 1, autoload, data).
defines(redis, redis, 1, autoload, data).
defines(redis, redis, 2, autoload, data).
defines(redis, redis, 3, autoload, data).
defines(redis, redis_array_dict, 3, autoload, data).
defines(redis, redis_connect, 1, autoload, data).
defines(redis, redis_connect, 3, autoload, data).
defines(redis, redis_current_command, 2, autoload, data).
defines(redis, redis_current_command, 3, autoload, data).
defines(redis, redis_current_subscription, 2, autoload, data).
defines(redis, redis_disconnect, 1, autoload, data).
defines(redis, redis_disconnect, 2, autoload, data).
defines(redis, redis_get_hash, 3, autoload, data).
defines(redis, redis_get_list, 3, autoload, data).
defines(redis, redis_get_list, 4, autoload, data).
defines(redis, redis_hscan, 4, autoload, data).
defines(redis, redis_property, 2, autoload, data).
defines(redis, redis_read, 2, autoload, data).
defines(redis, redis_scan, 3, autoload, data).
defines(redis, redis_server, 3, autoload, data).
defines(redis, redis_set_hash, 3, autoload, data).
defines(redis, redis_set_list, 3, autoload, data).
defines(redis, redis_sscan, 4, autoload, data).
defines(redis, redis_subscribe, 2, autoload, data).
defines(redis, redis_subscribe, 4, autoload, data).
defines(redis, redis_unsubscribe, 2, autoload, data).
defines(redis, redis_write, 2, autoload, data).
defines(redis, redis_zscan, 4, autoload, data).
defines(redis_streams, xadd, 4, autoload, data).
defines(redis_streams, xconsumer_stop, 1, autoload, data).
defines(redis_streams, xlisten, 3, autoload, data).
defines(redis_streams, xlisten_group, 5, autoload, data).
defines(redis_streams, xstream_set, 3, autoload, data).
defines(rewrite_term, rew_goal_expansion, 2, autoload, data).
defines(rewrite_term, rew_term_expansion, 2, autoload, data).
defines(rewrite_term, rewrite_term, 2, autoload, meta([1, +])).
defines(rlimit, rlimit, 3, autoload, data).
defines(saml, saml_authenticate, 4, autoload, meta([+, +, 2, +])).
defines(sandbox, safe_call, 1, autoload, meta([0])).
defines(sandbox, safe_goal, 1, autoload, meta([:])).
defines('semweb/rdf11', lang_equal, 2, import, data).
defines('semweb/rdf11', lang_matches, 2, import, data).
defines('semweb/rdf11', rdf, 3, import, data).
defines('semweb/rdf11', rdf, 4, import, data).
defines('semweb/rdf11', rdf_active_transaction, 1, import, data).
defines('semweb/rdf11', rdf_assert, 3, import, data).
defines('semweb/rdf11', rdf_assert, 4, import, data).
defines('semweb/rdf11', rdf_assert_list, 2, import, data).
defines('semweb/rdf11', rdf_assert_list, 3, import, data).
defines('semweb/rdf11', rdf_atom_md5, 3, import, data).
defines('semweb/rdf11', rdf_bnode, 1, import, data).
defines('semweb/rdf11', rdf_canonical_literal, 2, import, data).
defines('semweb/rdf11', rdf_compare, 3, import, data).
defines('semweb/rdf11', rdf_create_bnode, 1, import, data).
defines('semweb/rdf11', rdf_create_graph, 1, import, data).
defines('semweb/rdf11', rdf_current_ns, 2, import, data).
defines('semweb/rdf11', rdf_current_prefix, 2, import, data).
defines('semweb/rdf11', rdf_current_snapshot, 1, import, data).
defines('semweb/rdf11', rdf_debug, 1, import, data).
defines('semweb/rdf11', rdf_default_graph, 1, import, data).
defines('semweb/rdf11', rdf_default_graph, 2, import, data).
defines('semweb/rdf11', rdf_delete_literal_map, 2, import, data).
defines('semweb/rdf11', rdf_delete_literal_map, 3, import, data).
defines('semweb/rdf11', rdf_delete_snapshot, 1, import, data).
defines('semweb/rdf11', rdf_destroy_literal_map, 1, import, data).
defines('semweb/rdf11', rdf_equal, 2, import, data).
defines('semweb/rdf11', rdf_estimate_complexity, 4, import, data).
defines('semweb/rdf11', rdf_find_literal_map, 3, import, data).
defines('semweb/rdf11', rdf_gc, 0, import, data).
defines('semweb/rdf11', rdf_generation, 1, import, data).
defines('semweb/rdf11', rdf_global_id, 2, import, data).
defines('semweb/rdf11', rdf_global_object, 2, import, data).
defines('semweb/rdf11', rdf_global_term, 2, import, data).
defines('semweb/rdf11', rdf_graph, 1, import, data).
defines('semweb/rdf11', rdf_graph_prefixes, 2, import, data).
defines('semweb/rdf11', rdf_graph_prefixes, 3, import, data).
defines('semweb/rdf11', rdf_graph_property, 2, import, data).
defines('semweb/rdf11', rdf_has, 3, import, data).
defines('semweb/rdf11', rdf_has, 4, import, data).
defines('semweb/rdf11', rdf_insert_literal_map, 3, import, data).
defines('semweb/rdf11', rdf_insert_literal_map, 4, import, data).
defines('semweb/rdf11', rdf_iri, 1, import, data).
defines('semweb/rdf11', rdf_is_bnode, 1, import, data).
defines('semweb/rdf11', rdf_is_iri, 1, import, data).
defines('semweb/rdf11', rdf_is_literal, 1, import, data).
defines('semweb/rdf11', rdf_is_name, 1, import, data).
defines('semweb/rdf11', rdf_is_object, 1, import, data).
defines('semweb/rdf11', rdf_is_predicate, 1, import, data).
defines('semweb/rdf11', rdf_is_subject, 1, import, data).
defines('semweb/rdf11', rdf_is_term, 1, import, data).
defines('semweb/rdf11', rdf_keys_in_literal_map, 3, import, data).
defines('semweb/rdf11', rdf_last, 2, import, data).
defines('semweb/rdf11', rdf_length, 2, import, data).
defines('semweb/rdf11', rdf_lexical_form, 2, import, data).
defines('semweb/rdf11', rdf_list, 1, import, data).
defines('semweb/rdf11', rdf_list, 2, import, data).
defines('semweb/rdf11', rdf_literal, 1, import, data).
defines('semweb/rdf11', rdf_load, 1, import, data).
defines('semweb/rdf11', rdf_load, 2, import, data).
defines('semweb/rdf11', rdf_load_db, 1, import, data).
defines('semweb/rdf11', rdf_make, 0, import, data).
defines('semweb/rdf11', rdf_match_label, 3, import, data).
defines('semweb/rdf11', rdf_md5, 2, import, data).
defines('semweb/rdf11', rdf_member, 2, import, data).
defines('semweb/rdf11', rdf_member_property, 2, import, data).
defines('semweb/rdf11', rdf_meta, 1, import, data).
defines('semweb/rdf11', rdf_monitor, 2, import, data).
defines('semweb/rdf11', rdf_name, 1, import, data).
defines('semweb/rdf11', rdf_new_literal_map, 1, import, data).
defines('semweb/rdf11', rdf_nextto, 2, import, data).
defines('semweb/rdf11', rdf_nextto, 3, import, data).
defines('semweb/rdf11', rdf_node, 1, import, data).
defines('semweb/rdf11', rdf_nth0, 3, import, data).
defines('semweb/rdf11', rdf_nth1, 3, import, data).
defines('semweb/rdf11', rdf_object, 1, import, data).
defines('semweb/rdf11', rdf_predicate, 1, import, data).
defines('semweb/rdf11', rdf_predicate_property, 2, import, data).
defines('semweb/rdf11', rdf_prefix, 2, import, data).
defines('semweb/rdf11', rdf_reachable, 3, import, data).
defines('semweb/rdf11', rdf_reachable, 5, import, data).
defines('semweb/rdf11', rdf_register_ns, 2, import, data).
defines('semweb/rdf11', rdf_register_ns, 3, import, data).
defines('semweb/rdf11', rdf_register_prefix, 2, import, data).
defines('semweb/rdf11', rdf_register_prefix, 3, import, data).
defines('semweb/rdf11', rdf_reset_db, 0, import, data).
defines('semweb/rdf11', rdf_reset_literal_map, 1, import, data).
defines('semweb/rdf11', rdf_resource, 1, import, data).
defines('semweb/rdf11', rdf_retract_list, 1, import, data).
defines('semweb/rdf11', rdf_retractall, 3, import, data).
defines('semweb/rdf11', rdf_retractall, 4, import, data).
defines('semweb/rdf11', rdf_save, 1, import, data).
defines('semweb/rdf11', rdf_save, 2, import, data).
defines('semweb/rdf11', rdf_save_db, 1, import, data).
defines('semweb/rdf11', rdf_save_db, 2, import, data).
defines('semweb/rdf11', rdf_save_footer, 1, import, data).
defines('semweb/rdf11', rdf_save_header, 2, import, data).
defines('semweb/rdf11', rdf_save_subject, 3, import, data).
defines('semweb/rdf11', rdf_set, 1, import, data).
defines('semweb/rdf11', rdf_set_graph, 2, import, data).
defines('semweb/rdf11', rdf_set_predicate, 2, import, data).
defines('semweb/rdf11', rdf_snapshot, 1, import, data).
defines('semweb/rdf11', rdf_source, 1, import, data).
defines('semweb/rdf11', rdf_source, 2, import, data).
defines('semweb/rdf11', rdf_source_location, 2, import, data).
defines('semweb/rdf11', rdf_split_url, 3, import, data).
defines('semweb/rdf11', rdf_statistics, 1, import, data).
defines('semweb/rdf11', rdf_statistics_literal_map, 2, import, data).
defines('semweb/rdf11', rdf_subject, 1, import, data).
defines('semweb/rdf11', rdf_term, 1, import, data).
defines('semweb/rdf11', rdf_transaction, 1, import, data).
defines('semweb/rdf11', rdf_transaction, 2, import, data).
defines('semweb/rdf11', rdf_transaction, 3, import, data).
defines('semweb/rdf11', rdf_unload, 1, import, data).
defines('semweb/rdf11', rdf_unload_graph, 1, import, data).
defines('semweb/rdf11', rdf_unregister_prefix, 1, import, data).
defines('semweb/rdf11', rdf_update, 4, import, data).
defines('semweb/rdf11', rdf_update, 5, import, data).
defines('semweb/rdf11', rdf_update_duplicates, 0, import, data).
defines('semweb/rdf11', rdf_url_namespace, 2, import, data).
defines('semweb/rdf11', rdf_version, 1, import, data).
defines('semweb/rdf11', rdf_warm_indexes, 0, import, data).
defines('semweb/rdf11', rdf_warm_indexes, 1, import, data).
defines('semweb/rdf11', rdf_where, 1, import, data).
defines('semweb/rdf11', {}, 1, import, data).
defines('semweb/rdf11_containers', rdf_alt, 3, import, data).
defines('semweb/rdf11_containers', rdf_assert_alt, 3, import, data).
defines('semweb/rdf11_containers', rdf_assert_alt, 4, import, data).
defines('semweb/rdf11_containers', rdf_assert_bag, 2, import, data).
defines('semweb/rdf11_containers', rdf_assert_bag, 3, import, data).
defines('semweb/rdf11_containers', rdf_assert_seq, 2, import, data).
defines('semweb/rdf11_containers', rdf_assert_seq, 3, import, data).
defines('semweb/rdf11_containers', rdf_bag, 2, import, data).
defines('semweb/rdf11_containers', rdf_seq, 2, import, data).
defines('semweb/rdf11_containers', rdfs_container, 2, import, data).
defines('semweb/rdf11_containers', rdfs_container_membership_property, 1, import, data).
defines('semweb/rdf11_containers', rdfs_container_membership_property, 2, import, data).
defines('semweb/rdf11_containers', rdfs_member, 2, import, data).
defines('semweb/rdf11_containers', rdfs_nth0, 3, import, data).
defines('semweb/rdf_cache', rdf_cache_file, 3, import, data).
defines('semweb/rdf_cache', rdf_set_cache_options, 1, import, data).
defines('semweb/rdf_compare', rdf_equal_graphs, 3, import, data).
defines('semweb/rdf_db', lang_equal, 2, import, data).
defines('semweb/rdf_db', lang_matches, 2, import, data).
defines('semweb/rdf_db', rdf, 3, import, data).
defines('semweb/rdf_db', rdf, 4, import, data).
defines('semweb/rdf_db', rdf_active_transaction, 1, import, data).
defines('semweb/rdf_db', rdf_assert, 3, import, data).
defines('semweb/rdf_db', rdf_assert, 4, import, data).
defines('semweb/rdf_db', rdf_atom_md5, 3, import, data).
defines('semweb/rdf_db', rdf_bnode, 1, import, data).
defines('semweb/rdf_db', rdf_compare, 3, import, data).
defines('semweb/rdf_db', rdf_create_graph, 1, import, data).
defines('semweb/rdf_db', rdf_current_literal, 1, import, data).
defines('semweb/rdf_db', rdf_current_ns, 2, import, data).
defines('semweb/rdf_db', rdf_current_predicate, 1, import, data).
defines('semweb/rdf_db', rdf_current_prefix, 2, import, data).
defines('semweb/rdf_db', rdf_current_snapshot, 1, import, data).
defines('semweb/rdf_db', rdf_debug, 1, import, data).
defines('semweb/rdf_db', rdf_delete_literal_map, 2, import, data).
defines('semweb/rdf_db', rdf_delete_literal_map, 3, import, data).
defines('semweb/rdf_db', rdf_delete_snapshot, 1, import, data).
defines('semweb/rdf_db', rdf_destroy_literal_map, 1, import, data).
defines('semweb/rdf_db', rdf_equal, 2, import, data).
defines('semweb/rdf_db', rdf_estimate_complexity, 4, import, data).
defines('semweb/rdf_db', rdf_find_literal_map, 3, import, data).
defines('semweb/rdf_db', rdf_gc, 0, import, data).
defines('semweb/rdf_db', rdf_generation, 1, import, data).
defines('semweb/rdf_db', rdf_global_id, 2, import, data).
defines('semweb/rdf_db', rdf_global_object, 2, import, data).
defines('semweb/rdf_db', rdf_global_term, 2, import, data).
defines('semweb/rdf_db', rdf_graph, 1, import, data).
defines('semweb/rdf_db', rdf_graph_prefixes, 2, import, data).
defines('semweb/rdf_db', rdf_graph_prefixes, 3, import, meta([?, -, :])).
defines('semweb/rdf_db', rdf_graph_property, 2, import, data).
defines('semweb/rdf_db', rdf_has, 3, import, data).
defines('semweb/rdf_db', rdf_has, 4, import, data).
defines('semweb/rdf_db', rdf_insert_literal_map, 3, import, data).
defines('semweb/rdf_db', rdf_insert_literal_map, 4, import, data).
defines('semweb/rdf_db', rdf_is_bnode, 1, import, data).
defines('semweb/rdf_db', rdf_is_literal, 1, import, data).
defines('semweb/rdf_db', rdf_is_resource, 1, import, data).
defines('semweb/rdf_db', rdf_keys_in_literal_map, 3, import, data).
defines('semweb/rdf_db', rdf_literal_value, 2, import, data).
defines('semweb/rdf_db', rdf_load, 1, import, data).
defines('semweb/rdf_db', rdf_load, 2, import, meta([+, :])).
defines('semweb/rdf_db', rdf_load_db, 1, import, data).
defines('semweb/rdf_db', rdf_make, 0, import, data).
defines('semweb/rdf_db', rdf_match_label, 3, import, data).
defines('semweb/rdf_db', rdf_md5, 2, import, data).
defines('semweb/rdf_db', rdf_member_property, 2, import, data).
defines('semweb/rdf_db', rdf_meta, 1, import, data).
defines('semweb/rdf_db', rdf_monitor, 2, import, meta([1, +])).
defines('semweb/rdf_db', rdf_new_literal_map, 1, import, data).
defines('semweb/rdf_db', rdf_node, 1, import, data).
defines('semweb/rdf_db', rdf_predicate_property, 2, import, data).
defines('semweb/rdf_db', rdf_prefix, 2, import, data).
defines('semweb/rdf_db', rdf_reachable, 3, import, data).
defines('semweb/rdf_db', rdf_reachable, 5, import, data).
defines('semweb/rdf_db', rdf_register_ns, 2, import, data).
defines('semweb/rdf_db', rdf_register_ns, 3, import, data).
defines('semweb/rdf_db', rdf_register_prefix, 2, import, data).
defines('semweb/rdf_db', rdf_register_prefix, 3, import, data).
defines('semweb/rdf_db', rdf_reset_db, 0, import, data).
defines('semweb/rdf_db', rdf_reset_literal_map, 1, import, data).
defines('semweb/rdf_db', rdf_resource, 1, import, data).
defines('semweb/rdf_db', rdf_retractall, 3, import, data).
defines('semweb/rdf_db', rdf_retractall, 4, import, data).
defines('semweb/rdf_db', rdf_save, 1, import, data).
defines('semweb/rdf_db', rdf_save, 2, import, meta([+, :])).
defines('semweb/rdf_db', rdf_save_db, 1, import, data).
defines('semweb/rdf_db', rdf_save_db, 2, import, data).
defines('semweb/rdf_db', rdf_save_footer, 1, import, data).
defines('semweb/rdf_db', rdf_save_header, 2, import, data).
defines('semweb/rdf_db', rdf_save_subject, 3, import, data).
defines('semweb/rdf_db', rdf_set, 1, import, data).
defines('semweb/rdf_db', rdf_set_graph, 2, import, data).
defines('semweb/rdf_db', rdf_set_predicate, 2, import, data).
defines('semweb/rdf_db', rdf_snapshot, 1, import, data).
defines('semweb/rdf_db', rdf_source, 1, import, data).
defines('semweb/rdf_db', rdf_source, 2, import, data).
defines('semweb/rdf_db', rdf_source_location, 2, import, data).
defines('semweb/rdf_db', rdf_split_url, 3, import, data).
defines('semweb/rdf_db', rdf_statistics, 1, import, data).
defines('semweb/rdf_db', rdf_statistics_literal_map, 2, import, data).
defines('semweb/rdf_db', rdf_subject, 1, import, data).
defines('semweb/rdf_db', rdf_transaction, 1, import, meta([0])).
defines('semweb/rdf_db', rdf_transaction, 2, import, meta([0, +])).
defines('semweb/rdf_db', rdf_transaction, 3, import, meta([0, +, +])).
defines('semweb/rdf_db', rdf_unload, 1, import, data).
defines('semweb/rdf_db', rdf_unload_graph, 1, import, data).
defines('semweb/rdf_db', rdf_unregister_prefix, 1, import, data).
defines('semweb/rdf_db', rdf_update, 4, import, data).
defines('semweb/rdf_db', rdf_update, 5, import, data).
defines('semweb/rdf_db', rdf_update_duplicates, 0, import, data).
defines('semweb/rdf_db', rdf_url_namespace, 2, import, data).
defines('semweb/rdf_db', rdf_version, 1, import, data).
defines('semweb/rdf_db', rdf_warm_indexes, 0, import, data).
defines('semweb/rdf_db', rdf_warm_indexes, 1, import, data).
defines('semweb/rdf_edit', rdfe_assert, 3, import, data).
defines('semweb/rdf_edit', rdfe_assert, 4, import, data).
defines('semweb/rdf_edit', rdfe_can_redo, 1, import, data).
defines('semweb/rdf_edit', rdfe_can_undo, 1, import, data).
defines('semweb/rdf_edit', rdfe_clear_modified, 1, import, data).
defines('semweb/rdf_edit', rdfe_close_journal, 0, import, data).
defines('semweb/rdf_edit', rdfe_current_journal, 1, import, data).
defines('semweb/rdf_edit', rdfe_delete, 1, import, data).
defines('semweb/rdf_edit', rdfe_get_file_property, 2, import, data).
defines('semweb/rdf_edit', rdfe_is_modified, 1, import, data).
defines('semweb/rdf_edit', rdfe_load, 1, import, data).
defines('semweb/rdf_edit', rdfe_load, 2, import, data).
defines('semweb/rdf_edit', rdfe_open_journal, 2, import, data).
defines('semweb/rdf_edit', rdfe_redo, 0, import, data).
defines('semweb/rdf_edit', rdfe_register_ns, 2, import, data).
defines('semweb/rdf_edit', rdfe_replay_journal, 1, import, data).
defines('semweb/rdf_edit', rdfe_reset, 0, import, data).
defines('semweb/rdf_edit', rdfe_retractall, 3, import, data).
defines('semweb/rdf_edit', rdfe_retractall, 4, import, data).
defines('semweb/rdf_edit', rdfe_set_file_property, 2, import, data).
defines('semweb/rdf_edit', rdfe_set_transaction_name, 1, import, data).
defines('semweb/rdf_edit', rdfe_set_watermark, 1, import, data).
defines('semweb/rdf_edit', rdfe_snapshot_file, 1, import, data).
defines('semweb/rdf_edit', rdfe_transaction, 1, import, meta([0])).
defines('semweb/rdf_edit', rdfe_transaction, 2, import, meta([0, +])).
defines('semweb/rdf_edit', rdfe_transaction_member, 2, import, data).
defines('semweb/rdf_edit', rdfe_transaction_name, 2, import, data).
defines('semweb/rdf_edit', rdfe_undo, 0, import, data).
defines('semweb/rdf_edit', rdfe_unregister_ns, 2, import, data).
defines('semweb/rdf_edit', rdfe_update, 4, import, data).
defines('semweb/rdf_edit', rdfe_update, 5, import, data).
defines('semweb/rdf_library', rdf_attach_library, 1, import, data).
defines('semweb/rdf_library', rdf_current_manifest, 1, import, data).
defines('semweb/rdf_library', rdf_library_index, 2, import, data).
defines('semweb/rdf_library', rdf_library_source, 2, import, data).
defines('semweb/rdf_library', rdf_list_library, 0, import, data).
defines('semweb/rdf_library', rdf_list_library, 1, import, data).
defines('semweb/rdf_library', rdf_list_library, 2, import, data).
defines('semweb/rdf_library', rdf_load_library, 1, import, data).
defines('semweb/rdf_library', rdf_load_library, 2, import, data).
defines('semweb/rdf_litindex', rdf_delete_literal_index, 1, import, data).
defines('semweb/rdf_litindex', rdf_find_literal, 2, import, data).
defines('semweb/rdf_litindex', rdf_find_literals, 2, import, data).
defines('semweb/rdf_litindex', rdf_literal_index, 2, import, data).
defines('semweb/rdf_litindex', rdf_set_literal_index_option, 1, import, data).
defines('semweb/rdf_litindex', rdf_stopgap_token, 1, import, data).
defines('semweb/rdf_litindex', rdf_token_expansions, 2, import, data).
defines('semweb/rdf_litindex', rdf_tokenize_literal, 2, import, data).
defines('semweb/rdf_ntriples', rdf_process_ntriples, 3, import, meta([+, 2, +])).
defines('semweb/rdf_ntriples', rdf_read_nquads, 3, import, data).
defines('semweb/rdf_ntriples', rdf_read_ntriples, 3, import, data).
defines('semweb/rdf_ntriples', read_nquad, 2, import, data).
defines('semweb/rdf_ntriples', read_ntriple, 2, import, data).
defines('semweb/rdf_ntriples', read_ntuple, 2, import, data).
defines('semweb/rdf_persistency', rdf_attach_db, 2, import, data).
defines('semweb/rdf_persistency', rdf_current_db, 1, import, data).
defines('semweb/rdf_persistency', rdf_db_to_file, 2, import, data).
defines('semweb/rdf_persistency', rdf_detach_db, 0, import, data).
defines('semweb/rdf_persistency', rdf_flush_journals, 1, import, data).
defines('semweb/rdf_persistency', rdf_journal_file, 2, import, data).
defines('semweb/rdf_persistency', rdf_persistency, 2, import, data).
defines('semweb/rdf_persistency', rdf_persistency_property, 1, import, data).
defines('semweb/rdf_persistency', rdf_snapshot_file, 2, import, data).
defines('semweb/rdf_portray', rdf_portray_as, 1, import, data).
defines('semweb/rdf_portray', rdf_portray_lang, 1, import, data).
defines('semweb/rdf_prefixes', rdf_current_ns, 2, import, meta([:, -])).
defines('semweb/rdf_prefixes', rdf_current_prefix, 2, import, meta([:, -])).
defines('semweb/rdf_prefixes', rdf_global_id, 2, import, meta([?, :])).
defines('semweb/rdf_prefixes', rdf_global_object, 2, import, meta([+, :])).
defines('semweb/rdf_prefixes', rdf_global_term, 2, import, meta([+, :])).
defines('semweb/rdf_prefixes', rdf_meta, 1, import, data).
defines('semweb/rdf_prefixes', rdf_prefix, 2, import, data).
defines('semweb/rdf_prefixes', rdf_register_ns, 2, import, data).
defines('semweb/rdf_prefixes', rdf_register_ns, 3, import, data).
defines('semweb/rdf_prefixes', rdf_register_prefix, 2, import, data).
defines('semweb/rdf_prefixes', rdf_register_prefix, 3, import, data).
defines('semweb/rdf_prefixes', rdf_unregister_prefix, 1, import, data).
defines('semweb/rdf_prefixes', register_file_prefixes, 1, import, data).
defines('semweb/rdf_turtle', rdf_load_turtle, 3, import, data).
defines('semweb/rdf_turtle', rdf_process_turtle, 3, import, data).
defines('semweb/rdf_turtle', rdf_read_turtle, 3, import, data).
defines('semweb/rdf_turtle_write', rdf_save_canonical_trig, 2, import, meta([+, :])).
defines('semweb/rdf_turtle_write', rdf_save_canonical_turtle, 2, import, meta([+, :])).
defines('semweb/rdf_turtle_write', rdf_save_ntriples, 2, import, data).
defines('semweb/rdf_turtle_write', rdf_save_trig, 2, import, meta([+, :])).
defines('semweb/rdf_turtle_write', rdf_save_turtle, 2, import, meta([+, :])).
defines('semweb/rdfa', read_rdfa, 3, import, data).
defines('semweb/rdfa', xml_rdfa, 3, import, data).
defines('semweb/rdfs', rdfs_assert_list, 2, import, data).
defines('semweb/rdfs', rdfs_assert_list, 3, import, data).
defines('semweb/rdfs', rdfs_class_property, 2, import, data).
defines('semweb/rdfs', rdfs_find, 5, import, data).
defines('semweb/rdfs', rdfs_individual_of, 2, import, data).
defines('semweb/rdfs', rdfs_label, 2, import, data).
defines('semweb/rdfs', rdfs_label, 3, import, data).
defines('semweb/rdfs', rdfs_list_to_prolog_list, 2, import, data).
defines('semweb/rdfs', rdfs_member, 2, import, data).
defines('semweb/rdfs', rdfs_ns_label, 2, import, data).
defines('semweb/rdfs', rdfs_ns_label, 3, import, data).
defines('semweb/rdfs', rdfs_subclass_of, 2, import, data).
defines('semweb/rdfs', rdfs_subproperty_of, 2, import, data).
defines('semweb/sparql_client', sparql_query, 3, import, data).
defines('semweb/sparql_client', sparql_read_json_result, 2, import, data).
defines('semweb/sparql_client', sparql_read_xml_result, 2, import, data).
defines('semweb/sparql_client', sparql_set_server, 1, import, data).
defines('semweb/turtle', rdf_load_turtle, 3, import, data).
defines('semweb/turtle', rdf_process_turtle, 3, import, meta([+, 2, +])).
defines('semweb/turtle', rdf_read_turtle, 3, import, data).
defines('semweb/turtle', rdf_save_canonical_trig, 2, import, data).
defines('semweb/turtle', rdf_save_canonical_turtle, 2, import, data).
defines('semweb/turtle', rdf_save_ntriples, 2, import, data).
defines('semweb/turtle', rdf_save_trig, 2, import, data).
defines('semweb/turtle', rdf_save_turtle, 2, import, data).
defines(settings, convert_setting_text, 3, autoload, data).
defines(settings, current_setting, 1, autoload, meta([:])).
defines(settings, list_settings, 0, autoload, data).
defines(settings, list_settings, 1, autoload, data).
defines(settings, load_settings, 1, autoload, data).
defines(settings, load_settings, 2, autoload, data).
defines(settings, restore_setting, 1, autoload, meta([:])).
defines(settings, save_settings, 0, autoload, data).
defines(settings, save_settings, 1, autoload, data).
defines(settings, set_setting, 2, autoload, meta([:, +])).
defines(settings, set_setting_default, 2, autoload, meta([:, +])).
defines(settings, setting, 2, autoload, meta([:, ?])).
defines(settings, setting, 4, autoload, meta([:, +, +, +])).
defines(settings, setting_property, 2, autoload, data).
defines(sgml, dtd, 2, autoload, data).
defines(sgml, dtd_property, 2, autoload, data).
defines(sgml, free_dtd, 1, autoload, data).
defines(sgml, free_sgml_parser, 1, autoload, data).
defines(sgml, get_sgml_parser, 2, autoload, data).
defines(sgml, iri_xml_namespace, 2, autoload, data).
defines(sgml, iri_xml_namespace, 3, autoload, data).
defines(sgml, load_dtd, 2, autoload, data).
defines(sgml, load_dtd, 3, autoload, data).
defines(sgml, load_html, 3, autoload, meta([+, -, :])).
defines(sgml, load_html_file, 2, autoload, data).
defines(sgml, load_sgml, 3, autoload, meta([+, -, :])).
defines(sgml, load_sgml_file, 2, autoload, data).
defines(sgml, load_structure, 3, autoload, meta([+, -, :])).
defines(sgml, load_xml, 3, autoload, meta([+, -, :])).
defines(sgml, load_xml_file, 2, autoload, data).
defines(sgml, new_dtd, 2, autoload, data).
defines(sgml, new_sgml_parser, 2, autoload, data).
defines(sgml, open_dtd, 3, autoload, data).
defines(sgml, set_sgml_parser, 2, autoload, data).
defines(sgml, sgml_parse, 2, autoload, data).
defines(sgml, sgml_register_catalog_file, 2, autoload, data).
defines(sgml, xml_basechar, 1, autoload, data).
defines(sgml, xml_combining_char, 1, autoload, data).
defines(sgml, xml_digit, 1, autoload, data).
defines(sgml, xml_extender, 1, autoload, data).
defines(sgml, xml_ideographic, 1, autoload, data).
defines(sgml, xml_is_dom, 1, autoload, data).
defines(sgml, xml_name, 1, autoload, data).
defines(sgml, xml_name, 2, autoload, data).
defines(sgml, xml_quote_attribute, 2, autoload, data).
defines(sgml, xml_quote_attribute, 3, autoload, data).
defines(sgml, xml_quote_cdata, 2, autoload, data).
defines(sgml, xml_quote_cdata, 3, autoload, data).
defines(sgml, xsd_number_string, 2, autoload, data).
defines(sgml, xsd_time_string, 3, autoload, data).
defines(sgml_write, html_write, 2, autoload, data).
defines(sgml_write, html_write, 3, autoload, data).
defines(sgml_write, sgml_write, 2, autoload, data).
defines(sgml_write, sgml_write, 3, autoload, data).
defines(sgml_write, xml_write, 2, autoload, data).
defines(sgml_write, xml_write, 3, autoload, data).
defines(sha, file_sha1, 2, autoload, data).
defines(sha, hash_atom, 2, autoload, data).
defines(sha, hmac_sha, 4, autoload, data).
defines(sha, sha_hash, 3, autoload, data).
defines(sha, sha_hash_ctx, 4, autoload, data).
defines(sha, sha_new_ctx, 2, autoload, data).
defines(shell, cd, 0, autoload, data).
defines(shell, cd, 1, autoload, data).
defines(shell, dirs, 0, autoload, data).
defines(shell, ls, 0, autoload, data).
defines(shell, ls, 1, autoload, data).
defines(shell, mv, 2, autoload, data).
defines(shell, popd, 0, autoload, data).
defines(shell, pushd, 0, autoload, data).
defines(shell, pushd, 1, autoload, data).
defines(shell, pwd, 0, autoload, data).
defines(shell, rm, 1, autoload, data).
defines(shell, shell, 0, autoload, data).
defines(shlib, current_foreign_library, 2, autoload, data).
defines(shlib, load_foreign_library, 1, autoload, meta([:])).
defines(shlib, load_foreign_library, 2, autoload, meta([:, +])).
defines(shlib, reload_foreign_libraries, 0, autoload, data).
defines(shlib, unload_foreign_library, 1, autoload, data).
defines(shlib, unload_foreign_library, 2, autoload, data).
defines(shlib, use_foreign_library, 1, autoload, data).
defines(shlib, use_foreign_library, 2, autoload, data).
defines(simplex, assignment, 2, import, data).
defines(simplex, constraint, 3, import, data).
defines(simplex, constraint, 4, import, data).
defines(simplex, constraint_add, 4, import, data).
defines(simplex, gen_state, 1, import, data).
defines(simplex, gen_state_clpr, 1, import, data).
defines(simplex, gen_state_clpr, 2, import, data).
defines(simplex, maximize, 3, import, data).
defines(simplex, minimize, 3, import, data).
defines(simplex, objective, 2, import, data).
defines(simplex, shadow_price, 3, import, data).
defines(simplex, transportation, 4, import, data).
defines(simplex, variable_value, 3, import, data).
defines(snowball, snowball, 3, autoload, data).
defines(snowball, snowball_current_algorithm, 1, autoload, data).
defines(socket, gethostname, 1, autoload, data).
defines(socket, negotiate_socks_connection, 2, autoload, data).
defines(socket, tcp_accept, 3, autoload, data).
defines(socket, tcp_bind, 2, autoload, data).
defines(socket, tcp_close_socket, 1, autoload, data).
defines(socket, tcp_connect, 2, autoload, data).
defines(socket, tcp_connect, 3, autoload, data).
defines(socket, tcp_connect, 4, autoload, data).
defines(socket, tcp_fcntl, 3, autoload, data).
defines(socket, tcp_getopt, 2, autoload, data).
defines(socket, tcp_host_to_address, 2, autoload, data).
defines(socket, tcp_listen, 2, autoload, data).
defines(socket, tcp_open_socket, 2, autoload, data).
defines(socket, tcp_open_socket, 3, autoload, data).
defines(socket, tcp_select, 3, autoload, data).
defines(socket, tcp_setopt, 2, autoload, data).
defines(socket, tcp_socket, 1, autoload, data).
defines(socket, udp_receive, 4, autoload, data).
defines(socket, udp_send, 4, autoload, data).
defines(socket, udp_socket, 1, autoload, data).
defines(solution_sequences, call_nth, 2, autoload, meta([0, ?])).
defines(solution_sequences, distinct, 1, autoload, meta([0])).
defines(solution_sequences, distinct, 2, autoload, meta([?, 0])).
defines(solution_sequences, group_by, 4, autoload, meta([?, ?, 0, -])).
defines(solution_sequences, limit, 2, autoload, meta([+, 0])).
defines(solution_sequences, offset, 2, autoload, meta([+, 0])).
defines(solution_sequences, order_by, 2, autoload, meta([+, 0])).
defines(solution_sequences, reduced, 1, autoload, meta([0])).
defines(solution_sequences, reduced, 3, autoload, meta([?, 0, +])).
defines(sort, locale_sort, 2, autoload, data).
defines(sort, predsort, 3, autoload, meta([3, +, -])).
defines(ssl, cert_accept_any, 5, autoload, data).
defines(ssl, certificate_field, 2, autoload, data).
defines(ssl, load_certificate, 2, autoload, data).
defines(ssl, load_crl, 2, autoload, data).
defines(ssl, load_private_key, 3, autoload, data).
defines(ssl, load_public_key, 2, autoload, data).
defines(ssl, same_certificate, 2, autoload, data).
defines(ssl, ssl_add_certificate_key, 4, autoload, data).
defines(ssl, ssl_context, 3, autoload, meta([+, -, :])).
defines(ssl, ssl_negotiate, 5, autoload, data).
defines(ssl, ssl_peer_certificate, 2, autoload, data).
defines(ssl, ssl_peer_certificate_chain, 2, autoload, data).
defines(ssl, ssl_property, 2, autoload, data).
defines(ssl, ssl_secure_ciphers, 1, autoload, data).
defines(ssl, ssl_session, 2, autoload, data).
defines(ssl, ssl_set_options, 3, autoload, meta([+, -, :])).
defines(ssl, ssl_upgrade_legacy_options, 2, autoload, data).
defines(ssl, system_root_certificates, 1, autoload, data).
defines(ssl, verify_certificate, 3, autoload, data).
defines(ssl, verify_certificate_issuer, 2, autoload, data).
defines(ssl, write_certificate, 3, autoload, data).
defines(statistics, call_time, 2, autoload, meta([0, -])).
defines(statistics, call_time, 3, autoload, meta([0, -, -])).
defines(statistics, profile, 1, autoload, meta([0])).
defines(statistics, profile, 2, autoload, meta([0, +])).
defines(statistics, profile_data, 1, autoload, data).
defines(statistics, profile_procedure_data, 2, autoload, meta([:, -])).
defines(statistics, show_profile, 1, autoload, data).
defines(statistics, statistics, 0, autoload, data).
defines(statistics, statistics, 1, autoload, data).
defines(statistics, thread_statistics, 2, autoload, data).
defines(statistics, time, 1, autoload, meta([0])).
defines(stomp, stomp_abort, 2, autoload, data).
defines(stomp, stomp_ack, 2, autoload, data).
defines(stomp, stomp_ack, 3, autoload, data).
defines(stomp, stomp_begin, 2, autoload, data).
defines(stomp, stomp_commit, 2, autoload, data).
defines(stomp, stomp_connect, 1, autoload, data).
defines(stomp, stomp_connect, 2, autoload, data).
defines(stomp, stomp_connection, 5, autoload, meta([+, +, +, 4, -])).
defines(stomp, stomp_connection, 6, autoload, meta([+, +, +, 4, -, +])).
defines(stomp, stomp_connection_property, 2, autoload, data).
defines(stomp, stomp_destroy_connection, 1, autoload, data).
defines(stomp, stomp_disconnect, 2, autoload, data).
defines(stomp, stomp_nack, 2, autoload, data).
defines(stomp, stomp_nack, 3, autoload, data).
defines(stomp, stomp_reconnect, 1, autoload, data).
defines(stomp, stomp_send, 4, autoload, data).
defines(stomp, stomp_send_json, 4, autoload, data).
defines(stomp, stomp_setup, 2, autoload, data).
defines(stomp, stomp_subscribe, 4, autoload, data).
defines(stomp, stomp_teardown, 1, autoload, data).
defines(stomp, stomp_transaction, 2, autoload, meta([+, 0])).
defines(stomp, stomp_unsubscribe, 2, autoload, data).
defines(streaminfo, stream_info, 1, autoload, data).
defines(streampool, add_stream_to_pool, 2, autoload, meta([+, 0])).
defines(streampool, close_stream_pool, 0, autoload, data).
defines(streampool, delete_stream_from_pool, 1, autoload, data).
defines(streampool, dispatch_stream_pool, 1, autoload, data).
defines(streampool, stream_pool_main_loop, 0, autoload, data).
defines(streams, with_output_to, 3, autoload, meta([?, 0, +])).
defines(strings, dedent_lines, 3, autoload, data).
defines(strings, indent_lines, 3, autoload, data).
defines(strings, indent_lines, 4, autoload, meta([1, +, +, -])).
defines(strings, interpolate_string, 4, autoload, meta([:, -, +, +])).
defines(strings, string, 4, autoload, data).
defines(strings, string_lines, 2, autoload, data).
defines(sweep_link, write_sweep_module_location, 0, autoload, data).
defines(syslog, closelog, 0, autoload, data).
defines(syslog, openlog, 3, autoload, data).
defines(syslog, syslog, 2, autoload, data).
defines(syslog, syslog, 3, autoload, data).
defines(system, !, 0, iso, data).
defines(system, *->, 2, system, meta([0, 0])).
defines(system, ',', 2, iso, meta([0, 0])).
defines(system, ->, 2, iso, meta([0, 0])).
defines(system, '.', 3, system, data).
defines(system, :<, 2, system, data).
defines(system, ;, 2, iso, meta([0, 0])).
defines(system, <, 2, iso, data).
defines(system, '<meta-call>', 1, system, data).
defines(system, =, 2, iso, data).
defines(system, =.., 2, iso, data).
defines(system, =:=, 2, iso, data).
defines(system, =<, 2, iso, data).
defines(system, ==, 2, iso, data).
defines(system, =@=, 2, system, data).
defines(system, =\=, 2, iso, data).
defines(system, >, 2, iso, data).
defines(system, >:<, 2, system, data).
defines(system, >=, 2, iso, data).
defines(system, ?=, 2, system, data).
defines(system, @, 2, system, meta([0, +])).
defines(system, @<, 2, iso, data).
defines(system, @=<, 2, iso, data).
defines(system, @>, 2, iso, data).
defines(system, @>=, 2, iso, data).
defines(system, '[|]', 2, system, meta([:, +])).
defines(system, \+, 1, iso, meta([0])).
defines(system, \=, 2, iso, data).
defines(system, \==, 2, iso, data).
defines(system, \=@=, 2, system, data).
defines(system, abolish, 1, iso, transparent).
defines(system, abolish, 2, system, transparent).
defines(system, abolish_all_tables, 0, system, data).
defines(system, abolish_module_tables, 1, system, data).
defines(system, abolish_monotonic_tables, 0, system, data).
defines(system, abolish_nonincremental_tables, 0, system, data).
defines(system, abolish_nonincremental_tables, 1, system, data).
defines(system, abolish_private_tables, 0, system, data).
defines(system, abolish_shared_tables, 0, system, data).
defines(system, abolish_table_subgoals, 1, system, meta([:])).
defines(system, abort, 0, system, data).
defines(system, absolute_file_name, 2, system, data).
defines(system, absolute_file_name, 3, system, data).
defines(system, access_file, 2, system, data).
defines(system, acyclic_term, 1, iso, data).
defines(system, add_import_module, 3, system, data).
defines(system, answer_count_restraint, 0, system, data).
defines(system, append, 1, system, data).
defines(system, apply, 2, system, meta([:, +])).
defines(system, arg, 3, iso, data).
defines(system, assert, 1, system, meta([:])).
defines(system, assert, 2, system, meta([:, -])).
defines(system, asserta, 1, iso, meta([:])).
defines(system, asserta, 2, system, meta([:, -])).
defines(system, assertz, 1, iso, meta([:])).
defines(system, assertz, 2, system, meta([:, -])).
defines(system, at_end_of_stream, 0, iso, data).
defines(system, at_end_of_stream, 1, iso, data).
defines(system, at_halt, 1, system, meta([0])).
defines(system, atom, 1, iso, data).
defines(system, atom_chars, 2, iso, data).
defines(system, atom_codes, 2, iso, data).
defines(system, atom_concat, 3, iso, data).
defines(system, atom_length, 2, iso, data).
defines(system, atom_number, 2, system, data).
defines(system, atom_prefix, 2, system, data).
defines(system, atom_string, 2, system, data).
defines(system, atom_to_term, 3, system, data).
defines(system, atomic, 1, iso, data).
defines(system, atomic_concat, 3, system, data).
defines(system, atomic_list_concat, 2, system, data).
defines(system, atomic_list_concat, 3, system, data).
defines(system, atomics_to_string, 2, system, data).
defines(system, atomics_to_string, 3, system, data).
defines(system, attach_packs, 0, system, data).
defines(system, attach_packs, 1, system, data).
defines(system, attach_packs, 2, system, data).
defines(system, attvar, 1, system, data).
defines(system, autoload, 1, system, meta([:])).
defines(system, autoload, 2, system, meta([:, +])).
defines(system, autoload_path, 1, system, data).
defines(system, b_getval, 2, system, data).
defines(system, b_set_dict, 3, system, data).
defines(system, b_setval, 2, system, data).
defines(system, bagof, 3, iso, meta([?, ^, -])).
defines(system, between, 3, system, data).
defines(system, blob, 2, system, data).
defines(system, bounded_number, 3, system, data).
defines(system, break, 0, system, data).
defines(system, byte_count, 2, system, data).
defines(system, call, 1, iso, meta([0])).
defines(system, call, 2, iso, meta([1, ?])).
defines(system, call, 3, iso, meta([2, ?, ?])).
defines(system, call, 4, iso, meta([3, ?, ?, ?])).
defines(system, call, 5, iso, meta([4, ?, ?, ?, ?])).
defines(system, call, 6, iso, meta([5, ?, ?, ?, ?, ?])).
defines(system, call, 7, iso, meta([6, ?, ?, ?, ?, ?, ?])).
defines(system, call, 8, iso, meta([7, ?, ?, ?, ?, ?, ?, ?])).
defines(system, call_cleanup, 2, system, meta([0, 0])).
defines(system, call_cleanup, 3, system, meta([0, ?, 0])).
defines(system, call_continuation, 1, system, data).
defines(system, call_dcg, 3, system, meta([//, ?, ?])).
defines(system, call_residue_vars, 2, system, meta([0, -])).
defines(system, call_shared_object_function, 2, system, transparent).
defines(system, call_with_depth_limit, 3, system, meta([0, +, -])).
defines(system, call_with_inference_limit, 3, system, meta([0, +, -])).
defines(system, callable, 1, iso, data).
defines(system, cancel_halt, 1, system, data).
defines(system, catch, 3, iso, meta([0, ?, 0])).
defines(system, catch_with_backtrace, 3, system, meta([0, ?, 0])).
defines(system, char_code, 2, iso, data).
defines(system, char_conversion, 2, iso, data).
defines(system, char_type, 2, system, data).
defines(system, character_count, 2, system, data).
defines(system, clause, 2, iso, meta([:, ?])).
defines(system, clause, 3, system, transparent).
defines(system, clause_property, 2, system, data).
defines(system, close, 1, iso, data).
defines(system, close, 2, iso, data).
defines(system, close_shared_object, 1, system, data).
defines(system, code_type, 2, system, data).
defines(system, collation_key, 2, system, data).
defines(system, compare, 3, iso, data).
defines(system, compile_aux_clauses, 1, system, data).
defines(system, compile_predicates, 1, system, meta([:])).
defines(system, compiling, 0, system, data).
defines(system, compound, 1, iso, data).
defines(system, compound_name_arguments, 3, system, data).
defines(system, compound_name_arity, 3, system, data).
defines(system, consult, 1, system, meta([:])).
defines(system, context_module, 1, system, transparent).
defines(system, copy_predicate_clauses, 2, system, transparent).
defines(system, copy_stream_data, 2, system, data).
defines(system, copy_stream_data, 3, system, data).
defines(system, copy_term, 2, iso, data).
defines(system, copy_term, 3, system, data).
defines(system, copy_term, 4, system, data).
defines(system, copy_term_nat, 2, system, data).
defines(system, copy_term_nat, 4, system, data).
defines(system, create_prolog_flag, 3, system, data).
defines(system, current_arithmetic_function, 1, system, data).
defines(system, current_atom, 1, system, data).
defines(system, current_blob, 2, system, data).
defines(system, current_char_conversion, 2, iso, data).
defines(system, current_engine, 1, system, data).
defines(system, current_flag, 1, system, data).
defines(system, current_format_predicate, 2, system, transparent).
defines(system, current_functor, 2, system, data).
defines(system, current_input, 1, iso, data).
defines(system, current_key, 1, system, data).
defines(system, current_locale, 1, system, data).
defines(system, current_module, 1, system, data).
defines(system, current_op, 3, iso, meta([+, +, :])).
defines(system, current_output, 1, iso, data).
defines(system, current_predicate, 1, iso, transparent).
defines(system, current_predicate, 2, system, meta([?, :])).
defines(system, current_prolog_flag, 2, iso, data).
defines(system, current_resource, 2, system, meta([:, ?])).
defines(system, current_signal, 3, system, meta([?, ?, :])).
defines(system, current_table, 2, system, meta([:, -])).
defines(system, current_transaction, 1, system, transparent).
defines(system, current_trie, 1, system, data).
defines(system, cyclic_term, 1, system, data).
defines(system, date_time_stamp, 2, system, data).
defines(system, dcg_translate_rule, 2, system, data).
defines(system, dcg_translate_rule, 4, system, data).
defines(system, default_module, 2, system, data).
defines(system, del_attr, 2, system, data).
defines(system, del_attrs, 1, system, data).
defines(system, del_dict, 4, system, data).
defines(system, delete_directory, 1, system, data).
defines(system, delete_file, 1, system, data).
defines(system, delete_import_module, 2, system, data).
defines(system, det, 1, system, meta([:])).
defines(system, deterministic, 1, system, data).
defines(system, dict_create, 3, system, data).
defines(system, dict_pairs, 3, system, data).
defines(system, directory_files, 2, system, data).
defines(system, discontiguous, 1, iso, meta([:])).
defines(system, divmod, 4, system, data).
defines(system, downcase_atom, 2, system, data).
defines(system, duplicate_term, 2, system, data).
defines(system, dwim_match, 2, system, data).
defines(system, dwim_match, 3, system, data).
defines(system, dwim_predicate, 2, system, meta([:, -])).
defines(system, dynamic, 1, iso, meta([:])).
defines(system, dynamic, 2, system, meta([:, +])).
defines(system, engine_create, 3, system, meta([?, 0, -])).
defines(system, engine_create, 4, system, meta([?, 0, -, +])).
defines(system, engine_destroy, 1, system, data).
defines(system, engine_fetch, 1, system, data).
defines(system, engine_next, 2, system, data).
defines(system, engine_next_reified, 2, system, data).
defines(system, engine_post, 2, system, data).
defines(system, engine_post, 3, system, data).
defines(system, engine_self, 1, system, data).
defines(system, engine_yield, 1, system, data).
defines(system, ensure_loaded, 1, system, meta([:])).
defines(system, erase, 1, system, data).
defines(system, exists_directory, 1, system, data).
defines(system, exists_file, 1, system, data).
defines(system, exists_source, 1, system, data).
defines(system, exists_source, 2, system, data).
defines(system, expand_file_name, 2, system, data).
defines(system, expand_file_search_path, 2, system, data).
defines(system, expand_goal, 2, system, data).
defines(system, expand_goal, 4, system, data).
defines(system, expand_term, 2, system, data).
defines(system, expand_term, 4, system, data).
defines(system, export, 1, system, transparent).
defines(system, fail, 0, iso, data).
defines(system, false, 0, iso, data).
defines(system, fast_read, 2, system, data).
defines(system, fast_term_serialized, 2, system, data).
defines(system, fast_write, 2, system, data).
defines(system, file_base_name, 2, system, data).
defines(system, file_directory_name, 2, system, data).
defines(system, file_name_extension, 3, system, data).
defines(system, fill_buffer, 1, system, data).
defines(system, findall, 3, iso, meta([?, 0, -])).
defines(system, findall, 4, system, meta([?, 0, -, ?])).
defines(system, findnsols, 4, system, meta([+, ?, 0, -])).
defines(system, findnsols, 5, system, meta([+, ?, 0, -, ?])).
defines(system, flag, 3, system, data).
defines(system, float, 1, iso, data).
defines(system, float_class, 2, system, data).
defines(system, float_parts, 4, system, data).
defines(system, flush_output, 0, iso, data).
defines(system, flush_output, 1, iso, data).
defines(system, forall, 2, system, meta([0, 0])).
defines(system, format, 1, system, data).
defines(system, format, 2, system, meta([+, :])).
defines(system, format, 3, system, meta([+, +, :])).
defines(system, format_predicate, 2, system, meta([+, 0])).
defines(system, format_time, 3, system, data).
defines(system, format_time, 4, system, data).
defines(system, freeze, 2, system, meta([?, 0])).
defines(system, frozen, 2, system, data).
defines(system, functor, 3, iso, data).
defines(system, functor, 4, system, data).
defines(system, garbage_collect, 0, system, data).
defines(system, garbage_collect_atoms, 0, system, data).
defines(system, garbage_collect_clauses, 0, system, data).
defines(system, gc_file_search_cache, 1, system, data).
defines(system, get, 1, system, data).
defines(system, get, 2, system, data).
defines(system, get0, 1, system, data).
defines(system, get0, 2, system, data).
defines(system, get_attr, 3, system, data).
defines(system, get_attrs, 2, system, data).
defines(system, get_byte, 1, iso, data).
defines(system, get_byte, 2, iso, data).
defines(system, get_char, 1, iso, data).
defines(system, get_char, 2, iso, data).
defines(system, get_code, 1, iso, data).
defines(system, get_code, 2, iso, data).
defines(system, get_dict, 3, system, data).
defines(system, get_dict, 5, system, data).
defines(system, get_flag, 2, system, data).
defines(system, get_single_char, 1, system, data).
defines(system, get_string_code, 3, system, data).
defines(system, get_time, 1, system, data).
defines(system, getenv, 2, system, data).
defines(system, goal_expansion, 2, system, data).
defines(system, goal_expansion, 4, system, data).
defines(system, ground, 1, iso, data).
defines(system, halt, 0, iso, data).
defines(system, halt, 1, iso, data).
defines(system, ignore, 1, system, meta([0])).
defines(system, import, 1, system, transparent).
defines(system, import_module, 2, system, data).
defines(system, initialization, 1, iso, meta([0])).
defines(system, initialization, 2, system, meta([0, +])).
defines(system, initialize, 0, system, data).
defines(system, instance, 2, system, data).
defines(system, integer, 1, iso, data).
defines(system, is, 2, iso, data).
defines(system, is_absolute_file_name, 1, system, data).
defines(system, is_dict, 1, system, data).
defines(system, is_dict, 2, system, data).
defines(system, is_engine, 1, system, data).
defines(system, is_list, 1, system, data).
defines(system, is_most_general_term, 1, system, data).
defines(system, is_stream, 1, system, data).
defines(system, is_thread, 1, system, data).
defines(system, is_trie, 1, system, data).
defines(system, keysort, 2, iso, data).
defines(system, known_licenses, 0, system, data).
defines(system, leash, 1, system, data).
defines(system, length, 2, iso, data).
defines(system, license, 0, system, data).
defines(system, license, 1, system, data).
defines(system, license, 2, system, data).
defines(system, line_count, 2, system, data).
defines(system, line_position, 2, system, data).
defines(system, load_files, 1, system, meta([:])).
defines(system, load_files, 2, system, meta([:, +])).
defines(system, locale_create, 3, system, data).
defines(system, locale_destroy, 1, system, data).
defines(system, locale_property, 2, system, data).
defines(system, lock_predicate, 1, autoload, meta([:])).
defines(system, make_directory, 1, system, data).
defines(system, make_library_index, 1, system, data).
defines(system, make_library_index, 2, system, data).
defines(system, malloc_property, 1, system, data).
defines(system, memberchk, 2, system, data).
defines(system, message_queue_create, 1, system, data).
defines(system, message_queue_create, 2, iso, data).
defines(system, message_queue_destroy, 1, iso, data).
defines(system, message_queue_property, 2, iso, data).
defines(system, message_queue_set, 2, system, data).
defines(system, message_to_string, 2, system, data).
defines(system, meta_predicate, 1, system, transparent).
defines(system, module, 1, system, data).
defines(system, module_property, 2, system, data).
defines(system, module_transparent, 1, system, meta([:])).
defines(system, msort, 2, system, data).
defines(system, multifile, 1, iso, meta([:])).
defines(system, mutex_create, 1, system, data).
defines(system, mutex_create, 2, iso, data).
defines(system, mutex_destroy, 1, iso, data).
defines(system, mutex_lock, 1, iso, data).
defines(system, mutex_property, 2, iso, data).
defines(system, mutex_statistics, 0, system, data).
defines(system, mutex_trylock, 1, iso, data).
defines(system, mutex_unlock, 1, iso, data).
defines(system, mutex_unlock_all, 0, system, data).
defines(system, name, 2, system, data).
defines(system, nb_current, 2, system, data).
defines(system, nb_delete, 1, system, data).
defines(system, nb_getval, 2, system, data).
defines(system, nb_link_dict, 3, system, data).
defines(system, nb_linkarg, 3, system, data).
defines(system, nb_linkval, 2, system, data).
defines(system, nb_set_dict, 3, system, data).
defines(system, nb_setarg, 3, system, data).
defines(system, nb_setval, 2, system, data).
defines(system, nl, 0, iso, data).
defines(system, nl, 1, iso, data).
defines(system, non_terminal, 1, system, meta([:])).
defines(system, nonground, 2, system, data).
defines(system, nonvar, 1, iso, data).
defines(system, noprofile, 1, system, meta([:])).
defines(system, noprotocol, 0, system, data).
defines(system, normalize_space, 2, system, data).
defines(system, not, 1, system, meta([0])).
defines(system, not_exists, 1, system, meta([0])).
defines(system, notrace, 0, system, data).
defines(system, notrace, 1, system, meta([0])).
defines(system, nth_clause, 3, system, transparent).
defines(system, nth_integer_root_and_remainder, 4, system, data).
defines(system, number, 1, iso, data).
defines(system, number_chars, 2, iso, data).
defines(system, number_codes, 2, iso, data).
defines(system, number_string, 2, system, data).
defines(system, numbervars, 3, iso, data).
defines(system, numbervars, 4, system, data).
defines(system, on_signal, 3, system, meta([+, :, :])).
defines(system, once, 1, iso, meta([0])).
defines(system, op, 3, iso, meta([+, +, :])).
defines(system, open, 3, iso, data).
defines(system, open, 4, iso, data).
defines(system, open_null_stream, 1, system, data).
defines(system, open_resource, 2, system, meta([:, -])).
defines(system, open_resource, 3, system, meta([:, -, +])).
defines(system, open_shared_object, 2, system, data).
defines(system, open_shared_object, 3, system, data).
defines(system, open_string, 2, system, data).
defines(system, open_xterm, 5, system, data).
defines(system, peek_byte, 1, iso, data).
defines(system, peek_byte, 2, iso, data).
defines(system, peek_char, 1, iso, data).
defines(system, peek_char, 2, iso, data).
defines(system, peek_code, 1, iso, data).
defines(system, peek_code, 2, iso, data).
defines(system, peek_string, 3, system, data).
defines(system, phrase, 2, iso, meta([//, ?])).
defines(system, phrase, 3, iso, meta([//, ?, ?])).
defines(system, plus, 3, system, data).
defines(system, predicate_option_mode, 2, system, data).
defines(system, predicate_option_type, 2, system, data).
defines(system, predicate_property, 2, iso, meta([:, ?])).
defines(system, print, 1, system, data).
defines(system, print, 2, system, data).
defines(system, print_message, 2, system, data).
defines(system, print_message_lines, 3, system, data).
defines(system, print_toplevel_variables, 0, system, data).
defines(system, profiler, 2, system, data).
defines(system, prolog, 0, system, data).
defines(system, prolog_alert_signal, 2, system, data).
defines(system, prolog_choice_attribute, 3, system, data).
defines(system, prolog_current_choice, 1, system, data).
defines(system, prolog_current_frame, 1, system, data).
defines(system, prolog_cut_to, 1, system, data).
defines(system, prolog_debug, 1, system, data).
defines(system, prolog_frame_attribute, 3, system, meta([+, +, :])).
defines(system, prolog_interrupt, 0, system, data).
defines(system, prolog_listen, 2, system, meta([+, :])).
defines(system, prolog_listen, 3, system, meta([+, :, +])).
defines(system, prolog_load_context, 2, system, data).
defines(system, prolog_nodebug, 1, system, data).
defines(system, prolog_skip_frame, 1, system, data).
defines(system, prolog_skip_level, 2, system, data).
defines(system, prolog_stack_property, 2, system, data).
defines(system, prolog_to_os_filename, 2, system, data).
defines(system, prolog_unlisten, 2, system, meta([+, :])).
defines(system, prompt, 2, system, data).
defines(system, prompt1, 1, system, data).
defines(system, protocol, 1, system, data).
defines(system, protocola, 1, system, data).
defines(system, protocolling, 1, system, data).
defines(system, public, 1, system, meta([:])).
defines(system, put, 1, system, data).
defines(system, put, 2, system, data).
defines(system, put_attr, 3, system, data).
defines(system, put_attrs, 2, system, data).
defines(system, put_byte, 1, iso, data).
defines(system, put_byte, 2, iso, data).
defines(system, put_char, 1, iso, data).
defines(system, put_char, 2, iso, data).
defines(system, put_code, 1, iso, data).
defines(system, put_code, 2, iso, data).
defines(system, put_dict, 3, system, data).
defines(system, put_dict, 4, system, data).
defines(system, qcompile, 1, system, meta([:])).
defines(system, qcompile, 2, system, meta([:, +])).
defines(system, radial_restraint, 0, system, data).
defines(system, random_property, 1, system, data).
defines(system, rational, 1, system, data).
defines(system, rational, 3, system, data).
defines(system, read, 1, iso, data).
defines(system, read, 2, iso, data).
defines(system, read_clause, 3, system, data).
defines(system, read_link, 3, system, data).
defines(system, read_pending_chars, 3, system, data).
defines(system, read_pending_codes, 3, system, data).
defines(system, read_string, 3, system, data).
defines(system, read_string, 5, system, data).
defines(system, read_term, 2, iso, data).
defines(system, read_term, 3, iso, data).
defines(system, read_term_from_atom, 3, system, data).
defines(system, read_term_with_history, 2, system, data).
defines(system, recorda, 2, system, data).
defines(system, recorda, 3, system, data).
defines(system, recorded, 2, system, data).
defines(system, recorded, 3, system, data).
defines(system, recordz, 2, system, data).
defines(system, recordz, 3, system, data).
defines(system, redefine_system_predicate, 1, system, transparent).
defines(system, reexport, 1, system, meta([:])).
defines(system, reexport, 2, system, meta([:, +])).
defines(system, register_iri_scheme, 3, system, meta([+, 3, +])).
defines(system, reload_library_index, 0, system, data).
defines(system, rename_file, 2, system, data).
defines(system, repeat, 0, iso, data).
defines(system, require, 1, system, meta([:])).
defines(system, reset, 3, system, meta([0, ?, -])).
defines(system, reset_profiler, 0, system, data).
defines(system, residual_goals, 1, system, meta([2])).
defines(system, retract, 1, iso, meta([:])).
defines(system, retractall, 1, iso, meta([:])).
defines(system, rule, 2, system, meta([:, -])).
defines(system, rule, 3, system, meta([:, -, ?])).
defines(system, same_file, 2, system, data).
defines(system, same_term, 2, system, data).
defines(system, see, 1, system, data).
defines(system, seeing, 1, system, data).
defines(system, seek, 4, system, data).
defines(system, seen, 0, system, data).
defines(system, select_dict, 3, system, data).
defines(system, set_end_of_stream, 1, system, data).
defines(system, set_flag, 2, system, data).
defines(system, set_input, 1, iso, data).
defines(system, set_locale, 1, system, data).
defines(system, set_malloc, 1, system, data).
defines(system, set_module, 1, system, transparent).
defines(system, set_output, 1, iso, data).
defines(system, set_prolog_IO, 3, system, data).
defines(system, set_prolog_flag, 2, iso, data).
defines(system, set_prolog_gc_thread, 1, system, data).
defines(system, set_prolog_stack, 2, system, data).
defines(system, set_random, 1, system, data).
defines(system, set_stream, 2, system, data).
defines(system, set_stream_position, 2, iso, data).
defines(system, set_system_IO, 3, system, data).
defines(system, setarg, 3, system, data).
defines(system, setenv, 2, system, data).
defines(system, setlocale, 3, system, data).
defines(system, setof, 3, iso, meta([?, ^, -])).
defines(system, setup_call_catcher_cleanup, 4, system, meta([0, 0, ?, 0])).
defines(system, setup_call_cleanup, 3, system, meta([0, 0, 0])).
defines(system, shell, 1, system, data).
defines(system, shell, 2, system, data).
defines(system, shift, 1, system, data).
defines(system, shift_for_copy, 1, system, data).
defines(system, sig_atomic, 1, system, meta([0])).
defines(system, sig_block, 1, system, meta([:])).
defines(system, sig_pending, 1, system, transparent).
defines(system, sig_remove, 2, system, transparent).
defines(system, sig_unblock, 1, system, meta([:])).
defines(system, size_abstract_term, 3, system, data).
defines(system, size_file, 2, system, data).
defines(system, skip, 1, system, data).
defines(system, skip, 2, system, data).
defines(system, sleep, 1, system, data).
defines(system, snapshot, 1, system, meta([0])).
defines(system, sort, 2, iso, data).
defines(system, sort, 4, system, data).
defines(system, source_file, 1, system, data).
defines(system, source_file, 2, system, meta([:, ?])).
defines(system, source_file_property, 2, system, data).
defines(system, source_location, 2, system, data).
defines(system, split_string, 4, system, data).
defines(system, stamp_date_time, 3, system, data).
defines(system, start_abstract_tabling, 3, system, meta([+, +, 0])).
defines(system, start_moded_tabling, 5, system, meta([+, +, 0, +, ?])).
defines(system, start_subsumptive_tabling, 3, system, data).
defines(system, start_tabling, 3, system, meta([+, +, 0])).
defines(system, statistics, 2, system, data).
defines(system, stream_pair, 3, system, data).
defines(system, stream_position_data, 3, system, data).
defines(system, stream_property, 2, iso, data).
defines(system, string, 1, system, data).
defines(system, string_bytes, 3, system, data).
defines(system, string_chars, 2, system, data).
defines(system, string_code, 3, system, data).
defines(system, string_codes, 2, system, data).
defines(system, string_concat, 3, system, data).
defines(system, string_length, 2, system, data).
defines(system, string_lower, 2, system, data).
defines(system, string_upper, 2, system, data).
defines(system, strip_module, 3, system, transparent).
defines(system, style_check, 1, system, data).
defines(system, sub_atom, 5, iso, data).
defines(system, sub_atom_icasechk, 3, system, data).
defines(system, sub_string, 5, system, data).
defines(system, subsumes_term, 2, iso, data).
defines(system, succ, 2, system, data).
defines(system, system_mode, 1, autoload, data).
defines(system, system_module, 0, autoload, data).
defines(system, tab, 1, system, data).
defines(system, tab, 2, system, data).
defines(system, table, 1, system, meta([:])).
defines(system, tabled_call, 1, system, data).
defines(system, tell, 1, system, data).
defines(system, telling, 1, system, data).
defines(system, term_attvars, 2, system, data).
defines(system, term_expansion, 2, system, data).
defines(system, term_expansion, 4, system, data).
defines(system, term_hash, 2, system, data).
defines(system, term_hash, 4, system, data).
defines(system, term_singletons, 2, system, data).
defines(system, term_string, 2, system, data).
defines(system, term_string, 3, system, data).
defines(system, term_to_atom, 2, system, data).
defines(system, term_variables, 2, iso, data).
defines(system, term_variables, 3, system, data).
defines(system, text_to_string, 2, system, data).
defines(system, thread_affinity, 3, system, data).
defines(system, thread_alias, 1, system, data).
defines(system, thread_create, 2, system, meta([0, -])).
defines(system, thread_create, 3, iso, meta([0, ?, +])).
defines(system, thread_detach, 1, iso, data).
defines(system, thread_exit, 1, system, data).
defines(system, thread_get_message, 1, iso, data).
defines(system, thread_get_message, 2, iso, data).
defines(system, thread_get_message, 3, iso, data).
defines(system, thread_idle, 2, system, meta([0, +])).
defines(system, thread_initialization, 1, system, meta([0])).
defines(system, thread_join, 1, system, data).
defines(system, thread_join, 2, system, data).
defines(system, thread_local, 1, system, meta([:])).
defines(system, thread_peek_message, 1, iso, data).
defines(system, thread_peek_message, 2, iso, data).
defines(system, thread_property, 2, iso, data).
defines(system, thread_self, 1, iso, data).
defines(system, thread_send_message, 2, iso, data).
defines(system, thread_send_message, 3, system, data).
defines(system, thread_setconcurrency, 2, system, data).
defines(system, thread_signal, 2, iso, meta([+, 0])).
defines(system, thread_statistics, 3, system, data).
defines(system, thread_update, 2, system, meta([0, :])).
defines(system, thread_wait, 2, system, meta([0, :])).
defines(system, throw, 1, iso, data).
defines(system, time_file, 2, system, data).
defines(system, tmp_file, 2, system, data).
defines(system, tmp_file_stream, 3, system, data).
defines(system, tnot, 1, system, meta([0])).
defines(system, told, 0, system, data).
defines(system, trace, 0, system, data).
defines(system, tracing, 0, system, data).
defines(system, transaction, 1, system, meta([0])).
defines(system, transaction, 2, system, data).
defines(system, transaction, 3, system, meta([0, 0, +])).
defines(system, transaction_updates, 1, system, data).
defines(system, trie_delete, 3, system, data).
defines(system, trie_destroy, 1, system, data).
defines(system, trie_gen, 2, system, data).
defines(system, trie_gen, 3, system, data).
defines(system, trie_gen_compiled, 2, system, data).
defines(system, trie_gen_compiled, 3, system, data).
defines(system, trie_insert, 2, system, data).
defines(system, trie_insert, 3, system, data).
defines(system, trie_insert, 4, system, data).
defines(system, trie_lookup, 3, system, data).
defines(system, trie_new, 1, system, data).
defines(system, trie_property, 2, system, data).
defines(system, trie_term, 2, system, data).
defines(system, trie_update, 3, system, data).
defines(system, trim_heap, 0, system, data).
defines(system, trim_stacks, 0, system, data).
defines(system, true, 0, iso, data).
defines(system, tty_get_capability, 3, system, data).
defines(system, tty_goto, 2, system, data).
defines(system, tty_put, 2, system, data).
defines(system, tty_size, 2, system, data).
defines(system, ttyflush, 0, system, data).
defines(system, undefined, 0, system, data).
defines(system, undo, 1, system, meta([0])).
defines(system, unifiable, 3, system, data).
defines(system, unify_with_occurs_check, 2, iso, data).
defines(system, unload_file, 1, system, data).
defines(system, unlock_predicate, 1, autoload, meta([:])).
defines(system, unsetenv, 1, system, data).
defines(system, untable, 1, system, meta([:])).
defines(system, unwrap_predicate, 2, system, meta([:, ?])).
defines(system, upcase_atom, 2, system, data).
defines(system, use_foreign_library, 1, system, meta([:])).
defines(system, use_foreign_library, 2, system, meta([:, +])).
defines(system, use_module, 1, system, meta([:])).
defines(system, use_module, 2, system, meta([:, +])).
defines(system, var, 1, iso, data).
defines(system, var_number, 2, system, data).
defines(system, var_property, 2, system, data).
defines(system, variant_hash, 2, system, data).
defines(system, variant_sha1, 2, system, data).
defines(system, verbose_expansion, 1, system, data).
defines(system, version, 0, system, data).
defines(system, version, 1, system, data).
defines(system, visible, 1, system, data).
defines(system, volatile, 1, system, meta([:])).
defines(system, wait_for_input, 3, system, data).
defines(system, wildcard_match, 2, system, data).
defines(system, wildcard_match, 3, system, data).
defines(system, with_mutex, 2, iso, meta([+, 0])).
defines(system, with_output_to, 2, system, meta([+, 0])).
defines(system, with_tty_raw, 1, system, meta([0])).
defines(system, working_directory, 2, system, data).
defines(system, write, 1, iso, data).
defines(system, write, 2, iso, data).
defines(system, write_canonical, 1, iso, data).
defines(system, write_canonical, 2, iso, data).
defines(system, write_length, 3, system, data).
defines(system, write_term, 2, iso, transparent).
defines(system, write_term, 3, iso, transparent).
defines(system, writeln, 1, system, data).
defines(system, writeln, 2, system, data).
defines(system, writeq, 1, iso, data).
defines(system, writeq, 2, iso, data).
defines(system, zip_clone, 2, system, data).
defines(system, zip_close_, 2, system, data).
defines(system, zip_file_info_, 3, system, data).
defines(system, zip_lock, 1, system, data).
defines(system, zip_open_stream, 3, system, data).
defines(system, zip_unlock, 1, system, data).
defines(system, zipper_goto, 2, system, data).
defines(system, zipper_open_current, 3, system, data).
defines(system, zipper_open_new_file_in_zip, 4, system, data).
defines(table, close_table, 1, autoload, data).
defines(table, compare_strings, 4, autoload, data).
defines(table, free_table, 1, autoload, data).
defines(table, get_table_attribute, 3, autoload, data).
defines(table, in_table, 3, autoload, data).
defines(table, new_order_table, 2, autoload, data).
defines(table, new_table, 4, autoload, data).
defines(table, open_table, 1, autoload, data).
defines(table, order_table_mapping, 3, autoload, data).
defines(table, prefix_string, 3, autoload, data).
defines(table, prefix_string, 4, autoload, data).
defines(table, read_table_fields, 4, autoload, data).
defines(table, read_table_record, 4, autoload, data).
defines(table, read_table_record_data, 4, autoload, data).
defines(table, sub_string, 3, autoload, data).
defines(table, table_previous_record, 3, autoload, data).
defines(table, table_start_of_record, 4, autoload, data).
defines(table, table_version, 2, autoload, data).
defines(table, table_window, 3, autoload, data).
defines(table_util, sort_table, 2, autoload, data).
defines(table_util, verify_table_order, 1, autoload, data).
defines(tables, abolish_all_tables, 0, autoload, data).
defines(tables, abolish_module_tables, 1, autoload, data).
defines(tables, abolish_table_call, 1, autoload, meta([:])).
defines(tables, abolish_table_call, 2, autoload, meta([:, +])).
defines(tables, abolish_table_pred, 1, autoload, meta([:])).
defines(tables, abolish_table_subgoals, 2, autoload, meta([:, +])).
defines(tables, get_call, 3, autoload, meta([:, -, -])).
defines(tables, get_calls, 3, autoload, meta([:, -, -])).
defines(tables, get_residual, 2, autoload, meta([:, -])).
defines(tables, get_returns, 2, autoload, data).
defines(tables, get_returns, 3, autoload, data).
defines(tables, get_returns_and_dls, 3, autoload, meta([+, -, :])).
defines(tables, get_returns_and_tvs, 3, autoload, data).
defines(tables, get_returns_for_call, 2, autoload, meta([:, :])).
defines(tables, set_pil_off, 0, autoload, data).
defines(tables, set_pil_on, 0, autoload, data).
defines(tables, 't not', 1, autoload, meta([0])).
defines(tables, tfindall, 3, autoload, meta([+, 0, -])).
defines(term_to_json, term_to_json, 2, autoload, data).
defines(term_to_json, term_to_json, 3, autoload, data).
defines(terms, acyclic_term, 1, autoload, data).
defines(terms, cyclic_term, 1, autoload, data).
defines(terms, foldsubterms, 4, autoload, meta([3, +, +, -])).
defines(terms, foldsubterms, 5, autoload, meta([4, +, ?, +, -])).
defines(terms, mapargs, 3, autoload, meta([2, ?, ?])).
defines(terms, mapsubterms, 3, autoload, meta([2, ?, ?])).
defines(terms, mapsubterms_var, 3, autoload, meta([2, ?, ?])).
defines(terms, same_functor, 2, autoload, data).
defines(terms, same_functor, 3, autoload, data).
defines(terms, same_functor, 4, autoload, data).
defines(terms, subsumes, 2, autoload, data).
defines(terms, subsumes_chk, 2, autoload, data).
defines(terms, term_factorized, 3, autoload, data).
defines(terms, term_hash, 2, autoload, data).
defines(terms, term_hash, 4, autoload, data).
defines(terms, term_size, 2, autoload, data).
defines(terms, term_subsumer, 3, autoload, data).
defines(terms, term_variables, 2, autoload, data).
defines(terms, term_variables, 3, autoload, data).
defines(terms, variant, 2, autoload, data).
defines(test_cover, show_coverage, 1, autoload, meta([0])).
defines(test_cover, show_coverage, 2, autoload, meta([0, +])).
defines(test_wizard, make_test, 3, autoload, data).
defines(test_wizard, make_tests, 3, autoload, data).
defines(thread, call_in_thread, 2, autoload, meta([+, 0])).
defines(thread, concurrent, 3, autoload, meta([+, :, +])).
defines(thread, concurrent_and, 2, autoload, meta([0, 0])).
defines(thread, concurrent_and, 3, autoload, meta([0, 0, +])).
defines(thread, concurrent_forall, 2, autoload, meta([0, 0])).
defines(thread, concurrent_forall, 3, autoload, meta([0, 0, +])).
defines(thread, concurrent_maplist, 2, autoload, meta([1, +])).
defines(thread, concurrent_maplist, 3, autoload, meta([2, ?, ?])).
defines(thread, concurrent_maplist, 4, autoload, meta([3, ?, ?, ?])).
defines(thread, first_solution, 3, autoload, meta([-, :, +])).
defines(thread_pool, current_thread_pool, 1, autoload, data).
defines(thread_pool, thread_create_in_pool, 4, autoload, meta([+, 0, -, :])).
defines(thread_pool, thread_pool_create, 3, autoload, data).
defines(thread_pool, thread_pool_destroy, 1, autoload, data).
defines(thread_pool, thread_pool_property, 2, autoload, data).
defines(threadutil, attach_console, 0, autoload, data).
defines(threadutil, attach_console, 1, autoload, data).
defines(threadutil, interactor, 0, autoload, data).
defines(threadutil, interactor, 1, autoload, data).
defines(threadutil, join_threads, 0, autoload, data).
defines(threadutil, tbacktrace, 1, autoload, data).
defines(threadutil, tbacktrace, 2, autoload, data).
defines(threadutil, tdebug, 0, autoload, data).
defines(threadutil, tdebug, 1, autoload, data).
defines(threadutil, thread_has_console, 0, autoload, data).
defines(threadutil, thread_run_interactor, 0, autoload, data).
defines(threadutil, threads, 0, autoload, data).
defines(threadutil, tnodebug, 0, autoload, data).
defines(threadutil, tnodebug, 1, autoload, data).
defines(threadutil, tprofile, 1, autoload, data).
defines(threadutil, tspy, 1, autoload, transparent).
defines(threadutil, tspy, 2, autoload, transparent).
defines(time, alarm, 3, autoload, meta([+, 0, -])).
defines(time, alarm, 4, autoload, meta([+, 0, -, +])).
defines(time, alarm_at, 3, autoload, data).
defines(time, alarm_at, 4, autoload, meta([+, 0, -, +])).
defines(time, call_with_time_limit, 2, autoload, meta([+, 0])).
defines(time, current_alarm, 4, autoload, meta([?, :, ?, ?])).
defines(time, install_alarm, 1, autoload, data).
defines(time, install_alarm, 2, autoload, data).
defines(time, remove_alarm, 1, autoload, data).
defines(time, uninstall_alarm, 1, autoload, data).
defines('tipc/tipc', tipc_accept, 3, import, data).
defines('tipc/tipc', tipc_bind, 3, import, data).
defines('tipc/tipc', tipc_canonical_address, 2, import, data).
defines('tipc/tipc', tipc_close_socket, 1, import, data).
defines('tipc/tipc', tipc_connect, 2, import, data).
defines('tipc/tipc', tipc_get_name, 2, import, data).
defines('tipc/tipc', tipc_get_peer_name, 2, import, data).
defines('tipc/tipc', tipc_initialize, 0, import, data).
defines('tipc/tipc', tipc_listen, 2, import, data).
defines('tipc/tipc', tipc_open_socket, 3, import, data).
defines('tipc/tipc', tipc_receive, 4, import, data).
defines('tipc/tipc', tipc_send, 4, import, data).
defines('tipc/tipc', tipc_service_exists, 1, import, data).
defines('tipc/tipc', tipc_service_exists, 2, import, data).
defines('tipc/tipc', tipc_service_port_monitor, 2, import, meta([+, 1])).
defines('tipc/tipc', tipc_service_port_monitor, 3, import, meta([+, 1, +])).
defines('tipc/tipc', tipc_service_probe, 1, import, data).
defines('tipc/tipc', tipc_service_probe, 2, import, data).
defines('tipc/tipc', tipc_setopt, 2, import, data).
defines('tipc/tipc', tipc_socket, 2, import, data).
defines('tipc/tipc_broadcast', tipc_host_to_address, 2, import, data).
defines('tipc/tipc_broadcast', tipc_initialize, 0, import, data).
defines('tipc/tipc_linda', bagof_in_noblock, 3, import, data).
defines('tipc/tipc_linda', bagof_rd_noblock, 3, import, data).
defines('tipc/tipc_linda', close_client, 0, import, data).
defines('tipc/tipc_linda', in, 1, import, data).
defines('tipc/tipc_linda', in, 2, import, data).
defines('tipc/tipc_linda', in_noblock, 1, import, data).
defines('tipc/tipc_linda', linda, 0, import, data).
defines('tipc/tipc_linda', linda, 1, import, meta([0])).
defines('tipc/tipc_linda', linda_client, 1, import, data).
defines('tipc/tipc_linda', linda_eval, 1, import, meta([0])).
defines('tipc/tipc_linda', linda_eval, 2, import, meta([?, 0])).
defines('tipc/tipc_linda', linda_eval_detached, 1, import, meta([0])).
defines('tipc/tipc_linda', linda_eval_detached, 2, import, meta([?, 0])).
defines('tipc/tipc_linda', linda_timeout, 1, import, data).
defines('tipc/tipc_linda', linda_timeout, 2, import, data).
defines('tipc/tipc_linda', out, 1, import, data).
defines('tipc/tipc_linda', rd, 1, import, data).
defines('tipc/tipc_linda', rd, 2, import, data).
defines('tipc/tipc_linda', rd_noblock, 1, import, data).
defines('tipc/tipc_linda', tipc_initialize, 0, import, data).
defines('tipc/tipc_linda', tipc_linda_server, 0, import, data).
defines('tipc/tipc_linda', tuple, 1, import, meta([0])).
defines('tipc/tipc_linda', tuple, 2, import, meta([?, 0])).
defines('tipc/tipc_paxos', tipc_initialize, 0, import, data).
defines('tipc/tipc_paxos', tipc_paxos_get, 1, import, data).
defines('tipc/tipc_paxos', tipc_paxos_get, 2, import, data).
defines('tipc/tipc_paxos', tipc_paxos_on_change, 2, import, meta([?, 0])).
defines('tipc/tipc_paxos', tipc_paxos_set, 1, import, data).
defines('tipc/tipc_paxos', tipc_paxos_set, 2, import, data).
defines(tty, menu, 3, autoload, data).
defines(tty, tty_clear, 0, autoload, data).
defines(tty, tty_flash, 0, autoload, data).
defines(udp_broadcast, udp_broadcast_close, 1, autoload, data).
defines(udp_broadcast, udp_broadcast_initialize, 2, autoload, data).
defines(udp_broadcast, udp_peer, 2, autoload, data).
defines(udp_broadcast, udp_peer_add, 2, autoload, data).
defines(udp_broadcast, udp_peer_del, 2, autoload, data).
defines(ugraphs, add_edges, 3, autoload, data).
defines(ugraphs, add_vertices, 3, autoload, data).
defines(ugraphs, complement, 2, autoload, data).
defines(ugraphs, compose, 3, autoload, data).
defines(ugraphs, connect_ugraph, 3, autoload, data).
defines(ugraphs, del_edges, 3, autoload, data).
defines(ugraphs, del_vertices, 3, autoload, data).
defines(ugraphs, edges, 2, autoload, data).
defines(ugraphs, neighbors, 3, autoload, data).
defines(ugraphs, neighbours, 3, autoload, data).
defines(ugraphs, reachable, 3, autoload, data).
defines(ugraphs, top_sort, 2, autoload, data).
defines(ugraphs, top_sort, 3, autoload, data).
defines(ugraphs, transitive_closure, 2, autoload, data).
defines(ugraphs, transpose_ugraph, 2, autoload, data).
defines(ugraphs, ugraph_union, 3, autoload, data).
defines(ugraphs, vertices, 2, autoload, data).
defines(ugraphs, vertices_edges_to_ugraph, 3, autoload, data).
defines(uid, getegid, 1, autoload, data).
defines(uid, geteuid, 1, autoload, data).
defines(uid, getgid, 1, autoload, data).
defines(uid, getgroups, 1, autoload, data).
defines(uid, getuid, 1, autoload, data).
defines(uid, group_data, 3, autoload, data).
defines(uid, group_info, 2, autoload, data).
defines(uid, set_user_and_group, 1, autoload, data).
defines(uid, set_user_and_group, 2, autoload, data).
defines(uid, setegid, 1, autoload, data).
defines(uid, seteuid, 1, autoload, data).
defines(uid, setgid, 1, autoload, data).
defines(uid, setuid, 1, autoload, data).
defines(uid, user_data, 3, autoload, data).
defines(uid, user_info, 2, autoload, data).
defines(unicode, unicode_map, 3, autoload, data).
defines(unicode, unicode_nfc, 2, autoload, data).
defines(unicode, unicode_nfd, 2, autoload, data).
defines(unicode, unicode_nfkc, 2, autoload, data).
defines(unicode, unicode_nfkd, 2, autoload, data).
defines(unicode, unicode_property, 2, autoload, data).
defines('unicode/blocks', unicode_block, 3, import, data).
defines('unicode/unicode_data', unicode_property, 2, import, data).
defines(unix, detach_IO, 0, autoload, data).
defines(unix, detach_IO, 1, autoload, data).
defines(unix, dup, 2, autoload, data).
defines(unix, environ, 1, autoload, data).
defines(unix, exec, 1, autoload, data).
defines(unix, fork, 1, autoload, data).
defines(unix, fork_exec, 1, autoload, data).
defines(unix, kill, 2, autoload, data).
defines(unix, pipe, 2, autoload, data).
defines(unix, wait, 2, autoload, data).
defines(uri, iri_normalized, 2, autoload, data).
defines(uri, iri_normalized, 3, autoload, data).
defines(uri, uri_authority_components, 2, autoload, data).
defines(uri, uri_authority_data, 3, autoload, data).
defines(uri, uri_components, 2, autoload, data).
defines(uri, uri_data, 3, autoload, data).
defines(uri, uri_data, 4, autoload, data).
defines(uri, uri_encoded, 3, autoload, data).
defines(uri, uri_file_name, 2, autoload, data).
defines(uri, uri_iri, 2, autoload, data).
defines(uri, uri_is_global, 1, autoload, data).
defines(uri, uri_normalized, 2, autoload, data).
defines(uri, uri_normalized, 3, autoload, data).
defines(uri, uri_normalized_iri, 2, autoload, data).
defines(uri, uri_normalized_iri, 3, autoload, data).
defines(uri, uri_query_components, 2, autoload, data).
defines(uri, uri_resolve, 3, autoload, data).
defines(url, file_name_to_url, 2, autoload, data).
defines(url, global_url, 3, autoload, data).
defines(url, http_location, 2, autoload, data).
defines(url, is_absolute_url, 1, autoload, data).
defines(url, parse_url, 2, autoload, data).
defines(url, parse_url, 3, autoload, data).
defines(url, parse_url_search, 2, autoload, data).
defines(url, set_url_encoding, 2, autoload, data).
defines(url, url_iri, 2, autoload, data).
defines(url, www_form_encode, 2, autoload, data).
defines(utf8, utf8_codes, 3, autoload, data).
defines(uuid, uuid, 1, autoload, data).
defines(uuid, uuid, 2, autoload, data).
defines(uuid, uuid_property, 2, autoload, data).
defines(varnumbers, max_var_number, 3, autoload, data).
defines(varnumbers, numbervars, 1, autoload, data).
defines(varnumbers, varnumbers, 2, autoload, data).
defines(varnumbers, varnumbers, 3, autoload, data).
defines(varnumbers, varnumbers_names, 3, autoload, data).
defines(vm, clause_vm, 2, autoload, data).
defines(vm, vm_list, 1, autoload, meta([:])).
defines(vm, vmi_labels, 2, autoload, data).
defines(wfs, answer_residual, 2, autoload, meta([:, :])).
defines(wfs, call_delays, 2, autoload, meta([0, :])).
defines(wfs, call_residual_program, 2, autoload, meta([0, :])).
defines(wfs, delays_residual_program, 2, autoload, meta([:, :])).
defines(when, when, 2, autoload, meta([+, 0])).
defines(writef, swritef, 2, autoload, data).
defines(writef, swritef, 3, autoload, data).
defines(writef, writef, 1, autoload, data).
defines(writef, writef, 2, autoload, data).
defines(www_browser, expand_url_path, 2, autoload, data).
defines(www_browser, www_open_url, 1, autoload, data).
defines(xmldsig, xmld_signed_DOM, 3, autoload, data).
defines(xmldsig, xmld_verify_signature, 4, autoload, data).
defines(xmlenc, decrypt_xml, 4, autoload, meta([+, -, 3, +])).
defines(xmlenc, load_certificate_from_base64_string, 2, autoload, data).
defines(xpath, xpath, 3, autoload, data).
defines(xpath, xpath_chk, 3, autoload, data).
defines(xsdp_types, xsdp_convert, 3, autoload, data).
defines(xsdp_types, xsdp_numeric_uri, 2, autoload, data).
defines(xsdp_types, xsdp_subtype_of, 2, autoload, data).
defines(xsdp_types, xsdp_type, 1, autoload, data).
defines(xsdp_types, xsdp_uri_type, 2, autoload, data).
defines(yall, /, 2, autoload, meta([?, 0])).
defines(yall, /, 3, autoload, meta([?, 1, ?])).
defines(yall, /, 4, autoload, meta([?, 2, ?, ?])).
defines(yall, /, 5, autoload, meta([?, 3, ?, ?, ?])).
defines(yall, /, 6, autoload, meta([?, 4, ?, ?, ?, ?])).
defines(yall, /, 7, autoload, meta([?, 5, ?, ?, ?, ?, ?])).
defines(yall, /, 8, autoload, meta([?, 6, ?, ?, ?, ?, ?, ?])).
defines(yall, /, 9, autoload, meta([?, 7, ?, ?, ?, ?, ?, ?, ?])).
defines(yall, >>, 2, autoload, meta([?, 0])).
defines(yall, >>, 3, autoload, meta([?, :, ?])).
defines(yall, >>, 4, autoload, meta([?, :, ?, ?])).
defines(yall, >>, 5, autoload, meta([?, :, ?, ?, ?])).
defines(yall, >>, 6, autoload, meta([?, :, ?, ?, ?, ?])).
defines(yall, >>, 7, autoload, meta([?, :, ?, ?, ?, ?, ?])).
defines(yall, >>, 8, autoload, meta([?, :, ?, ?, ?, ?, ?, ?])).
defines(yall, >>, 9, autoload, meta([?, :, ?, ?, ?, ?, ?, ?, ?])).
defines(yall, is_lambda, 1, autoload, data).
defines(yall, lambda_calls, 2, autoload, data).
defines(yall, lambda_calls, 3, autoload, data).
defines(yaml, yaml_read, 2, autoload, data).
defines(yaml, yaml_write, 2, autoload, data).
defines(yaml, yaml_write, 3, autoload, data).
defines(zip, with_zipper, 2, autoload, meta([+, 0])).
defines(zip, zip_close, 1, autoload, data).
defines(zip, zip_close, 2, autoload, data).
defines(zip, zip_open, 4, autoload, data).
defines(zip, zipper_file_info, 3, autoload, data).
defines(zip, zipper_goto, 2, autoload, data).
defines(zip, zipper_members, 2, autoload, data).
defines(zip, zipper_open_current, 3, autoload, data).
defines(zip, zipper_open_new_file_in_zip, 4, autoload, data).
defines(zlib, gzopen, 3, autoload, data).
defines(zlib, gzopen, 4, autoload, data).
defines(zlib, zopen, 3, autoload, data).
