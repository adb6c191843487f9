% A built-in of which nothing is claimed still exists.
% RUN: clpc --prove %s | FileCheck %s
% CHECK: {{^(MAYBE|NO)$}}
%query: poll.
poll :- sleep(0.01), poll.
