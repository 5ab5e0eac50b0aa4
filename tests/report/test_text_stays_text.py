import html
import json
import os

import pytest

from calcgen.report.drawing import draw
from calcgen.results.figures import Axis, Curve, Marker, Plan, PlanForce, PlanWall, Plot, WallSketch
from tests.packages import bookmarks, build, outside_margins, pdfa_findings, project, wall, whole_text
from tests.support import run_calcgen, write_project

NAME = '<b>{{ 7*7 }}</style>"[red]&amp;'


def test_markup_in_names_and_notes_prints_as_typed(tmp_path):
    typed = json.dumps(NAME)
    text = project(
        wall(typed, more=f"description: {typed}, group: {typed}"),
        top=f"basis: {{scope: {typed}}}\nnotes: <i>x</i> {{{{ 1 }}}}",
    )
    text = text.replace("Depot", typed).replace("rev: A", f"rev: {typed}").replace("{A: ", f"{{{typed}: ")
    built = build(tmp_path, text, html=True)
    printed, page = whole_text(built.pdf), built.html.read_text(encoding="utf-8")
    assert printed.count(NAME) >= 10
    assert "<i>x</i> {{ 1 }}" in printed
    assert f"{NAME} · {NAME}" in bookmarks(built.pdf)
    assert NAME not in page
    assert NAME in html.unescape(page)
    assert NAME in run_calcgen("check", tmp_path / "depot", "--member", NAME).stdout
    assert (built.pdf.name, pdfa_findings(built.pdf), outside_margins(built.pdf)) == ("depot.pdf", [], [])


@pytest.mark.parametrize(
    "figure",
    [
        WallSketch(1000, 1000, 100, caption=NAME),
        Plan(NAME, (PlanWall(NAME, (0, 0), (0, 3000), 200),), None, (PlanForce(NAME, "x", 0),)),
        Plot(NAME, Axis("x", NAME), Axis("y", ""), (Curve(NAME, ((0, 0), (1, 1))),), (Marker(NAME, (1, 1)),)),
    ],
)
def test_markup_in_a_drawing_is_escaped(figure):
    assert "<b>" not in draw(figure)
    assert "&lt;b&gt;{{ 7*7 }}" in draw(figure)


def test_a_very_long_name_stays_inside_the_margins(tmp_path):
    name = "W" * 150
    built = build(
        tmp_path, project(wall(name, more=f"description: {name}")).replace("Depot", name).replace("{A: ", f"{{{name}: ")
    )
    assert outside_margins(built.pdf) == []


def test_characters_that_no_font_has_are_named(tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig></fontconfig>", encoding="utf-8")
    folder = write_project(tmp_path / "depot", project().replace("Depot", "φ γ ≤ √ ′ घर"))
    done = run_calcgen(
        "build",
        folder,
        "--out",
        tmp_path,
        "--no-cache",
        env={**os.environ, "FONTCONFIG_FILE": str(tmp_path / "fonts.conf")},
    )
    assert done.returncode == 0
    assert "घ (U+0918), र (U+0930)" in done.stderr
    assert "φ γ ≤ √ ʹ ??" in whole_text(tmp_path / "depot.pdf")
    assert pdfa_findings(tmp_path / "depot.pdf") == []
