import numpy as np
import pytest

RATE_HZ = 200
CYCLE = ("rest", "left", "rest", "right")


@pytest.fixture(scope="session", autouse=True)
def quick_start():
    """These commands are too short to gain from the JVM's second compiler."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("JAVA_OPTS", "-XX:TieredStopAtLevel=1")
        yield


@pytest.fixture(scope="session")
def signals():
    """For two people, 24 trials of 3 s. Noise grows on one channel for left, and on another for right."""
    random = np.random.default_rng(1)
    levels = np.repeat(
        [[80 if label == side else 10 for side in ("left", "right", "-")] for label in CYCLE * 6], 600, 0
    )
    return {
        "ann": levels * random.normal(size=levels.shape),
        "=bob": levels[:, ::-1] * random.normal(size=levels.shape),
    }


@pytest.fixture(scope="session")
def manifest(signals, tmp_path_factory):
    """The first 8 trials of each person train, and the other 16 test."""
    folder = tmp_path_factory.mktemp("my data")
    lines = ["file,label,subject,day,role,rate_hz,start_s,end_s"]
    for number, (subject, samples) in enumerate(signals.items()):
        np.save(folder / f"{number}.npy", samples)
        for trial, label in enumerate(CYCLE * 6):
            role = "train" if trial < 8 else "test"
            lines.append(f"{number}.npy,{label},{subject},mon,{role},{RATE_HZ},{3 * trial},{3 * trial + 3}")
    (folder / "manifest.csv").write_text("\n".join(lines))
    return folder / "manifest.csv"
