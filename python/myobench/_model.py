"""A user's model behind the plug-in protocol: samples become windows, and predictions become answers."""

from __future__ import annotations

import base64
import copy
import inspect
import warnings
from typing import Any, Protocol

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

Samples = NDArray[np.float64]

# The parameters that a model's fit may have, and the key of a trial that each is filled from.
_ORIGINS = {"subjects": "subject", "days": "day", "repetitions": "repetition"}


class Model(Protocol):
    """A classifier of your own. It need not inherit from this class."""

    def fit(self, windows: NDArray[np.float64], labels: NDArray[np.str_], /) -> object:
        """Learns from an array of windows by channels by samples, with a label for each window."""

    def predict(self, windows: NDArray[np.float64], /) -> Any:
        """Returns a label for each window, or None for "unsure". It must judge each window by itself."""


class Copies:
    """The fitted copies of a model. The program knows each by its place in the list."""

    def __init__(self, model: Model) -> None:
        if isinstance(model, type):
            raise TypeError(f"recognizer is the class {model.__name__}; expected an object, as {model.__name__}()")
        if not all(callable(getattr(model, method, None)) for method in ("fit", "predict")):
            raise TypeError(f"recognizer is {model!r}; expected a built-in's name, or an object with fit and predict")
        self.original = model
        self.fitted: list[Model] = []


class Conversation:
    """Answers the requests of one running plug-in, which trains or predicts for one subject after another."""

    def __init__(self, copies: Copies) -> None:
        self._copies = copies
        self._setup: dict[str, Any] = {}
        self._trials: list[dict[str, Any]] = []
        self._last_window: Samples = np.empty((0, 0))

    def __call__(self, request: dict[str, Any]) -> dict[str, Any]:
        kind = request["type"]
        if kind in ("train", "start"):
            self._setup = request
            self._last_window = np.empty((0, request["channels"]))
        elif kind == "trial":
            self._trials.append({**request, "samples": self._samples(request)})
        elif kind == "fit":
            self._copies.fitted.append(self._fit())
            return {"model": len(self._copies.fitted) - 1}
        elif kind == "batch":
            return {"answers": [{"label": label} for label in self._predict(request)]}
        return {}

    def _fit(self) -> Model:
        trials, self._trials = self._trials, []
        if not trials:
            warnings.warn("No row is marked train, so fit is not called. Give roles or a protocol.", stacklevel=1)
            return self._copies.original
        trials = [trial for trial in trials if len(trial["samples"]) >= self._setup["windowSamples"]]
        windows = [self._windows(trial["samples"]) for trial in trials]

        def for_each_window(key: str) -> NDArray[np.str_]:
            return np.repeat([trial[key] for trial in trials], [len(each) for each in windows])

        model = copy.deepcopy(self._copies.original)
        origins = {name: for_each_window(_ORIGINS[name]) for name in _parameters(model) if name in _ORIGINS}
        model.fit(_joined(windows), for_each_window("label"), **origins)
        return model

    def _predict(self, request: dict[str, Any]) -> list[str | None]:
        count, length = request["windows"], self._setup["windowSamples"]
        signal = np.concatenate([self._last_window, self._samples(request)])
        self._last_window = signal[-length:].copy()
        windows = self._windows(signal[-(length + (count - 1) * self._setup["stepSamples"]) :])

        model = self._copies.fitted[self._setup["model"]]
        labels = np.asarray(model.predict(_joined([windows])), dtype=object)
        if labels.shape != (count,):
            raise ValueError(
                f"predict returned the shape {labels.shape} for {count} windows; expected a label for each"
            )
        return [None if label is None else str(label) for label in labels]

    def _samples(self, request: dict[str, Any]) -> Samples:
        return np.frombuffer(base64.b64decode(request["samples"]), "<f8").reshape(-1, self._setup["channels"])

    def _windows(self, samples: Samples) -> Samples:
        return sliding_window_view(samples, self._setup["windowSamples"], axis=0)[:: self._setup["stepSamples"]]


def _joined(windows: list[Samples]) -> Samples:
    """A contiguous copy, which a model may change."""
    joined: Samples = np.empty((sum(len(each) for each in windows), *windows[0].shape[1:]))
    np.concatenate(windows, out=joined)
    return joined


def _parameters(model: Model) -> list[str]:
    """The names of those of fit, after the windows and labels."""
    try:
        return list(inspect.signature(model.fit).parameters)[2:]
    except ValueError:  # A compiled method may have no signature.
        return []
