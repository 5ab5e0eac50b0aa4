"""The story of docs/records.md, with the project and the output that the page shows."""

import re
from pathlib import Path

import pdfplumber

from tests.record.repositories import commit_all
from tests.record.samples import edit_file, run
from tests.support import ROOT, write_project


def block_of(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.search(rf"```{language}\n(.*?)```", text, re.DOTALL)[1]


def test_from_revision_a_to_revision_b(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    project = write_project(Path("store"), block_of("records.md", "yaml")) / "project.yaml"
    assert run("record", "store").exit_code == 0
    commit_all(tmp_path, "A")
    record_of_a = Path("store/records/rev-A.toml").read_bytes()

    revision_b = "    - {rev: B, date: 2026-04-01, note: Higher wind on the north wall}\n"
    edit_file(project, ("code:", f"{revision_b}code:"), ("1.2 kPa", "3.4 kPa"))
    diff = run("diff", "store", "--since", "A")
    assert diff.exit_code == 1
    assert re.search(r"turned\n.*\n  north +Out-of-plane bending +0\.\d+ pass +1\.\d+ FAIL", diff.stdout)
    assert "south" not in diff.stdout
    assert diff.stdout == block_of("records.md", "text")

    suggestion = run("suggest", "store", "north").stdout
    assert suggestion.startswith(block_of("suggest.md", "text"))
    edit_file(project, ("N12 @ 800 mm", re.search("vertical: (.*)", suggestion)[1]))
    assert [run("record", "store", *flags).exit_code for flags in (["--check"], [], ["--check"])] == [1, 0, 0]
    assert Path("store/records/rev-A.toml").read_bytes() == record_of_a

    assert run("build", "store").exit_code == 0
    with pdfplumber.open("output/store.pdf") as pdf:
        cover, *pages = (page.extract_text() for page in pdf.pages[:4])
    (changes,) = (page for page in pages if "From revision A to revision B" in page)
    for words in ("stays PASS", "1 of 2", "Wind pressure on north: 1.2 → 3.4 kPa", "N12 @ 800 mm → N12 @ 600 mm"):
        assert words in changes

    verified = run("verify", "output/store.pdf", "--unpack", "copy")
    assert verified.exit_code == 0
    assert re.search("[0-9a-f]{64}", verified.stdout)[0] in cover
    assert run("diff", "output/store.pdf", "store/records/rev-B.toml").exit_code == 0
    assert run("build", "copy", "--out", "again", "--no-cache").exit_code == 0
    assert Path("again/copy.pdf").read_bytes() == Path("output/store.pdf").read_bytes()
