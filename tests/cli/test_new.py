import pytest
from click.testing import CliRunner

import calcgen
from calcgen.cli import main
from calcgen.codes.registry import CODE_NAMES
from calcgen.report.document import html_of


def run(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


@pytest.mark.parametrize("code", CODE_NAMES)
def test_a_new_project_passes_with_nothing_left_out(tmp_path, code):
    assert run("new", tmp_path / "job/shed", "--code", code).exit_code == 0
    results = calcgen.calculate(calcgen.load(tmp_path / "job/shed"))
    assert (results.status, results.title.name, results.members[0].left_to_others) == ("pass", "shed", ())
    assert results.code.startswith(code)
    assert "roof_dead" in html_of(results)


def test_from_an_empty_folder_to_a_package(tmp_path, monkeypatch):
    (tmp_path / "shed").mkdir()
    monkeypatch.chdir(tmp_path / "shed")
    assert "calcgen build ." in run("new", "--code", "en 1996").stdout
    assert run("build", ".", "--jobs", 1).exit_code == 0
    assert (tmp_path / "shed/output/shed.pdf").read_bytes().startswith(b"%PDF")


def test_any_name_stays_text(tmp_path):
    name = "Lot #3, {Café} $code"
    run("new", tmp_path / f"{name}.yaml", "--code", "IS 456")
    assert calcgen.load(tmp_path / f"{name}.yaml").settings.project.name == name


@pytest.mark.parametrize("target", [".", "project.yaml", "project.yaml/below"])
def test_nothing_is_overwritten(tmp_path, target):
    (tmp_path / "project.yaml").write_text("mine", encoding="utf-8")
    result = run("new", tmp_path / target, "--code", "AS 3700")
    assert (result.exit_code, (tmp_path / "project.yaml").read_text(encoding="utf-8")) == (2, "mine")
    assert "name another folder" in result.stderr


@pytest.mark.parametrize(("options", "said"), [((), "add --code"), (("--code", "AS 370"), "did you mean 'AS 3700'?")])
def test_the_code_is_never_guessed(tmp_path, options, said):
    result = run("new", tmp_path / "shed", *options)
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert said in result.stderr
