import re

import pytest

from calcgen import InputError
from calcgen.record.store import Store, record_name
from calcgen.record.text import record_text
from tests.record.samples import record

LABELS = ["A", "a", "", "P1.2", "p1.2", "../../x", "..", "/etc/x", "C:\\x", "A B", "A/B", "A-B", "ß", "é", "X" * 200]


def test_usual_names():
    assert record_name("project.yaml", "A") == "records/rev-A.toml"
    assert record_name("project.yaml", "") == "records/no-revision.toml"
    assert record_name("annex.yaml", "P01") == "records/annex/rev-P01.toml"


def test_no_label_steers_the_path_or_meets_another():
    names = [record_name("project.yaml", label) for label in LABELS]
    assert all(re.fullmatch(r"records/\w[\w.+-]{,60}\.toml", name, re.ASCII) for name in names)
    assert len({name.casefold() for name in names}) == len(LABELS)


def test_a_project_file_cannot_steer_the_path():
    assert ".." not in record_name("...yaml", "A")


def test_a_copied_record_is_not_taken_for_another_revision(tmp_path):
    (tmp_path / "records").mkdir()
    (tmp_path / "records/rev-B.toml").write_bytes(record_text(record()))
    with pytest.raises(InputError, match="is the record of revision 'A'"):
        Store(tmp_path, "project.yaml").read("B")


def test_a_link_out_of_the_project_is_refused(tmp_path):
    (tmp_path / "project").mkdir()
    (tmp_path / "project/records").symlink_to(tmp_path)
    with pytest.raises(InputError, match="leads out of the project's folder"):
        Store(tmp_path / "project", "project.yaml").read("A")
