"""The life of the JVM."""

import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import support

SMALL = [file.read_text() for file in support.pair("plain-cylinders")]

# Far more work than any test waits for, and more text than a pipe holds.
LONG = [file.read_text() for file in support.pair("torus-ellipsoid-234-nurbs")] * 40

# Starts the JVM, prints its id, and prints again when a long call is under way.
CLIENT = """
import signal, locus_cad, test_process as test
# A test run in the background ignores Ctrl-C, and so would its children.
signal.signal(signal.SIGINT, signal.default_int_handler)
print(test.warm(locus_cad), flush=True)
try:
    locus_cad.fuse(*test.LONG, progress=lambda share: print("working", flush=True))
except KeyboardInterrupt:
    print("after", test.warm(locus_cad), flush=True)
"""


def warm(locus):
    """Makes a call, and returns the id of the process that answered it."""
    assert locus.check(SMALL[0])
    return locus._session._session.jvm._process.pid


def start_client(site):
    path = os.pathsep.join([str(site), str(support.HERE)])
    client = subprocess.Popen(
        [sys.executable, "-B", "-c", CLIENT],
        env={**os.environ, "PYTHONPATH": path, "LC_ALL": "C"},
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
    )
    jvm = int(client.stdout.readline())
    assert client.stdout.readline() == "working\n"
    return client, jvm


def test_threads_share_one_jvm_which_opens_no_port(locus):
    jvm = warm(locus)
    calls = [locus.fuse, locus.common, locus.cut] * 4
    expected = [call(*SMALL) for call in calls]
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(lambda call: call(*SMALL), calls)) == expected
    assert warm(locus) == jvm
    files = {os.readlink(file) for file in Path(f"/proc/{jvm}/fd").iterdir()}
    for table in Path("/proc/net").glob("[tu][cd]p*"):
        sockets = {line.split()[9] for line in table.read_text().splitlines()[1:]}
        assert not files & {f"socket:[{inode}]" for inode in sockets}


def test_a_killed_jvm_is_replaced(locus):
    jvm = warm(locus)
    os.kill(jvm, signal.SIGKILL)
    assert warm(locus) != jvm


def test_a_call_outlives_its_jvm(locus):
    expected = locus.cut(*SMALL)
    victims = [warm(locus)]
    os.kill(victims[0], signal.SIGSTOP)

    def kill(share):
        if victims:
            os.kill(victims.pop(), signal.SIGKILL)

    assert locus.cut(*SMALL, progress=kill) == expected
    assert not victims


def test_a_stalled_jvm_is_killed_at_the_time_limit(locus):
    jvm = warm(locus)
    os.kill(jvm, signal.SIGSTOP)
    with pytest.raises(locus.TimeLimit):
        locus.fuse(*LONG, timeout=0.1)
    assert not support.is_running(jvm)
    assert warm(locus) != jvm


def test_a_silent_jvm_is_killed_before_the_time_limit(locus, monkeypatch):
    jvm = warm(locus)
    os.kill(jvm, signal.SIGSTOP)
    monkeypatch.setattr(locus._session, "SILENCE_SECONDS", 0.3)
    with pytest.raises(locus.LocusError, match="no sign of life"):
        locus.fuse(*SMALL)
    assert not support.is_running(jvm)


def test_a_jvm_that_obeys_the_time_limit_is_kept(locus, monkeypatch):
    monkeypatch.setattr(locus._session, "GRACE_SECONDS", 60)
    jvm = warm(locus)
    with pytest.raises(locus.TimeLimit):
        locus.fuse(*LONG, timeout=0.05)
    with pytest.raises(locus.TimeLimit):
        locus.intersect(*LONG[:2], timeout=1e-6)
    assert warm(locus) == jvm


def test_a_listener_cancels_by_raising(locus, monkeypatch):
    monkeypatch.setattr(locus._session, "GRACE_SECONDS", 60)
    jvm = warm(locus)
    with pytest.raises(ZeroDivisionError):
        locus.fuse(*LONG, progress=lambda share: 1 / 0)
    with pytest.raises(locus.LocusError, match="inside one of its own calls"):
        locus.fuse(*LONG, progress=lambda share: locus.check(SMALL[0]))
    assert warm(locus) == jvm


def test_a_forked_child_has_a_jvm_of_its_own(locus):
    jvm = warm(locus)
    child = os.fork()
    if child == 0:
        status = 1
        try:
            status = int(warm(locus) == jvm)
            locus.shutdown()
        finally:
            os._exit(status)
    assert os.waitpid(child, 0)[1] == 0
    assert warm(locus) == jvm


def test_ctrl_c_ends_the_call_and_the_next_one_works(site):
    client, jvm = start_client(site)
    os.killpg(client.pid, signal.SIGINT)
    last = client.communicate(timeout=60)[0].splitlines()[-1].split()
    assert client.returncode == 0 and last[0] == "after"
    assert not support.is_running(jvm) and not support.is_running(last[1])


def test_the_jvm_ends_with_a_parent_that_is_killed_during_a_call(site):
    client, jvm = start_client(site)
    client.kill()
    client.communicate()
    assert support.eventually(lambda: not support.is_running(jvm))


def test_a_jvm_that_cannot_start_says_why(locus, monkeypatch):
    locus.shutdown()
    monkeypatch.setenv("LOCUS_JAVA_OPTS", "-XX:+NoSuchOption")
    with pytest.raises(locus.LocusError, match="status 1.*NoSuchOption"):
        warm(locus)
