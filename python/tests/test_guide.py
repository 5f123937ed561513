"""The Python in the guide for algorithm developers prints what the guide shows."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

GUIDE = Path(__file__).parents[2] / "docs" / "guide-algorithms.md"
NUMBER = re.compile(r"[-+]?\d+\.\d+")


def test_the_example_prints_its_output(tmp_path):
    recordings = Path(os.environ.get("MYOBENCH_DATA", ""), "shift").absolute()
    if not recordings.is_dir():
        pytest.skip("MYOBENCH_DATA does not name the folder of real recordings")
    (tmp_path / "ciil").symlink_to(recordings)
    (described,) = re.findall(r"```yaml\n(.*?)```", GUIDE.read_text(), re.DOTALL)
    (tmp_path / "ciil.data.yaml").write_text(described)
    ((code, shown),) = re.findall(r"```python\n(.*?)```\s*```text\n(.*?)```", GUIDE.read_text(), re.DOTALL)

    printed = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True)

    assert NUMBER.sub("#", printed).split() == NUMBER.sub("#", shown).split()
    # Versions of scikit-learn may differ over a few windows.
    expected = pytest.approx([float(each) for each in NUMBER.findall(shown)], abs=0.01)
    assert [float(each) for each in NUMBER.findall(printed)] == expected, printed
