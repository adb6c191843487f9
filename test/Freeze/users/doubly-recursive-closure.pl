% Package dependencies closed by a rule with two recursive calls, over data
% with a cycle; every call of needs/2 loops.
% RUN: %compare
%! distinct: needs(editor,X) ==> [needs(editor,lexer),needs(editor,parser),needs(editor,runtime)]
%! distinct: needs(X,X) ==> [needs(lexer,lexer),needs(parser,parser)]
%! distinct: needs(runtime,X) ==> []
%! distinct: imports(lexer,X) ==> [imports(lexer,parser),imports(lexer,runtime)]
imports(editor, parser).
imports(parser, lexer).
imports(lexer, parser).
imports(lexer, runtime).

needs(User, Used) :-
    imports(User, Used).
needs(User, Used) :-
    needs(User, Between),
    needs(Between, Used).
