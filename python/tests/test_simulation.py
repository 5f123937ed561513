"""simulate, with the real program."""

import numpy as np
import pandas as pd
import pytest

import myobench


def test_the_signal_is_its_units_and_its_noise():
    settings = {"task.durationS": 1, "body.conductor": "simple", "noise.snrDb": 10}
    (recording,) = myobench.simulate("array", settings=settings, clean=True)

    assert (recording.subject, recording.day, recording.role, recording.rate_hz) == ("1", "1", "test", 4096)
    assert recording.samples.shape == (4096, 8)
    assert pd.DataFrame(recording.segments)[["start_s", "end_s"]].to_numpy().tolist() == [[0, 1]]
    noise = recording.samples - recording.clean
    assert 10 * np.log10(recording.clean.var() / noise.var()) == pytest.approx(10, abs=1.5)

    truth = recording.truth
    muaps = truth["muaps"]
    rebuilt = np.zeros((3 * 4096, 8))
    for unit, muap in zip(truth["units"], muaps):
        for start in np.rint((1 + unit["firingsS"] + truth["waveshapeStartS"]) * 4096).astype(int):
            rebuilt[start : start + len(muap)] += muap
    assert np.corrcoef(rebuilt[4096:8192].ravel(), recording.clean.ravel())[0, 1] > 0.95


def test_gestures_come_for_training_and_for_testing():
    task = {"labels": ["wrist-flexion", "wrist-extension"], "repetitions": 1, "holdS": 1}
    settings = {"subjects": 1, "task": task, "body.conductor": "simple"}
    recordings = myobench.simulate("armband", settings=settings, truth="segments")

    assert [each.role for each in recordings] == ["train", "test"]
    for each in recordings:
        assert set(each.segments.label) == {"rest", *task["labels"]}
        assert each.segments[-1].end_s == pytest.approx(len(each.samples) / each.rate_hz, abs=0.002)
        assert each.clean is None
        assert not each.truth.get("units")
