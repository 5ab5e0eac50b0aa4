import pytest

import calcgen
from tests.support import project_text, write_project

MATERIALS = "materials:\n  brick: {unit: clay, bedding: full, fuc: 15 MPa, mortar: M3}\n"


def walls(*names, thickness="110 mm"):
    wall = f"{{type: wall, material: brick, length: 3 m, height: 2.4 m, thickness: {thickness}}}"
    return "members:\n" + "".join(f"  {name}: {wall}\n" for name in names)


def load(folder, main, **others):
    write_project(folder, project_text("AS 3700", main))
    for name, text in others.items():
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    return calcgen.load(folder)


def mistakes(folder, main, **others):
    with pytest.raises(calcgen.InputError) as caught:
        load(folder, main, **others)
    return str(caught.value).replace(f"{folder}/", "").splitlines()


def test_members_keep_the_order_of_reading(tmp_path):
    project = load(
        tmp_path,
        walls("M") + "include: [a.yaml, b.yaml]\n",
        a="include: c.yaml\n" + walls("A"),
        b="format: 1\n" + MATERIALS + walls("B"),
        c=walls("C"),
    )
    assert list(project.members) == ["M", "C", "A", "B"]
    assert set(project.sources) == {"project.yaml", "a.yaml", "b.yaml", "c.yaml"}


def test_a_mistake_names_the_included_file(tmp_path):
    [mistake] = mistakes(tmp_path, MATERIALS + "include: a.yaml\n", a=walls("A", thickness="110"))
    assert mistake.startswith("a.yaml:2: A.thickness: '110' has no unit")


def test_a_name_in_two_files_is_refused(tmp_path):
    [mistake] = mistakes(tmp_path, MATERIALS + walls("A") + "include: a.yaml\n", a=walls("A"))
    assert mistake.startswith("a.yaml:2: 'A' is repeated from project.yaml:7")


def test_two_codes_are_refused(tmp_path):
    [mistake] = mistakes(tmp_path, MATERIALS + walls("A") + "include: a.yaml\n", a="code: IS 456\n")
    assert mistake.startswith("a.yaml:1: 'code' is repeated from project.yaml:3")


def test_a_circle_is_refused(tmp_path):
    [mistake] = mistakes(tmp_path, MATERIALS + walls("A") + "include: a.yaml\n", a="include: ./project.yaml\n")
    assert mistake.startswith("a.yaml:1: include: './project.yaml' is already in the project")


def test_a_missing_file_causes_no_false_mistakes(tmp_path):
    [mistake] = mistakes(tmp_path, walls("A") + "include: materials.yaml\n")
    assert mistake.startswith("project.yaml:6: include: there is no file 'materials.yaml'")
