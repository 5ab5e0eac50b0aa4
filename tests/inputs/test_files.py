import os

import pytest

import calcgen
from calcgen.inputs.files import ProjectFiles
from calcgen.model import limits
from tests.inputs.samples import PROJECT
from tests.support import write_project

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs links and pipes")


@pytest.fixture
def folder(tmp_path):
    write_project(tmp_path / "site-other", "values: {secret: 1}\n")
    return write_project(tmp_path / "site", PROJECT)


def including(folder, name, **options):
    return calcgen.load(write_project(folder, f"{PROJECT}include: '{name}'\n"), **options)


@pytest.mark.parametrize("path", ["../{}", "..\\{}", "a/../../{}", "{root}/{}", "/{root}/{}"])
def test_nothing_outside_the_folder_is_read(folder, path):
    with pytest.raises(calcgen.InputError, match="outside the project's folder"):
        including(folder, path.format("site-other/project.yaml", root=folder.parent))


def test_the_user_may_allow_a_folder(folder):
    assert "secret" in including(folder, "../site-other/project.yaml", allow=[folder.parent / "site-other"]).values


@posix_only
@pytest.mark.parametrize(("target", "name"), [("site-other/project.yaml", "link"), ("site-other", "link/project.yaml")])
def test_a_link_leads_nowhere_outside(folder, target, name):
    (folder / "link").symlink_to(folder.parent / target)
    with pytest.raises(calcgen.InputError, match="outside the project's folder"):
        including(folder, name)


@posix_only
def test_nor_does_the_project_file_itself(tmp_path, folder):
    (tmp_path / "third").mkdir()
    (tmp_path / "third/project.yaml").symlink_to(folder / "project.yaml")
    with pytest.raises(calcgen.InputError, match="outside the project's folder"):
        calcgen.load(tmp_path / "third")


@posix_only
def test_a_project_may_be_reached_through_a_link(tmp_path, folder):
    (tmp_path / "short").symlink_to(folder)
    assert list(calcgen.load(tmp_path / "short").members) == ["W1", "B1"]


@posix_only
def test_a_pipe_and_a_loop_of_links_are_refused_without_waiting(folder):
    os.mkfifo(folder / "pipe")
    (folder / "loop").symlink_to("loop")
    with pytest.raises(calcgen.InputError, match="a pipe or a device"):
        including(folder, "pipe")
    with pytest.raises(calcgen.InputError, match="'loop'"):
        including(folder, "loop")


@posix_only
def test_a_folder_is_read_without_hidden_files_or_links_outside(folder):
    write_project(folder / "own/.git", "")
    write_project(folder / "own/a", "")
    assert [file.name for file in ProjectFiles(folder).read_folder("own")] == ["own/a/project.yaml"]
    (folder / "own/b").symlink_to(folder.parent / "site-other/project.yaml")
    with pytest.raises(ValueError, match="outside"):
        ProjectFiles(folder).read_folder("own")


@pytest.mark.parametrize(
    ("limit", "said"), [("FILE_BYTES", "is over"), ("PROJECT_BYTES", "past"), ("FOLDER_FILES", "holds")]
)
def test_limits(folder, monkeypatch, limit, said):
    monkeypatch.setattr(limits, limit, 0)
    with pytest.raises(ValueError, match=said):
        ProjectFiles(folder).read_folder(".")
