name(clpc).
title('Load a file through the clpc compiler').
version('0.1.0').
