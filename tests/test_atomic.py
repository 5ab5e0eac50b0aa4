import errno
import os
import stat
from pathlib import Path

import pytest

from calcgen.atomic import write_whole
from calcgen.errors import OutputError


def raising(error):
    def fail(*_, **__):
        raise error

    return fail


@pytest.fixture
def existing(tmp_path):
    path = tmp_path / "package.pdf"
    path.write_bytes(b"old")
    return path


def test_makes_the_folder_and_leaves_only_the_file(tmp_path):
    path = tmp_path / "a" / "b" / "package.pdf"
    write_whole(path, b"new")
    assert [(each.name, each.read_bytes()) for each in path.parent.iterdir()] == [("package.pdf", b"new")]


def test_a_new_file_has_ordinary_permissions(existing):
    write_whole(existing.with_name("new.pdf"), b"new")
    assert existing.with_name("new.pdf").stat().st_mode == existing.stat().st_mode


@pytest.mark.skipif(os.name == "nt", reason="POSIX permissions")
def test_a_replaced_file_keeps_its_permissions(existing):
    existing.chmod(0o660)
    write_whole(existing, b"new")
    assert (existing.read_bytes(), stat.S_IMODE(existing.stat().st_mode)) == (b"new", 0o660)


@pytest.mark.parametrize(
    ("owner", "step", "error", "message"),
    [
        (os, "fsync", OSError(errno.ENOSPC, "No space left on device"), "the disk is full"),
        (Path, "replace", PermissionError(errno.EACCES, "Denied"), "open in another program"),
        (Path, "mkdir", PermissionError(errno.EACCES, "Denied"), "cannot be written to"),
        (Path, "mkdir", OSError(errno.EROFS, "Read-only file system"), "cannot be written to"),
        (os, "fsync", OSError(errno.EIO, "Input/output error"), "Input/output error"),
    ],
)
def test_a_failure_is_explained_and_leaves_the_old_file(existing, monkeypatch, owner, step, error, message):
    with monkeypatch.context() as patch, pytest.raises(OutputError, match=message):
        patch.setattr(owner, step, raising(error))
        write_whole(existing, b"new")
    assert [each.read_bytes() for each in existing.parent.iterdir()] == [b"old"]


def test_an_interruption_leaves_the_old_file(existing, monkeypatch):
    monkeypatch.setattr(os, "fsync", raising(KeyboardInterrupt()))
    with pytest.raises(KeyboardInterrupt):
        write_whole(existing, b"new")
    assert [each.read_bytes() for each in existing.parent.iterdir()] == [b"old"]


def test_a_file_in_the_way_of_the_folder(existing):
    with pytest.raises(OutputError, match="a file is in its way"):
        write_whole(existing / "package.pdf", b"new")


def test_a_folder_in_the_way_of_the_file(tmp_path):
    (tmp_path / "package.pdf").mkdir()
    with pytest.raises(OutputError, match="a folder has this name"):
        write_whole(tmp_path / "package.pdf", b"new")
