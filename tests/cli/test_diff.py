import itertools
import json

import pytest

from tests.record.packages import archive_at, write_package
from tests.record.repositories import commit_all, git
from tests.record.samples import OVERLOADED, PROJECT, edit_file, edited, run
from tests.support import ROOT, write_project


def forms(folder, text):
    """One design as a project, a record and a package."""
    run("record", write_project(folder, text))
    return folder, folder / "records/rev-A.toml", write_package(folder / "p.PDF", archive_at(folder).attachments)


def diff_json(*arguments):
    return json.loads(run("diff", *arguments, "--json").stdout)


@pytest.fixture
def tracked(tmp_path):
    folder = write_project(tmp_path / "jobs" / "st[o]re *", PROJECT)
    commit_all(tmp_path, "first")
    return folder


def test_any_two_forms_compare_alike(tmp_path):
    old, new = forms(tmp_path / "old", PROJECT), forms(tmp_path / "new", edited(OVERLOADED))
    results = [run("diff", *pair) for pair in itertools.product(old, new)]
    assert len({result.stdout for result in results}) == 1
    assert all(result.exit_code == 1 and "Verdicts that turned" in result.stdout for result in results)
    assert [run("diff", *pair).exit_code for pair in itertools.combinations(old, 2)] == [0, 0, 0]
    assert "\n\nWind shear on W1: 95 → 995 kN\n" in run("diff", old[0], new[0], "--markdown").stdout


def test_a_record_remembers_the_member_type_and_json_still_lists_each_member(tmp_path):
    typed = edited(
        ("members:", "member_types: {low: {height: 2.4 m}}\nmembers:"), ("    height: 2.4 m", "    like: low")
    )
    run("record", write_project(tmp_path, typed))
    edit_file(tmp_path / "project.yaml", ("2.4 m", "2.5 m"))
    sides = tmp_path / "records/rev-A.toml", tmp_path
    assert (
        "Inputs edited\n  Height of member type low: 2400 → 2500 mm\n\n"
        "Inputs that follow\n  From member type low (height): W1.\n"
    ) in run("diff", *sides).stdout
    assert "Height of W1: 2400 → 2500 mm, from the height of member type low" in run("diff", *sides, "--full").stdout
    assert diff_json(*sides)["inputs"] == [{"key": ["members", "W1", "height"], "old": "2400 mm", "new": "2500 mm"}]


def test_the_pump_house_has_one_edit():
    folder = ROOT / "projects/as3700-pump-house"
    assert (
        "Inputs edited\n  Terrain and height multiplier (M_z) in wind: 0.83 → 0.99\n\nInputs that follow\n"
        "  From wind.M_z: wind shear on W1 and W2; wind line load on W1, W3 and L1; wind pressure on W1, W2 and W3.\n"
    ) in run("diff", folder / "records/rev-A.toml", folder).stdout


def test_since_knows_the_formulas_that_an_older_record_lacks(tmp_path):
    run("record", write_project(tmp_path, edited(("2.4 m", "= h"), ("members:", "values: {h: 2.4 m}\nmembers:"))))
    edit_file(tmp_path / "records/rev-A.toml", ('origins.formulas.members.W1.height = "h"', ""))
    commit_all(tmp_path, "first")
    edit_file(tmp_path / "project.yaml", ("2.4 m", "2.5 m"))
    assert "Inputs that follow\n  From h: height of W1.\n\n" in run("diff", tmp_path, "--since", "first").stdout + "\n"


def test_a_name_cannot_drive_the_terminal(tmp_path):
    new = write_project(tmp_path / "new", edited(("name: Store", r'name: "\e[2JShop"')))
    assert r"\x1b[2JShop" in run("diff", write_project(tmp_path / "old", PROJECT), new).stdout


@pytest.mark.parametrize("more", [[], ["b", "--since", "HEAD"], ["b", "--json", "--markdown"], ["x.toml"], ["x.pdf"]])
def test_misuse(tmp_path, more):
    result = run("diff", write_project(tmp_path, PROJECT), *more)
    assert (result.exit_code, result.stdout) == (2, "")


def test_since_leaves_the_repository_alone_and_runs_nothing(tracked, tmp_path):
    assert run("diff", tracked, "--since", "first").exit_code == 0
    edit_file(tracked / "project.yaml", OVERLOADED)
    (tmp_path / ".gitattributes").write_text("* filter=mark diff=mark\n", encoding="utf-8")
    for setting in ("filter.mark.smudge", "filter.mark.clean", "diff.mark.textconv", "core.fsmonitor"):
        git(tmp_path, "config", setting, f"touch '{tmp_path}/ran'; cat")

    def everything():
        return {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}

    before = everything()
    assert diff_json(tracked, "--since", "first")["turned"][0]["member"] == "W1"
    assert everything() == before


def test_since_takes_the_recorded_results_only_where_they_belong_to_the_inputs(tracked, tmp_path):
    run("record", tracked)
    as_older_release = ('program = "', 'program = "0.0.'), ("W1.utilisation = 0.", "W1.utilisation = 0.9")
    edit_file(tracked / "records/rev-A.toml", *as_older_release)
    commit_all(tmp_path, "recorded")
    assert [each["cause"] for each in diff_json(tracked, "--since", "recorded")["results"]] == ["program"]
    edit_file(tracked / "project.yaml", OVERLOADED)
    commit_all(tmp_path, "stale")
    assert run("diff", tracked, "--since", "stale").exit_code == 0


def test_since_reads_allowed_folders_and_links_as_they_were(tmp_path):
    head, members = PROJECT.split("members:")
    shared = write_project(tmp_path / "shared", f"members:{members}")
    folder = write_project(tmp_path / "job", f"{head}include: [../shared/link.yaml]\n")
    (shared / "link.yaml").symlink_to("project.yaml")
    commit_all(tmp_path, "first")
    edit_file(shared / "project.yaml", OVERLOADED)
    assert diff_json(folder, "--since", "first", "--allow", shared)["inputs"][0]["old"] == "95 kN"


def test_since_at_the_top_of_a_repository(tmp_path, monkeypatch):
    commit_all(write_project(tmp_path, PROJECT), "first")
    monkeypatch.chdir(tmp_path)
    assert run("diff", ".", "--since", "HEAD").exit_code == 0


@pytest.mark.parametrize("revision", ["nowhere", "--output=x", "-h", "", "first:jobs", "first..first", "^first"])
def test_since_needs_a_revision(tracked, revision):
    result = run("diff", tracked, f"--since={revision}")
    assert (result.exit_code, "is not a revision" in result.stderr) == (2, True)


def test_since_explains_what_git_lacks(tracked, tmp_path, tmp_path_factory):
    assert "no such file at 'first'" in run("diff", write_project(tmp_path / "new", PROJECT), "--since", "first").stderr
    untracked = write_project(tmp_path_factory.mktemp("untracked"), PROJECT)
    assert "no repository" in run("diff", untracked, "--since", "first").stderr


def test_a_mistake_in_the_history_names_its_revision(tmp_path):
    commit_all(write_project(tmp_path, edited(("4 m", "4 kN"))), "broken")
    assert run("diff", write_project(tmp_path, PROJECT), "--since", "broken").stderr.startswith(
        "broken:project.yaml:14:"
    )
