% Package dependencies closed by a rule with two recursive calls, over data with a cycle; every call of needs/2 loops.
% RUN: %compare --passes=loopcheck
% RUN: %compare --passes=loopcheck,freeze
% RUN: %compare --passes=freeze,loopcheck
%! set: needs(editor,X) ==> [needs(editor,lexer),needs(editor,parser),needs(editor,runtime)]
%! set: needs(X,X) ==> [needs(lexer,lexer),needs(parser,parser)]
%! set: needs(runtime,X) ==> []
%! gives: imports(lexer,X) ==> [imports(lexer,parser),imports(lexer,runtime)]
imports(editor, parser).
imports(parser, lexer).
imports(lexer, parser).
imports(lexer, runtime).

needs(User, Used) :-
    imports(User, Used).
needs(User, Used) :-
    needs(User, Between),
    needs(Between, Used).
