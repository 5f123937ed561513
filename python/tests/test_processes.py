"""However a call ends, it leaves no process behind."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import myobench

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="processes are found through /proc")

STUCK = """
import sys, time, myobench

class Stuck:
    def fit(self, windows, labels):
        print("fitting", flush=True)
        time.sleep(600)

    def predict(self, windows): ...

try:
    myobench.evaluate(sys.argv[1], Stuck())
except KeyboardInterrupt:
    print("interrupted", flush=True)
    time.sleep(600)
"""


def descendants(pid):
    parents = {}
    for stat in Path("/proc").glob("[0-9]*/stat"):
        fields = fields_of(stat.parent.name)
        if fields:
            parents[int(stat.parent.name)] = int(fields[1])
    found = [pid]
    for parent in found:
        found += [child for child in parents if parents[child] == parent]
    return found[1:]


def fields_of(pid):
    """The state, the parent and so on; nothing if the process has gone."""
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return []


def running(pids):
    return [pid for pid in pids if fields_of(pid)[:1] not in ([], ["Z"])]


def test_a_models_own_exception_is_raised(manifest):
    started = []
    mine = ZeroDivisionError("mine")

    class Broken:
        def fit(self, windows, labels):
            started.extend(descendants(os.getpid()))

        def predict(self, windows):
            raise mine

    with pytest.raises(ZeroDivisionError) as caught:
        myobench.evaluate(manifest, Broken())

    assert caught.value is mine
    assert caught.traceback[-1].name == "predict"
    assert len(started) >= 3, "the supervisor, the program and a relay"
    assert running(started) == []


@pytest.fixture
def stuck(manifest, tmp_path):
    """A caller whose model is in the middle of fit, and all the processes that it has started."""
    with subprocess.Popen(
        [sys.executable, "-c", STUCK, manifest],
        stdout=subprocess.PIPE,
        env={**os.environ, "TMPDIR": str(tmp_path)},
        start_new_session=True,
        # A background job of a shell starts with Ctrl-C ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as caller:
        try:
            assert caller.stdout.readline() == b"fitting\n"
            started = descendants(caller.pid)
            assert len(started) >= 3, "the supervisor, the program and a relay"
            yield caller, started
        finally:
            caller.kill()


def test_ctrl_c_ends_everything_before_the_caller_goes_on(stuck, tmp_path):
    caller, started = stuck
    os.killpg(caller.pid, signal.SIGINT)

    assert caller.stdout.readline() == b"interrupted\n"
    assert running(started) == []
    assert list(tmp_path.iterdir()) == []


def test_a_caller_that_is_killed_takes_the_program_with_it(stuck):
    caller, started = stuck
    caller.kill()

    for _ in range(600):
        if not running(started):
            break
        time.sleep(0.05)
    assert running(started) == []
