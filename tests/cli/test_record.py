import pytest

from tests.record.samples import OVERLOADED, PROJECT, REVISED, edit_file, edited, run
from tests.support import ROOT, write_project


@pytest.fixture
def recorded(tmp_path):
    assert run("record", write_project(tmp_path, PROJECT)).exit_code == 0
    return tmp_path


def test_check_writes_nothing_and_misses_a_record(tmp_path):
    result = run("record", write_project(tmp_path, PROJECT), "--check")
    assert (result.exit_code, "is missing" in result.stdout) == (1, True)
    assert not (tmp_path / "records").exists()


def test_recording_again_is_harmless(recorded):
    result = run("record", recorded)
    assert (result.exit_code, "is up to date" in result.stdout) == (0, True)


def test_a_record_survives_line_endings_and_a_release_that_agrees(recorded):
    edit_file(recorded / "records/rev-A.toml", ('program = "', 'program = "0.0.'))
    for path in (recorded / "project.yaml", recorded / "records/rev-A.toml"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert run("record", recorded, "--check").exit_code == 0


def test_the_current_record_is_overwritten_only_on_purpose(recorded):
    before = (recorded / "records/rev-A.toml").read_bytes()
    edit_file(recorded / "project.yaml", OVERLOADED)
    stale = run("record", recorded, "--check")
    assert (stale.exit_code, "995 kN" in stale.stdout) == (1, True)
    refused = run("record", recorded)
    assert (refused.exit_code, "--replace" in refused.stderr) == (2, True)
    assert (recorded / "records/rev-A.toml").read_bytes() == before
    assert "verdict is FAIL" in run("record", recorded, "--replace").stdout
    assert run("record", recorded, "--check").exit_code == 0


def test_an_earlier_record_is_never_overwritten(recorded):
    before = (recorded / "records/rev-A.toml").read_bytes()
    assert run("record", write_project(recorded, edited(REVISED, OVERLOADED)), "--replace").exit_code == 0
    back_to_a = run("record", write_project(recorded, edited(OVERLOADED)), "--replace")
    assert (back_to_a.exit_code, "rev-B.toml has superseded revision 'A'" in back_to_a.stderr) == (2, True)
    assert (recorded / "records/rev-A.toml").read_bytes() == before


@pytest.mark.parametrize(("damage", "exit_code"), [("format = 1\n=======", 0), ("format = 2", 2)])
def test_replace_mends_a_damaged_record_but_spares_a_newer_one(recorded, damage, exit_code):
    edit_file(recorded / "records/rev-A.toml", ("format = 1", damage))
    assert run("record", recorded).exit_code == 2
    assert run("record", recorded, "--replace").exit_code == exit_code


def test_a_project_without_revisions(tmp_path):
    text = edited(("  revisions:\n    - {rev: A, date: 2026-03-02, note: For approval}\n", ""))
    assert "no-revision.toml" in run("record", write_project(tmp_path, text)).stdout
    assert run("record", tmp_path, "--check").exit_code == 0


def test_bad_input_writes_nothing(tmp_path):
    assert run("record", write_project(tmp_path, edited(("4 m", "4 kN")))).exit_code == 2
    assert not (tmp_path / "records").exists()


@pytest.mark.parametrize("records", sorted(ROOT.glob("projects/*/records")), ids=lambda path: path.parent.name)
def test_the_examples_records_are_current(records):
    result = run("record", records.parent, "--check")
    assert result.exit_code == 0, result.output
