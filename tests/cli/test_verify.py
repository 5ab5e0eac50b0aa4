import json

import pikepdf
import pytest

from calcgen.record import package as reader
from calcgen.record.attachments import CONTENTS, RECORD
from tests.record.packages import archive_at, write_package
from tests.record.samples import OVERLOADED, PROJECT, REVISED, edit_file, edited, run
from tests.support import write_project


@pytest.fixture
def attachments(tmp_path):
    return dict(archive_at(write_project(tmp_path / "source", PROJECT)).attachments)


@pytest.fixture
def verify(tmp_path):
    return lambda attachments, *more: run("verify", write_package(tmp_path / "p.pdf", attachments), *more)


def test_says_what_it_has_shown_and_what_not(verify, attachments, tmp_path):
    result = verify(attachments)
    assert result.exit_code == 0
    for words in (
        "agrees",
        "verdict is PASS",
        "printed pages",
        "no signature",
        archive_at(tmp_path / "source").fingerprint,
    ):
        assert words in result.stdout


def test_a_failing_design_can_agree(verify, tmp_path):
    result = verify(archive_at(write_project(tmp_path / "failing", edited(OVERLOADED))).attachments)
    assert (result.exit_code, "verdict is FAIL" in result.stdout) == (0, True)


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("project.yaml", b"95 kN", b"96 kN"),
        (RECORD, b"W1.utilisation = 0.", b"W1.utilisation = 0.0"),
        (RECORD, b'results.status = "pass"', b'results.status = "fail"'),
        (RECORD, b'fingerprint = "', b'fingerprint = "0'),
    ],
)
def test_an_altered_attachment_does_not_agree(verify, attachments, name, old, new):
    result = verify(attachments | {name: attachments[name].replace(old, new)})
    assert (result.exit_code, "DOES NOT AGREE" in result.stdout) == (1, True)


def test_an_unpacked_project_gives_the_same_archive(verify, tmp_path):
    head, members = PROJECT.split("members:")
    write_project(tmp_path / "shared", f"members:{members}")
    main = write_project(tmp_path / "jobs/store", f"{head}include: [../../shared/project.yaml]\n") / "project.yaml"
    main = main.rename(main.with_name("annex.yaml"))
    run("record", main, "--allow", tmp_path)
    edit_file(main, REVISED)
    archive = archive_at(main, [tmp_path])
    result = verify(archive.attachments, "--unpack", tmp_path / "out")
    assert (result.exit_code, "--allow" in result.stdout) == (0, True)
    assert archive.changes
    assert archive_at(tmp_path / "out/project/project/annex.yaml", [tmp_path / "out"]) == archive


def test_only_files_that_the_project_uses_are_unpacked(verify, attachments, tmp_path):
    listing = json.loads(attachments[CONTENTS])
    listing["files"]["extra.txt"] = "extra"
    verify(attachments | {CONTENTS: json.dumps(listing).encode(), "extra": b"x"}, "--unpack", tmp_path / "out")
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["project.yaml"]


def test_unpacking_overwrites_nothing(verify, attachments, tmp_path):
    result = verify(attachments, "--unpack", tmp_path / "source")
    assert (result.exit_code, "is not an empty folder" in result.stderr) == (2, True)


@pytest.mark.parametrize("prefix", ["", "../" * 20])
def test_attached_inputs_cannot_read_other_files(verify, attachments, tmp_path, prefix):
    (tmp_path / "private.yaml").write_text("members: {PRIVATE: {}}", encoding="utf-8")
    text = f"{PROJECT}include: ['{prefix}{tmp_path / 'private.yaml'}']\n"
    result = verify(attachments | {"project.yaml": text.encode()})
    assert (result.exit_code, "PRIVATE" in result.output) == (2, False)
    assert result.stderr.startswith(f"{tmp_path / 'p.pdf'}/project.yaml:")


def test_what_attachments_unpack_to_is_limited(verify, attachments, monkeypatch):
    monkeypatch.setattr(reader, "MOST_BYTES", 1_000_000)
    result = verify(attachments | {"a": bytes(600_000), "b": bytes(600_000)})
    assert (result.exit_code, "unpack to over 1 MB" in result.stderr) == (2, True)


def test_what_is_no_package(verify, attachments, tmp_path):
    assert "has no calcgen inputs attached" in verify({}).stderr
    assert "no such package" in run("verify", tmp_path).stderr
    assert "is not a PDF" in run("verify", tmp_path / "source/project.yaml").stderr
    with pikepdf.open(write_package(tmp_path / "p.pdf", attachments)) as pdf:
        pdf.save(tmp_path / "locked.pdf", encryption=pikepdf.Encryption(user="a", owner="b"))
        pdf.attachments[RECORD].get_file().obj.write(b"00>", filter=pikepdf.Name.ASCIIHexDecode)
        pdf.save(tmp_path / "repacked.pdf", compress_streams=False)
    assert "password" in run("verify", tmp_path / "locked.pdf").stderr
    assert "repacked the attachment" in run("verify", tmp_path / "repacked.pdf").stderr
