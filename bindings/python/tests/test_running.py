"""Progress, Ctrl-C and other threads. Nothing here depends on how fast the machine is."""
import dataclasses
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

import gpbound


def test_a_listener_can_stop_the_run(hard):
    result = gpbound.solve(**hard, progress=lambda progress: progress.iteration < 5)
    assert result.status == "interrupted"


def test_a_listeners_exception_comes_through(hard):
    with pytest.raises(ZeroDivisionError):
        gpbound.solve(**hard, progress=lambda progress: 1 / 0)


def test_ctrl_c_keeps_the_result(hard):
    sent = []

    def press(progress):
        if not sent and progress.iteration >= 5:
            sent.append(os.kill(os.getpid(), signal.SIGINT))

    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt) as caught:
        gpbound.solve(**hard, progress=press, certificate="so-far")
    signal.signal(signal.SIGINT, usual)
    result = caught.value.result
    assert result.status == "interrupted"
    assert gpbound.check("so-far").lower_bound == result.lower_bound > 0


def test_a_terminal_gets_a_line_of_progress(hard, monkeypatch):
    class Terminal(list):
        write = list.append

        def isatty(self):
            return True

        def flush(self):
            if "bound" in "".join(self) and not sent:
                sent.append(os.kill(os.getpid(), signal.SIGUSR1))

    def time_is_up(*_):
        raise TimeoutError

    sent, terminal = [], Terminal()
    monkeypatch.setattr(sys, "stderr", terminal)
    usual = signal.signal(signal.SIGUSR1, time_is_up)
    with pytest.raises(TimeoutError):
        gpbound.solve(**hard)
    signal.signal(signal.SIGUSR1, usual)
    assert "".join(terminal).endswith(" \r")
    assert all(thread.name != "gpbound" or not thread.join(60) and not thread.is_alive()
               for thread in threading.enumerate())


def test_the_line_rounds_to_the_safe_side(grid):
    heard = []
    gpbound.solve(grid, 2, progress=heard.append)
    late = dataclasses.replace(heard[0], phase="tree", seconds=12, nodes=120, open_nodes=33,
                               lower_bound=1999999.996, cut=3000000.001)
    assert str(late) == "12 s  nodes 120 done, 33 open  bound 1999999.99  cut 3000000.01  gap 33.4%"


def test_other_threads_run_while_the_library_does(hard):
    """With the switch interval out of the way, a thread runs only when the lock is given up."""
    ticks, counts = [], []

    def tick():
        while len(set(counts)) < 5:
            ticks.append(time.sleep(1e-5))

    def listen(_):
        counts.append(len(ticks))
        return len(set(counts)) < 5 and len(counts) < 2000

    usual = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    threading.Thread(target=tick, daemon=True).start()
    gpbound.solve(**hard, progress=listen)
    sys.setswitchinterval(usual)
    assert len(set(counts)) == 5


def test_runs_side_by_side(grid):
    def bounds(parts):
        result = gpbound.solve(grid, parts)
        return result.lower_bound, result.partition, len(result._repr_html_()) > 0

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(bounds, range(2, 6))) == list(map(bounds, range(2, 6)))


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGUSR1])
def test_a_schedulers_signal_kills_only_after_the_save(hard, number):
    script = f"""if True:
        import gpbound, os
        def warn(progress):
            if progress.iteration >= 5:
                os.kill(os.getpid(), {int(number)})
        gpbound.solve({str(hard["graph"])!r}, 5, exact=True, progress=warn, certificate="so-far",
                      partition="groups")"""
    assert subprocess.run([sys.executable, "-c", script]).returncode == -number
    assert gpbound.check("so-far").lower_bound > 0 and os.path.exists("groups")
