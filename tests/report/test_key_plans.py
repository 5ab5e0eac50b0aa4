"""Key plans are read back from their HTML and their PDF, so nothing here relies on the code that places labels."""

import random
import re
from html import unescape
from itertools import combinations, product

import pytest
from pytest import approx

import calcgen
from calcgen.calc import Status
from calcgen.report.document import Document
from calcgen.report.fonts import FACES, open_font
from calcgen.report.pdf.rendered import Rendered
from calcgen.report.pdf.weasy import render_part
from calcgen.report.templating import Templates
from calcgen.results.figures import Plan, PlanForce, PlanWall
from calcgen.results.members import CheckResult, CombinationResult, MemberResult
from tests.support import ROOT

TEMPLATES = Templates({})
NUMBER = r"-?[\d.]+"
SQUARE = Plan(
    "ground",
    (
        PlanWall("A", (0, 0), (8000, 0), 200),
        PlanWall("B", (0, 6000), (8000, 6000), 200),
        PlanWall("C", (0, 0), (0, 6000), 200),
        PlanWall("D", (8000, 0), (8000, 6000), 200),
    ),
    (0, 3000),
    (PlanForce("Wx", "x", 3000), PlanForce("Ex", "x", 3000), PlanForce("Wy", "y", 4000)),
)


def member(name, ratio, status=None):
    status = Status(status or ("fail" if ratio > 1 else "pass"))
    check = CheckResult("shear", "Shear", "", status, (CombinationResult("1", status, utilisation=ratio),))
    return MemberResult(name, "wall", "", (check,))


def placed_of(*members):
    return {each.id: (each, f"m-{n}") for n, each in enumerate(members)}


def html_of(plans, placed):
    return str(TEMPLATES.render("key_plans.html.j2", plans=plans, placed=placed))


def random_plan(seed):
    """Rows of short piers among longer walls, which may cross or lie side by side."""
    rng = random.Random(seed)
    width, depth, count, walls = rng.uniform(4e3, 5e4), rng.uniform(4e3, 3e4), rng.choice((1, 5, 12, 25, 40)), []
    while len(walls) < count:
        x, y, (dx, dy) = rng.uniform(0, width), rng.uniform(0, depth), rng.choice(((1, 0), (0, 1)))
        piers, length = rng.choice(((1, rng.uniform(2e3, 9e3)), (1, 3e3), (rng.randint(2, 7), rng.uniform(300, 900))))
        for _ in range(min(piers, count - len(walls))):
            name = rng.choice(("W", "W", "Pier ", "Stair core, north return ", "W" * 60)) + str(len(walls))
            walls.append(PlanWall(name, (x, y), (x + dx * length, y + dy * length), rng.choice((110, 190, 350))))
            x, y = x + dx * (length + 400), y + dy * (length + 400)
    forces = [
        PlanForce(f"Wind {n}", rng.choice("xy"), rng.choice((2e3, 2.1e3, width))) for n in range(rng.randint(0, 8))
    ]
    members = (member(each.name, rng.uniform(0, 1.2), rng.choice([None] * 9 + ["incomplete"])) for each in walls)
    return Plan("ground", tuple(walls), rng.choice(walls).start, tuple(forces)), placed_of(*members)


def example(name):
    results = calcgen.calculate(calcgen.load(ROOT / "projects" / name))
    return results.analyses[0].plans, placed_of(*results.members)


def labels_in(html):
    """Each one's text, classes and box as it stands on the page."""
    found = []
    for classes, style, text in re.findall(r'class="label ([^"]*)" style="([^"]*)">([^<]*)<', html):
        left, top, width, height = map(float, re.findall(NUMBER, style))
        x, y = left + width / 2, top + height / 2
        if "upright" in classes:
            width, height = height, width
        found.append((unescape(text), classes, (x - width / 2, y - height / 2, x + width / 2, y + height / 2)))
    return found


def shapes_in(html):
    """Each one's fill and bounds, but for the faint outline of the building and the leaders."""
    top = float(re.search(rf'viewBox="0 ({NUMBER})', html)[1])
    found = []
    for pen, fill, path in re.findall(r'<path ([^>]*?) fill="([^"]*)"[^>]*? d="([^"]*)"', html):
        if "#d5d9e0" not in pen and (pen, fill) != ('stroke="#15181d" stroke-width="0.15"', "none"):
            for shape in path.split("M")[1:]:
                numbers = [float(each) for each in re.findall(NUMBER, shape)]
                xs, ys = numbers[::2], [y - top for y in numbers[1::2]]
                found.append((fill, (min(xs), min(ys), max(xs), max(ys))))
    return found


def size_of(html):
    return tuple(map(float, re.search(rf'width="({NUMBER})mm" height="({NUMBER})mm"', html).groups()))


def overlap(a, b):
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


@pytest.fixture(scope="module")
def printed_width():
    fonts = [open_font(FACES[index]) for index in (0, 2)]

    def width(text, bold):
        font = fonts[bold]
        units = sum(font["hmtx"][font.getBestCmap()[ord(each)]][0] for each in text)
        return units / font["head"].unitsPerEm * 7 * 25.4 / 72

    return width


def assert_nothing_is_covered(plan, placed, printed_width):
    html = html_of([plan], placed)
    labels, shapes, (width, height) = labels_in(html), shapes_in(html), size_of(html)
    assert sum(" · " in text for text, *_ in labels) == len(plan.walls) <= len(shapes)
    assert all(any(force.case in text for text, *_ in labels) for force in plan.forces)
    assert [(a, b) for a, b in combinations(labels, 2) if overlap(a[2], b[2])] == []
    assert [(label, shape) for label, (_, shape) in product(labels, shapes) if overlap(label[2], shape)] == []
    for text, classes, (left, top, right, bottom) in labels:
        assert 0 <= left + 0.01 < right <= width + 0.01 and 0 <= top < bottom <= height
        room = bottom - top if "upright" in classes else right - left
        assert all(printed_width(line, "FAIL" in text or "INCOMPLETE" in text) <= room for line in text.split("\n"))
    return width, height


@pytest.mark.parametrize("seed", range(16))
def test_no_label_covers_anything_on_a_random_plan(seed, printed_width):
    width, height = assert_nothing_is_covered(*random_plan(seed), printed_width)
    assert width <= 176 and height <= 230


def test_no_label_covers_anything_where_no_place_is_near(printed_width):
    walls = [PlanWall(f"Pier of the stair core {n}", (n * 10, 0), (n * 10, 300), 100) for n in range(40)]
    plan = Plan("ground", (*walls, PlanWall("Far", (0, 9e4), (9e4, 9e4), 100)))
    assert_nothing_is_covered(plan, placed_of(*(member(each.name, 0.5) for each in plan.walls)), printed_width)


@pytest.mark.parametrize(("name", "storeys"), [("as3700-office", 1), ("is456-school", 2), ("ec6-two-storeys", 2)])
def test_the_examples_plans_are_clear_and_stand_two_abreast(name, storeys, printed_width):
    plans, placed = example(name)
    assert len(plans) == storeys
    for plan in plans:
        width, height = assert_nothing_is_covered(plan, placed, printed_width)
        assert width <= 86 and height <= 71


def test_a_plan_is_to_scale_and_says_what_it_shows():
    html = html_of([SQUARE], placed_of(member("A", 0.456), member("B", 1.004), member("C", 0.3, "incomplete")))
    assert {text for text, *_ in labels_in(html)} == {
        *("A · 0.46", "B · 1.004 FAIL", "C · INCOMPLETE", "D"),
        *("8000", "6000", "Wx, Ex", "Wy", "shear centre"),
    }
    shapes = dict(shapes_in(html))
    A, B, C = shapes["#dbe6f5"], shapes["#9c1c15"], shapes["#ffd98a"]
    assert (A[2] - A[0]) / (C[3] - C[1]) == approx(8 / 6, abs=0.01)
    assert B[1] < A[1]  # y is up the page
    assert "not in this package" in html


@pytest.mark.parametrize(
    ("ratio", "status", "swatch"),
    [
        *((0.504, None, "low"), (0.51, None, "middle"), (0.8, None, "middle"), (0.81, None, "high")),
        *((1.0, None, "high"), (1.01, None, "fails"), (0.2, "fail", "fails"), (0.2, "incomplete", "is-open")),
    ],
)
def test_a_wall_has_the_shade_that_the_legend_gives_its_ratio(ratio, status, swatch):
    html = html_of([Plan("ground", SQUARE.walls[:1])], placed_of(member("A", ratio, status)))
    colour = re.search(rf"i\.{swatch} {{ background: (#\w+)", TEMPLATES.render("key_plans.css"))[1]
    assert [fill for fill, _ in shapes_in(html) if fill != "none"] == [colour]
    assert f'<i class="{swatch}">' in html
    assert "not in this package" not in html


def test_in_the_pdf_plans_stand_abreast_and_each_wall_and_its_label_is_a_link():
    placed = placed_of(member("A", 0.4), member("B", 1.3), member("C", 0.9))
    css = Document(calcgen.calculate(calcgen.load(ROOT / "projects/ec6-two-storeys"))).css()
    html = html_of([SQUARE, SQUARE], placed)
    rendered = Rendered.from_bytes(render_part(html, css + str(TEMPLATES.render("key_plans.css"))))
    assert rendered.warnings == []
    assert [link.target for link in rendered.links].count("#m-0") == 4
    assert {link.target for link in rendered.links} == {"#m-0", "#m-1", "#m-2"}
    boxes = [[each * 25.4 / 72 for each in link.rectangle] for link in rendered.links]
    first, second = boxes[:6], boxes[6:]
    assert [box[1] for box in first] == approx([box[1] for box in second], abs=0.02)
    # The links lie where the drawing has wall A and its label, measured from the wall.
    wall = dict(shapes_in(html.partition("</figure>")[0]))["#dbe6f5"]
    label = next(box for text, _, box in labels_in(html) if text == "A · 0.40")
    over_wall, over_label = (box for box, link in zip(first, rendered.links, strict=False) if link.target == "#m-0")
    assert over_wall[2] - over_wall[0] == approx(wall[2] - wall[0], abs=0.5)
    assert (over_label[0] - over_wall[0], over_wall[3] - over_label[3]) == approx(
        (label[0] - wall[0], label[1] - wall[1]), abs=0.3
    )
