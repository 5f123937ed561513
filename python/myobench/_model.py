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
    """A classifier or regressor of your own. It need not inherit from this class."""

    def fit(self, windows: NDArray[np.float64], labels: NDArray[Any], /) -> object:
        """Learns from an array of windows by channels by samples, with a label for each window.

        Where there are targets, it gets their values instead: a number for each window, or with several targets a row.
        """

    def predict(self, windows: NDArray[np.float64], /) -> Any:
        """Returns for each window a label, None for "unsure", or the values. It must judge each window by itself."""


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
            return {"answers": self._answers(self._predict(request), request["windows"])}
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
        truth = self._values(trials) if "targets" in self._setup else for_each_window("label")
        model.fit(_joined(windows), truth, **origins)
        return model

    def _values(self, trials: list[dict[str, Any]]) -> Samples:
        """The targets at the last sample of each window. A single one makes a vector, as scikit-learn likes."""
        count = len(self._setup["targets"])
        ends = slice(self._setup["windowSamples"] - 1, None, self._setup["stepSamples"])
        values = np.concatenate([_decoded(trial["values"], count)[ends] for trial in trials])
        return values[:, 0] if count == 1 else values

    def _predict(self, request: dict[str, Any]) -> Any:
        count, length = request["windows"], self._setup["windowSamples"]
        signal = np.concatenate([self._last_window, self._samples(request)])
        self._last_window = signal[-length:].copy()
        windows = self._windows(signal[-(length + (count - 1) * self._setup["stepSamples"]) :])

        return self._copies.fitted[self._setup["model"]].predict(_joined([windows]))

    def _answers(self, predicted: Any, count: int) -> list[dict[str, Any]]:
        if "targets" in self._setup:
            return [{"values": row} for row in _finite(predicted, count, self._setup["targets"]).tolist()]
        labels = np.asarray(predicted, dtype=object)
        if labels.shape != (count,):
            raise ValueError(
                f"predict returned the shape {labels.shape} for {count} windows; expected a label for each"
            )
        return [{"label": None if label is None else str(label)} for label in labels]

    def _samples(self, request: dict[str, Any]) -> Samples:
        return _decoded(request["samples"], self._setup["channels"])

    def _windows(self, samples: Samples) -> Samples:
        return sliding_window_view(samples, self._setup["windowSamples"], axis=0)[:: self._setup["stepSamples"]]


def _decoded(text: str, columns: int) -> Samples:
    return np.frombuffer(base64.b64decode(text), "<f8").reshape(-1, columns)


def _finite(predicted: Any, count: int, targets: list[str]) -> Samples:
    """A regressor's answer, as windows by targets."""
    values = np.asarray(predicted)
    shapes = [(count, len(targets)), *([(count,)] if len(targets) == 1 else [])]
    if values.shape not in shapes or values.dtype.kind not in "fiu" or not np.isfinite(values).all():
        raise ValueError(
            f"predict returned {values.dtype} of the shape {values.shape}; expected finite numbers of the shape "
            f"{shapes[-1]}, for the targets {', '.join(targets)}"
        )
    return values.astype(np.float64).reshape(count, -1)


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
