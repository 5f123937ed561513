"""Prints the median seconds that myobench.run takes on armband, with "lda" or with a scikit-learn "pipeline"."""

import os
import statistics
import sys
import timeit

import numpy as np
from numpy.typing import NDArray
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import FunctionTransformer

import myobench


def features(windows: NDArray[np.float64]) -> NDArray[np.float64]:
    logarithms: NDArray[np.float64] = np.log(np.hstack([windows.std(axis=2), np.abs(np.diff(windows)).mean(axis=2)]))
    return logarithms


os.environ["MYOBENCH"] = "./myobench"
pipeline = make_pipeline(FunctionTransformer(features), LinearDiscriminantAnalysis())
recognizer = pipeline if sys.argv[1] == "pipeline" else sys.argv[1]
print(statistics.median(timeit.repeat(lambda: myobench.run("armband", recognizer), number=1, repeat=3)))
