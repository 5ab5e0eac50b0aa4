import pytest

from calcgen.record.changes import compare
from tests.inputs.tables.samples import PIERS, TYPES, workbook
from tests.record.packages import archive_at, write_package
from tests.record.samples import PROJECT, edited, record, run
from tests.support import project_text, write_project

WITH_FORMULAS = edited(
    ("height: 2.4 m", "height: =storey"),
    ("V: 95 kN", "V: =wind.F"),
    (
        "members:\n",
        """\
values: {storey: 2.4 m, pitch: 30°}
members:
  wind:
    type: calculation
    reference: Own working
    givens: {p: 1.5 kPa, b: 10 m}
    steps: {F: {formula: p * b * storey, description: Force, unit: kN}}
""",
    ),
)
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">\n<rect width="9" height="9"/>\n</svg>\n'


def test_named_values_and_givens_are_the_same_in_any_unit():
    other_units = ("storey: 2.4 m", "storey: 2400 mm"), ("1.5 kPa", "1500 Pa"), ("b: 10 m", "b: 1000 cm")
    assert record(*other_units, text=WITH_FORMULAS) == record(text=WITH_FORMULAS)
    assert record(text=WITH_FORMULAS).inputs["values"]["pitch"]["value"] == "30 °"


def test_a_calculations_result_is_followed_to_the_wall_that_it_loads():
    changes = compare(record(text=WITH_FORMULAS), record(("1.5 kPa", "2 kPa"), text=WITH_FORMULAS)).to_dict()
    assert [(".".join(each["key"]), each["new"]) for each in changes["inputs"]] == [
        ("members.wind.givens.p.value", "2 kPa"),
        ("members.W1.loads.W.V", "48 kN"),
    ]
    assert changes["results"][0]["values"] == [{"key": ["F"], "old": "36 kN", "new": "48 kN"}]


def test_the_order_of_storeys_is_an_input():
    def braced(*names):
        storey = "{height: 3 m, braced_by_others: true, loads: {W: {along: x, force: 9 kN}}}"
        storeys = ", ".join(f"{name}: {storey}" for name in names)
        return record(text=f"{PROJECT}bracing: {{stiff_floors: true, storeys: {{{storeys}}}}}\n")

    assert braced("a", "b").fingerprint != braced("b", "a").fingerprint


@pytest.mark.parametrize(
    ("key", "file"),
    [("firm: {logo: a.svg}", "a.svg"), ("pictures: [{file: a.svg}]", "a.svg"), ("templates: own", "own/a.css")],
)
def test_a_files_content_is_an_input_and_its_line_endings_are_not(tmp_path, key, file):
    def fingerprint(content):
        path = write_project(tmp_path, f"{PROJECT}{key}\n") / file
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content.encode())
        return archive_at(tmp_path).fingerprint

    assert fingerprint(LOGO) == fingerprint(LOGO.replace("\n", "\r\n")) != fingerprint(LOGO.replace("9", "8"))


def test_a_workbook_verifies_without_its_private_sheets(tmp_path):
    tables = "force_tables: [{file: model.xlsx, wind: ULS, members: [{piers: '*', like: wall}]}]\n"
    folder = write_project(tmp_path / "p", project_text("AS 3700", TYPES + tables))
    (folder / "model.xlsx").write_bytes(workbook({"Pier Forces": PIERS, "Fees": "PRIVATE,1"}))
    archive = archive_at(folder)
    assert not any(b"PRIVATE" in content or content[:2] == b"PK" for content in archive.attachments.values())
    package = write_package(tmp_path / "p.pdf", archive.attachments)
    assert run("verify", package, "--unpack", tmp_path / "copy").exit_code == 0
    assert archive_at(tmp_path / "copy") == archive
