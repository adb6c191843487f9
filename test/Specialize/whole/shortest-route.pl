% Search with an agenda, sorting by a closure.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: route(a, d, Cost, Path)
%! alike: route(d, a, Cost, Path)
%! alike: route(a, Where, Cost, Path)
%! alike: aggregate_all(max(C, From-To), road(From, To, C), Longest)
%! alike: setof(To-C, road(From, To, C), Out)
road(a, b, 2). road(a, c, 5). road(b, c, 1). road(c, d, 2.5). road(b, a, 2). road(b, d, 7).

route(From, To, Cost, Path) :- search([0-[From]], To, [], Cost-Back), reverse(Back, Path).

search([Cost-[To|Back]|_], To, _, Cost-[To|Back]) :- !.
search([Cost-[At|Back]|Agenda], To, Seen, Best) :-
    findall(Sum-[Next, At|Back], ( road(At, Next, C), \+ ord_memberchk(Next, Seen), Sum is Cost+C ), New),
    append(Agenda, New, All),
    predsort([O, A-P, B-Q]>>compare(O, A-P, B-Q), All, Sorted),
    ord_add_element(Seen, At, Wider),
    search(Sorted, To, Wider, Best).
