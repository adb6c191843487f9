% Errors from must_be/2, cleanup, and forall/2 that binds nothing.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: area(rect(2, 3), A)
%! alike: area(rect(2, -3), A)
%! alike: area(blob, A)
%! alike: areas([rect(1, 1), rect(a, 1), blob], As)
%! alike: logged([rect(1, 1), blob])
%! alike: all_square([rect(X, Y)])
area(rect(W, H), A) :- !, maplist(must_be(positive_integer), [W, H]), A is W*H.
area(Shape, _) :- domain_error(shape, Shape).

areas(Shapes, As) :- convlist([S, A]>>catch(area(S, A), error(type_error(_, _), _), fail), Shapes, As).
logged(Shapes) :- setup_call_cleanup(writeln(begin), once(maplist(area, Shapes, _)), writeln(done)).
all_square(Shapes) :- forall(member(rect(W, H), Shapes), W = H), ignore(Shapes = []).
