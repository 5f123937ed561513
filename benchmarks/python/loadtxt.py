"""The NumPy baseline for reading text: python3 loadtxt.py FILE ROUNDS

It prints the median seconds of the rounds.
"""

import statistics
import sys
import timeit

import numpy as np

seconds = timeit.repeat(lambda: np.loadtxt(sys.argv[1], delimiter=","), number=1, repeat=int(sys.argv[2]))
print(statistics.median(seconds))
