% The mean, the variance and the outliers of a series of readings.
sample(Readings) :- findall(R, ( between(1, 2000, I), R is I*I mod 97 ), Readings).

run(Readings, summary(Mean, Variance, Outliers, Totals)) :-
    mean(Readings, Mean),
    maplist(squared_distance(Mean), Readings, Squares),
    mean(Squares, Variance),
    Limit is 1.5*sqrt(Variance),
    include(further_than(Limit, Mean), Readings, Outliers),
    scanl([X, Sum0, Sum]>>(Sum is Sum0+X), Readings, 0, Totals).

mean(Numbers, Mean) :-
    foldl([X, Sum0, Sum]>>(Sum is Sum0+X), Numbers, 0, Total),
    length(Numbers, Count),
    Mean is Total/Count.

squared_distance(Mean, X, Square) :- Square is (X-Mean)*(X-Mean).

further_than(Limit, Mean, X) :- abs(X-Mean) > Limit.
