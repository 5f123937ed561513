"""Simulate EMG, and score your own models with the myobench test rig.

The program is found through the environment variable MYOBENCH, else on the PATH. The names below are all that later
versions keep.
"""

from ._model import Model
from ._program import Error
from ._result import Result
from ._scoring import evaluate, run
from ._simulation import Recording, fit, simulate

__all__ = ["Error", "Model", "Recording", "Result", "evaluate", "fit", "run", "simulate"]
