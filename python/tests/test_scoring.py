"""run and evaluate, with the real program."""

import warnings

import numpy as np
import pandas as pd
import pytest

import myobench

SMALL = {
    "subjects": np.int64(1),
    "task": {"labels": ["wrist-flexion", "wrist-extension"], "repetitions": 2, "holdS": 1, "restS": 1},
    "body.conductor": "simple",
    "electrodes.channels": 4,
}


class Nearest:
    """Picks the label with the nearest mean pattern of levels."""

    def fit(self, windows, labels):
        self.labels = np.unique(labels)
        self.means = np.array([np.log(windows[labels == label].std(2)).mean(0) for label in self.labels])

    def predict(self, windows):
        return self.labels[np.linalg.norm(np.log(windows.std(2))[:, None] - self.means, axis=2).argmin(1)]


@pytest.fixture(scope="module")
def watched(manifest):
    """One evaluation, with all that its model was given and all that it warned of."""
    fits = []

    class Watched(Nearest):
        def fit(self, windows, labels, subjects, days, repetitions):
            warnings.warn("it did not converge", RuntimeWarning, stacklevel=1)
            super().fit(windows, labels)
            self.seen = dict(windows=windows, labels=labels, subjects=subjects, days=days, repetitions=repetitions)
            self.batches = []
            fits.append(self)

        def predict(self, windows):
            self.batches.append(windows.copy())
            labels = super().predict(windows)
            windows[:] = 0
            return [None if label == "right" else label for label in labels]

    model = Watched()
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = myobench.evaluate(manifest, recognizer=model)
    return dict(model=model, fits={fit.seen["subjects"][0]: fit for fit in fits}, result=result, warnings=caught)


def windows_of(samples):
    return np.array([samples[start : start + 50].T for start in range(0, len(samples) - 49, 10)])


def test_each_subject_fits_a_copy_on_the_windows_of_their_training_trials(watched, signals):
    assert vars(watched["model"]) == {}
    for subject, samples in signals.items():
        seen = watched["fits"][subject].seen
        assert np.array_equal(seen["windows"], np.concatenate([windows_of(t) for t in np.split(samples[:4800], 8)]))
        assert seen["labels"].tolist() == np.repeat(["rest", "left", "rest", "right"] * 2, 56).tolist()
        assert seen["repetitions"].tolist() == np.repeat(list("11213242"), 56).tolist()
        assert set(seen["subjects"]) == {subject}
        assert set(seen["days"]) == {"mon"}


def test_predict_gets_every_window_of_the_test_once_and_in_batches(watched, signals):
    for subject, samples in signals.items():
        batches = watched["fits"][subject].batches
        assert np.array_equal(np.concatenate(batches), windows_of(samples[4800:]))
        assert 1 < len(batches) < 5


def test_the_predictions_are_the_models_own(watched, signals):
    table = pd.DataFrame(watched["result"].predictions)
    for subject, samples in signals.items():
        own = table[table.subject == subject]
        expected = Nearest.predict(watched["fits"][subject], windows_of(samples[4800:]))
        assert own.prediction.tolist() == ["(none)" if label == "right" else label for label in expected]
        assert np.allclose(own.start_s, 24 + 0.05 * np.arange(956))
        assert np.allclose(own.end_s - own.start_s, 0.25)
        assert (own.label != "").sum() == 16 * 56


def test_a_model_that_is_unsure_of_one_trial_in_four_scores_three_quarters(watched):
    result = watched["result"]
    assert result.value("windowAccuracy") == pytest.approx(0.75)
    observed = pd.DataFrame(result.observations).query("measurement == 'windowAccuracy' and subject == '=bob'")
    assert dict(zip(observed.condition, observed.value)) == {
        "": 0.75,
        "label=left": 1,
        "label=rest": 1,
        "label=right": 0,
    }
    measured = pd.DataFrame(result.measurements).set_index("measurement").loc["windowAccuracy"]
    assert measured.low < 0.75 < measured.high


def test_a_models_warnings_reach_the_caller(watched):
    assert [(each.category, str(each.message)) for each in watched["warnings"]] == [
        (RuntimeWarning, "it did not converge")
    ] * 2


def test_a_misspelt_measurement_is_named(watched):
    with pytest.raises(KeyError, match="did you mean windowAccuracy"):
        watched["result"].value("windowAcuracy")


def test_an_expectation_that_fails_is_a_result_and_the_report_can_be_kept(tmp_path):
    class AlwaysRest(Nearest):
        def predict(self, windows):
            return ["rest"] * len(windows)

    result = myobench.run("armband", AlwaysRest(), settings=SMALL, out=tmp_path)

    assert not result.passed
    assert result.value("missedCommandShare") == 1
    assert np.isnan(result.value("latencyMs"))
    assert result.value("balancedWindowAccuracy") == pytest.approx(1 / 3)
    assert set(result.predictions.prediction) == {"rest"}
    assert any('Always answering "rest"' in note for note in result.notes)
    assert (tmp_path / "index.html").exists()


def test_a_built_in_goes_by_its_name_and_a_subject_left_out_is_a_warning(manifest):
    partial = manifest.with_name("partial.csv")
    partial.write_text(manifest.read_text().replace("=bob,mon,test", "=bob,mon,train"))

    with pytest.warns(UserWarning, match="=bob is left out"):
        result = myobench.evaluate(partial, "lda", labels="left,right", settings={"system.stepMs": 250})

    scored = result.predictions[result.predictions.label != ""]
    assert result.passed
    assert len(scored) == 8 * 12
    assert np.array_equal(scored.label, scored.prediction)


def test_bad_input_raises_the_programs_message():
    with pytest.raises(myobench.Error, match="^--set noise.snr=3: .*snrDb") as caught:
        myobench.run("armband", settings={"noise.snr": 3})
    assert caught.value.exit_code == 2


@pytest.mark.parametrize(
    ("answer", "error", "message"),
    [
        (lambda count: ["up"] * count, myobench.Error, "one of the labels rest, left, right.*up"),
        (lambda count: np.zeros((count, 3)), ValueError, r"shape \(\d+, 3\)"),
    ],
)
def test_a_nonsense_prediction_is_refused(manifest, answer, error, message):
    class Nonsense(Nearest):
        def predict(self, windows):
            return answer(len(windows))

    with pytest.raises(error, match=message):
        myobench.evaluate(manifest, Nonsense())


@pytest.mark.parametrize("recognizer", [Nearest, object()])
def test_what_is_no_model_is_refused(recognizer):
    with pytest.raises(TypeError, match="expected"):
        myobench.run("armband", recognizer)


def test_a_missing_program_says_how_to_name_it(monkeypatch, tmp_path):
    monkeypatch.delenv("MYOBENCH", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(myobench.Error, match="not on the PATH; set MYOBENCH"):
        myobench.run("armband")
