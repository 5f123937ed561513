"""Regressors, with the real program."""

import numpy as np
import pytest
from sklearn.linear_model import LinearRegression
from sklearn.metrics import r2_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import FunctionTransformer

import myobench


def manifest(folder, targets):
    """The last two columns are functions of the first two at the same sample."""
    signal = np.random.default_rng(1).normal(size=(4000, 2))
    np.save(folder / "a.npy", np.hstack([signal, 3 * signal[:, :1] + 1, -signal[:, 1:]]))
    rows = [f"a.npy,{role},200,{start},{start + 10},1-2,{targets}" for role, start in (("train", 0), ("test", 10))]
    (folder / "manifest.csv").write_text("\n".join(["file,role,rate_hz,start_s,end_s,channels,targets", *rows]))
    return folder / "manifest.csv"


def linear(pick):
    return make_pipeline(FunctionTransformer(pick), LinearRegression())


def test_the_targets_are_those_at_the_last_sample_of_each_window(tmp_path):
    result = myobench.evaluate(manifest(tmp_path, "3-4"), linear(lambda windows: windows[:, :, -1]))

    assert result.value("targetR2") == pytest.approx(1)
    assert set(result.predictions["target"]) == {"3", "4"}


def test_a_single_target_scores_as_in_scikit_learn(tmp_path):
    result = myobench.evaluate(manifest(tmp_path, "3"), linear(lambda windows: windows[:, 0, -3:].sum(1)[:, None]))

    expected = r2_score(result.predictions["truth"], result.predictions["prediction"])
    assert 0.2 < expected < 0.5  # one of three independent samples
    assert result.value("targetR2") == pytest.approx(expected)


def test_a_prediction_that_is_no_number_is_refused(tmp_path):
    class Broken:
        def fit(self, windows, values):
            assert values.shape == (len(windows),)

        def predict(self, windows):
            return np.full(len(windows), np.nan)

    with pytest.raises(ValueError, match="expected finite numbers"):
        myobench.evaluate(manifest(tmp_path, "3"), Broken())


def test_a_tracking_task_keeps_its_targets_apart_from_its_samples():
    small = {"subjects": 1, "body.conductor": "simple", "task": {"targets": ["grip"], "repetitions": 1}}

    recording = myobench.simulate("wrist", settings=small, truth="segments")[0]

    assert recording.samples.shape[1] == 8
    (truth,) = recording.truth["tracking"]["targets"]
    every_step = recording.targets["grip"][::10]
    np.testing.assert_allclose(every_step, truth["achieved"][: len(every_step)], atol=1e-4)
