"""Long content keeps all of itself, inside the margins, wherever a page ends."""

import re

import pdfplumber

from calcgen.calc import Sheet, Status, total
from calcgen.calc.lines import Note, Table
from calcgen.calc.units import kN, kN_per_m, m
from calcgen.report.document import Document
from calcgen.report.pdf.cache import Cache
from calcgen.report.pdf.package import make_package
from calcgen.report.pdf.workers import render_here
from calcgen.results.members import CheckResult, MemberResult, Section
from calcgen.results.project import Results, Title
from tests.packages import outside_margins, page_texts


def render(folder, *members):
    document = Document(Results(Title("Test"), "No code", "none", members))
    (folder / "test.pdf").write_bytes(make_package(document, Cache(None), render_here, lambda *_: None).pdf)
    return folder / "test.pdf"


def member(name, *sections):
    return MemberResult(name, "wall", "", (CheckResult("c", "Check", "1", Status.PASS),), sections=sections)


def test_a_sum_of_fifteen_loads_wraps_and_loses_no_term(tmp_path):
    loads = [Sheet().given(f"w_{n}", "", (100.25 + n) * kN_per_m, kN_per_m) * (1.5 * m) for n in range(15)]
    sheet = Sheet()
    sheet.step("N", "Sum", total(loads), kN, "1")
    pdf = render(tmp_path, member("W1", Section("Loads", tuple(sheet.lines))))
    text = page_texts(pdf)[-1]
    assert all(f"{100.25 + n} kN/m" in text for n in range(15))
    assert "2413 kN" in text
    assert outside_margins(pdf) == []


def test_a_long_table_repeats_its_header_and_keeps_every_row(tmp_path):
    note = " ".join(f"word{n}" for n in range(1200))
    rows = tuple((f"row{n}.", note if n == 40 else "short") for n in range(80))
    pdf = render(tmp_path, member("W1", Section("Table", (Table("", ("Label", "Remark"), rows),))))
    pages = [page for page in page_texts(pdf) if re.search(r"row\d|word\d", page)]
    assert len(pages) >= 3
    assert all(re.search(r"Label +Remark", page) for page in pages)
    assert re.findall(r"row(\d+)\.", "".join(pages)) == [str(n) for n in range(80)]
    assert re.findall(r"word\d+", "".join(pages)) == note.split()
    assert outside_margins(pdf) == []


def test_no_formula_parts_from_its_result_and_no_heading_ends_a_page(tmp_path, monkeypatch):
    monkeypatch.setattr("calcgen.report.pdf.weasy._GAIN", -1)
    sheet = Sheet()
    sheet.step("Q", "A quotient", sheet.given("P", "Force", 77 * kN, kN) / (2 * m) / (3 * m) * (4 * m), kN_per_m, "1")
    working = Section("Heading", (sheet.lines[1],))
    members = [member(f"W{n}", Section("Note", (Note("Line", ""),) * (45 + n)), working) for n in range(40)]
    with pdfplumber.open(render(tmp_path, *members)) as pdf:
        pages = [page.extract_text().replace("\u00a0", " ") for page in pdf.pages[3:]]
    counts = [[words in page for words in ("Heading", "A quotient", "77 kN", "51.33 kN/m")] for page in pages]
    assert all(all(found) or not any(found) for found in counts)
    assert sum(map(all, counts)) == 40
    assert 0 < sum("Heading" in page and "Line" not in page for page in pages) < 40, (
        "the break must fall in the range tried"
    )


def test_a_few_last_lines_get_no_page_to_themselves(tmp_path):
    members = [member(f"W{n}", Section("Note", (Note("Line", ""),) * n)) for n in range(56, 70)]
    counts = [page.count("Line") for page in page_texts(render(tmp_path, *members))[3:]]
    assert sum(counts) == sum(range(56, 70))
    assert 3 < min(counts) < 56
