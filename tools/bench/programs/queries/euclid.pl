%query: gcd(i,i,o).
gcd(X, X, X).
gcd(X, Y, D) :- X > Y, Y > 0, Z is X-Y, gcd(Z, Y, D).
gcd(X, Y, D) :- Y > X, X > 0, Z is Y-X, gcd(X, Z, D).
