import os
import queue
import resource
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import pytest
from click.testing import CliRunner

from calcgen.cli import main
from tests.packages import project, wall, whole_text
from tests.support import run_calcgen, write_project

CALCGEN = [sys.executable, "-m", "calcgen"]
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")


def build(*arguments):
    return CliRunner().invoke(main, ["build", "--jobs", "1", *map(str, arguments)])


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def test_several_projects_each_get_their_package_and_the_worst_exit_code(tmp_path):
    good, failing = write_project(tmp_path / "good", project()), tmp_path / "failing.yaml"
    failing.write_text(project(wall("W1", 200)), encoding="utf-8")
    out = tmp_path / "out"
    assert build(good, "--out", out).exit_code == 0
    done = build(good, failing, "--out", out)
    assert done.exit_code == 1
    assert done.stdout.splitlines()[0].endswith("members: 0 rendered, 1 reused, 0 failing, 0 incomplete")
    assert "1 failing" in done.stdout.splitlines()[1]
    assert sorted(file.name for file in out.iterdir()) == ["failing.pdf", "good.pdf"]
    twin = write_project(tmp_path / "other" / "good", project())
    assert "would both write good.pdf" in build(good, twin, "--out", out).stderr


def test_bad_input_writes_nothing(tmp_path):
    done = build(write_project(tmp_path / "bad", project().replace("4 m", "4")), "--out", tmp_path / "out", "--html")
    assert done.exit_code == 2
    assert not (tmp_path / "out").exists()


def test_a_folder_that_cannot_be_written_gives_a_plain_message(tmp_path):
    (tmp_path / "file").touch()
    done = build(write_project(tmp_path / "depot", project()), "--out", tmp_path / "file" / "out")
    assert (done.exit_code, len(done.stderr.splitlines())) == (2, 1)
    assert "depot.pdf" in done.stderr


def test_without_pango_check_works_and_build_says_what_to_install(tmp_path):
    hide = "from calcgen.report.pdf import libraries; libraries._file_names = lambda name: ['absent.so']"
    (tmp_path / "sitecustomize.py").write_text(hide, encoding="utf-8")
    folder = write_project(tmp_path / "depot", project())
    environment = {
        **os.environ,
        "PYTHONPATH": os.pathsep.join([str(tmp_path), *sys.path]),
        "CALCGEN_CACHE": str(tmp_path / "cache"),
    }
    assert run_calcgen("--help", env=environment).returncode == 0
    assert run_calcgen("check", folder, env=environment).returncode == 0
    done = run_calcgen("build", folder, "--out", tmp_path, "--html", env=environment)
    assert (done.returncode, len(done.stderr.splitlines()), done.stdout) == (2, 1, "")
    assert "install" in done.stderr
    assert "Shear friction strength" in (tmp_path / "depot.html").read_text(encoding="utf-8")


def test_help_and_a_build_with_nothing_to_do_import_nothing_heavy(tmp_path):
    def imported(*arguments):
        command = [sys.executable, "-X", "importtime", "-m", "calcgen", *arguments]
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stderr

    folder = write_project(tmp_path / "depot", project())
    build(folder, "--out", tmp_path)
    assert "pint" not in imported("--help")
    assert "weasyprint" not in imported("build", folder, "--out", tmp_path, "--jobs", "1")


@pytest.fixture
def temporary(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(folder := tmp_path_factory.mktemp("temporary")))
    return folder


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_build_leaves_no_temporary_file(tmp_path, temporary, jobs):
    done = run_calcgen("build", write_project(tmp_path, project()), "--out", tmp_path, "--no-cache", "--jobs", jobs)
    assert (done.returncode, done.stderr, list(temporary.iterdir())) == (0, "", [])


def _workers_of(process):
    children = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text(encoding="ascii").split()
    return [int(pid) for pid in children if b"spawn_main" in Path(f"/proc/{pid}/cmdline").read_bytes()]


def _is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text(encoding="ascii").split()[2] != "Z"
    except OSError:
        return False


@on_linux
@pytest.mark.parametrize(
    ("fault", "code", "message"),
    [
        ("kill", -signal.SIGKILL, None),
        ("interrupt", 130, "Interrupted."),
        ("worker", 2, "A process that lays out pages was stopped"),
    ],
)
def test_a_fault_leaves_the_previous_package_and_no_litter(tmp_path, monkeypatch, temporary, fault, code, message):
    monkeypatch.setenv("CALCGEN_CACHE", str(tmp_path / "cache"))
    folder = write_project(tmp_path / "depot", project(*(wall(f"W{n}", 40 + n) for n in range(8))))
    out = write_project(tmp_path / "out", "")
    (out / "project.yaml").rename(out / "depot.pdf").write_bytes(b"previous")
    command = [*CALCGEN, "build", folder, "--out", out, "--jobs", "2"]
    process = subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    wait_for(lambda: list((tmp_path / "cache").glob("*")) and any(files for _, _, files in os.walk(temporary)))
    workers = _workers_of(process)
    if fault == "interrupt":
        os.killpg(process.pid, signal.SIGINT)
    else:
        os.kill(workers[0] if fault == "worker" else process.pid, signal.SIGKILL)
    errors = process.communicate(timeout=120)[1]
    assert process.returncode == code
    assert message is None or (errors.startswith(message) and "Traceback" not in errors)
    wait_for(lambda: not any(map(_is_running, workers)))
    assert not list(temporary.iterdir())
    assert [(file.name, file.read_bytes()) for file in out.iterdir()] == [("depot.pdf", b"previous")]
    assert build(folder, "--out", out).exit_code == build(folder, "--out", tmp_path, "--no-cache").exit_code == 0
    assert (out / "depot.pdf").read_bytes() == (tmp_path / "depot.pdf").read_bytes()


_WHILE_CLICK_LOADS = """
sys.addaudithook(lambda event, details: event == "import" and details[0] == "click" and os.killpg(0, signal.SIGINT))
"""
_WHILE_A_WORKER_STARTS = """
threading.Thread(target=time.sleep, args=[99], daemon=True).start()  # as a progress bar has
def spawn(path, arguments, files, usual=multiprocessing.util.spawnv_passfds):
    started = usual(path, arguments, files)
    if "--multiprocessing-fork" in arguments:
        time.sleep(0.1), os.killpg(0, signal.SIGINT), time.sleep(0.1)
    return started
multiprocessing.util.spawnv_passfds = spawn
"""


@on_linux
@pytest.mark.parametrize("moment", [_WHILE_CLICK_LOADS, _WHILE_A_WORKER_STARTS], ids=["loading", "worker"])
def test_an_early_ctrl_c_gives_no_traceback(tmp_path, moment):
    program = f"""import multiprocessing.util, os, runpy, signal, sys, threading, time
signal.signal(signal.SIGINT, signal.default_int_handler){moment}runpy.run_module("calcgen", run_name="__main__")"""
    arguments = ["build", write_project(tmp_path, project()), "--out", tmp_path, "--jobs", "2"]
    done = subprocess.run(
        [sys.executable, "-c", program, *arguments], capture_output=True, encoding="utf-8", start_new_session=True
    )
    assert (done.returncode, done.stderr) == (130, "Interrupted.\n")


@pytest.mark.parametrize("cached", [True, False])
def test_a_full_disk_leaves_the_previous_package_whole(tmp_path, cached):
    folder = write_project(tmp_path / "depot", project())
    build(folder, "--out", tmp_path / "out")
    previous = (tmp_path / "out/depot.pdf").read_bytes()
    options = ["--out", tmp_path / "out"] + ([] if cached else ["--no-cache"])
    done = run_calcgen(
        "build", folder, *options, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000))
    )
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1), done.stderr
    assert [file.read_bytes() for file in (tmp_path / "out").iterdir()] == [previous]


def test_watch_rebuilds_on_save_and_survives_an_input_error(tmp_path):
    folder = write_project(tmp_path / "depot", project())
    command = [*CALCGEN, "build", ".", "--watch", "--jobs", "1"]
    lines = queue.Queue()
    with subprocess.Popen(
        command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8"
    ) as process:
        threading.Thread(target=lambda: [lines.put(line) for line in process.stdout], daemon=True).start()

        def report():
            said = ""
            while not (line := lines.get(timeout=120)).startswith("Watching"):
                said += line
            return said

        try:
            assert "PASS" in report()
            write_project(folder, project().replace("4 m", "4"))
            assert "has no unit" in report()
            write_project(folder, project(wall("W1", 150)))
            assert "FAIL" in report()
        finally:
            process.kill()
    assert "1.25 FAIL" in whole_text(folder / "output/depot.pdf")
