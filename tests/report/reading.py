"""Reads a printed sheet from its HTML, as a checker does: top to bottom, knowing only what the sheet has said."""

import html
import re
from typing import NamedTuple

from tests.calculator import text_of, work_out

_SYMBOL = re.compile(r"<i>([^<]*)</i>(?:<sub>([^<]*)</sub>)?")
_PARTS = re.compile(r'<div class="(?:step|inputs).*?</div>|<table class="list fixed dense[^>]*>.*?</table>', re.DOTALL)
_WORDS = re.compile(r'<span class="(?:ref|what)">.*?</span>|<small>.*?</small>')
_TERM_END, _TERM_START = r"[\w)²³§%°]", r"(?:[(§√π]|min|max|exp|ln|tan|floor)"


class Worked(NamedTuple):
    """A formula in symbols, the values that the sheet gives them, and its printed result."""

    name: str
    formula: str
    values: dict
    result: float
    is_cell: bool = False
    is_empirical: bool = False


def name_of(markup):
    found = _SYMBOL.search(markup)
    return html.unescape(found[1] + (f"_{found[2]}" if found[2] else "")) if found else text_of(markup).strip()


def names_in(markup):
    return [name for found in _SYMBOL.finditer(markup) if (name := name_of(found[0])) != "π"]


def value_of(markup):
    return work_out(text_of(markup))


def with_values(formula, values):
    """The formula's value, with each product that is written side by side spelled out."""
    named = r"(?<![\w<>/])(?:" + "|".join(map(re.escape, sorted(values, key=len, reverse=True))) + r")(?![\w.<>])"
    formula = re.sub(named, lambda found: f"<i>{found[0]}</i>" if len(found[0]) > 3 else found[0], formula)
    order = names_in(formula)
    text = " ".join(text_of(_SYMBOL.sub(lambda found: "π" if found[1] == "π" else "§", formula)).split())
    text = re.sub(rf"(?<={_TERM_END}) (?={_TERM_START})", " × ", text.replace("π ", "π × ").replace("√ ", "√"))
    for name in order:
        text = text.replace("§", f"({values[name]:.15f})".replace("-", "−"), 1)
    return work_out(text)


def terms_of(formula):
    """Split at each plus sign that no bracket holds."""
    terms, depth = [""], 0
    for piece in re.split(r"(<sub>.*?</sub>|[()|]| \+ )", formula):
        depth += (piece == "(") - (piece == ")") + (piece == "|") * (1 if terms[-1].count("|") % 2 == 0 else -1)
        if piece == " + " and not depth:
            terms.append("")
        else:
            terms[-1] += piece
    return terms


class Reader:
    def __init__(self, sheet):
        self.known = {}
        self.worked = []
        self.substitutions = []  # the numbers of each step, and its result
        self.undefined = []
        self.lines = []  # of each step, without its words
        for part in _PARTS.findall(sheet.replace("&nbsp;", "\u00a0").replace("&ensp;", "\u2002")):
            (self._table if part.startswith("<table") else self._line)(part)

    def _line(self, part):
        kind, body = re.fullmatch(r'<div class="([^"]*)">(.*)</div>', part, re.DOTALL).groups()
        is_empirical, body = ", with <i>" in body, _WORDS.sub("", body)
        if kind == "inputs":
            for name, value in re.findall(r'<span class="input">(.*?) = (.*?)</span>', body):
                self.known[name_of(name)] = value_of(value)
        elif "values" in kind:
            for item in body.split(";\u2002"):
                name, _, value = item.partition("\u00a0=\u00a0")
                self.known[name_of(name)] = value_of(re.split(r"\u00a0<a| \(", value)[0])
        elif "hanging" in kind:
            self._use(body)
        elif "wide" not in kind:
            equation, result = re.fullmatch(r'(.*)<span class="is">(.*)</span>', body, re.DOTALL).groups()
            name, *sides = re.split(r"(?: |<br>)=[ \u00a0]", equation)
            self.lines.append(body)
            if sides and names_in(sides[0]):
                self._use(sides[0])
                self.worked.append(
                    Worked(name_of(name), sides[0], dict(self.known), value_of(result), False, is_empirical)
                )
            if len(sides) > 1 or (sides and not re.search(r"<i>(?!π)|^[a-zA-Z_.]+\d*$", sides[0])):
                self.substitutions.append((sides[-1], value_of(result)))
            self.known[name_of(name)] = value_of(result)

    def _use(self, formula, own=()):
        self.undefined += [name for name in names_in(formula) if name not in self.known and name not in own]

    def _table(self, part):
        part = re.sub(r'<td colspan="(\d+)">', lambda found: "<td>" * int(found[1]), part)
        head, *rows = (re.split(r"<t[dh]\b[^>]*>", row.strip())[1:] for row in re.split(r"<tr\b[^>]*>", part)[1:])
        columns = []
        for index, cell in enumerate(head):
            if cell.startswith("<i>"):
                title, _, unit = cell.removesuffix("</thead>").partition(", <nobr>")
                columns.append((index, name_of(title), title.partition(" = ")[2], text_of(unit).strip()))
        for _, _, formula, _ in columns:
            self._use(formula, [name for _, name, _, _ in columns])
        for row in rows:
            texts = {name: (text_of(row[index]).strip(), unit) for index, name, _, unit in columns}
            cells = {
                name: work_out(f"{text} {unit}")
                for name, (text, unit) in texts.items()
                if text[-1:].isdigit() or "×" in text
            }
            for _, name, formula, _ in columns:
                if formula and name in cells:
                    terms = [
                        each for each in terms_of(formula) if all(n in cells or n not in texts for n in names_in(each))
                    ]
                    self.worked.append(Worked(name, " + ".join(terms), self.known | cells, cells[name], True))
            label = text_of(row[0]).strip()
            self.known |= {f"{name}{',' if '_' in name else '_'}{label}": value for name, value in cells.items()}
