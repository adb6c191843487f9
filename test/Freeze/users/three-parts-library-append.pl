% A train made of three sections with two calls of the library's append/3;
% splitting a known train loops after the answers.
% RUN: %compare
%! gives: train(A,B,C,[x,y]) ==> [train([],[],[x,y],[x,y]),train([],[x],[y],[x,y]),train([],[x,y],[],[x,y]),train([x],[],[y],[x,y]),train([x],[y],[],[x,y]),train([x,y],[],[],[x,y])]
%! gives: ahead_of_diner([mail,diner,coach],X) ==> [ahead_of_diner([mail,diner,coach],[mail])]
%! gives: ahead_of_diner([mail,coach],X) ==> []
%! gives: train([x],[y],[z],X) ==> [train([x],[y],[z],[x,y,z])]
train(Front, Middle, Rear, Cars) :-
    append(Front, Middle, Leading),
    append(Leading, Rear, Cars).

ahead_of_diner(Cars, Front) :-
    train(Front, [diner], _, Cars),
    !.
