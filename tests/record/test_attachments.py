import json

import pytest

from calcgen import InputError, OutputError
from calcgen.record.attachments import CONTENTS, RECORD, Contents, attachments_of, contents_of, unpack
from tests.record.packages import archive_at
from tests.record.samples import OVERLOADED, PROJECT, REVISED, edit_file, edited, run
from tests.support import write_project

CLASHING = Contents(
    "project.yaml",
    {"project.yaml": b"1", "a/Project.yaml": b"2", "../../b/project.yaml": b"3", RECORD: b"4", "../c.csv": b"5"},
    b"record",
)


def test_files_of_one_name_stay_apart_and_the_project_file_keeps_its_own():
    attachments = attachments_of(CLASHING)
    assert attachments["project.yaml"] == b"1"
    assert len({name.casefold() for name in attachments}) == 7
    assert not any("/" in name for name in attachments)
    assert contents_of(attachments, "p.pdf") == CLASHING


def test_paths_above_the_project_unpack_inside_the_target(tmp_path):
    main = unpack(CLASHING, tmp_path / "target")
    assert [path.name for path in tmp_path.iterdir()] == ["target"]
    assert {name: (main.parent / name).read_bytes() for name in CLASHING.files} == CLASHING.files


@pytest.mark.parametrize(
    "path",
    ["/x", "C:x", "a/../../x", "..", "a\\..\\x", "", "a//b", "x\0", ".git/config", "a/.GIT./x", "../" * 99 + "x"],
)
def test_an_unsafe_path_is_refused(path):
    listing = {"format": 1, "project": "p.yaml", "files": {"p.yaml": "p", path: "x"}}
    with pytest.raises(InputError, match="where calcgen will not write"):
        contents_of({CONTENTS: json.dumps(listing).encode(), RECORD: b"", "p": b"", "x": b""}, "p.pdf")


@pytest.mark.parametrize(
    ("listing", "message"),
    [
        ('{"format": 2}', "package format 2 is newer"),
        ("[", "is damaged"),
        ("[]", "is damaged"),
        ('{"format": 1, "project": "p", "files": ["p"]}', "is damaged"),
        ('{"format": 1, "project": "p", "files": {"p": {}}}', "is damaged"),
        ('{"format": 1, "project": "../p", "files": {"../p": "p"}}', "is damaged"),
        ('{"format": 1, "project": "p", "files": {"p": "p", "copy": "p"}}', "is damaged"),
        ('{"format": 1, "project": "p", "files": {"p": "q"}}', "lacks its attachment 'q'"),
    ],
)
def test_a_bad_list_is_refused(listing, message):
    with pytest.raises(InputError, match=message):
        contents_of({CONTENTS: listing.encode(), RECORD: b"", "p": b""}, "p.pdf")


def test_the_archive_does_not_depend_on_the_folder(tmp_path):
    assert archive_at(write_project(tmp_path / "one", PROJECT)) == archive_at(write_project(tmp_path / "two", PROJECT))


def test_changes_need_the_previous_revisions_record(tmp_path):
    assert not archive_at(write_project(tmp_path / "unrecorded", edited(REVISED))).changes
    folder = write_project(tmp_path / "recorded", PROJECT)
    run("record", folder)
    assert not archive_at(folder).changes
    edit_file(folder / "project.yaml", REVISED, OVERLOADED)
    archive = archive_at(folder)
    assert (archive.changes[0].title, archive.changed_members) == ("From revision A to revision B", {"W1"})
    kept = folder / "records/rev-A.toml"
    kept.write_bytes(kept.read_bytes().replace(b"\n", b"\r\n"))
    assert archive_at(folder) == archive


def test_no_absolute_path_gets_into_a_package(tmp_path):
    head, members = PROJECT.split("members:")
    (tmp_path / "walls.yaml").write_text(f"members:{members}", encoding="utf-8")
    folder = write_project(tmp_path / "p", f"{head}include: ['{tmp_path / 'walls.yaml'}']\n")
    with pytest.raises(OutputError, match="write the file's path from the project's folder"):
        archive_at(folder, [tmp_path])
