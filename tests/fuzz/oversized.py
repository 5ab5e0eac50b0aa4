"""A project past each limit, with the words that refuse it.

To measure the time and memory of each refusal, on Linux: python -m tests.fuzz.oversized
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

HEAD = "format: 1\nproject: {name: Large}\ncode: AS 3700\n"
MATERIAL = "materials:\n  b: {unit: clay, bedding: full, fuc: 15 MPa, mortar: M3}\n"
WALL = "type: wall, material: b, length: 4 m, height: 2.7 m, thickness: 190 mm"
SMALL = f"{MATERIAL}members:\n  W: {{{WALL}}}\n"


def rows(count, row):
    return "".join(row.replace("@", str(n)).replace("$", str(n + 1)) + "\n" for n in range(count))


def walls(count, actions):
    given = rows(actions, "      U@: {N: 1@ kN, V: 2@ kN, M: 3@ kNm}")
    return (
        MATERIAL
        + "members:\n"
        + rows(count, "  W@:\n    " + WALL.replace(", ", "\n    ") + "\n    design_actions:\n" + given)
    )


def winds(count, combinations):
    every = " + ".join(f"W{n}" for n in range(count))
    return (
        f"load_cases:\n{rows(count, '  W@: {kind: wind}')}combinations:\n{rows(combinations, '  C@: ' + every)}{SMALL}"
    )


def formula(text):
    return f"values:\n  x: = {text}\n{SMALL}"


QUICK = {
    "nesting": (lambda: "a: " + "[" * 100_000, "nest"),
    "nesting by indents": (lambda: "a:\n  " + "- " * 100_000 + "b", "nested more than 30"),
    "nesting by aliases": (lambda: "a0: &a0 [x]\n" + rows(40, "a$: &a$ [*a@]"), "nested more than 30"),
    "chain of types": (lambda: "member_types:\n" + rows(500, "  t@: {like: t$}") + SMALL, "more than 20 deep"),
    "load cases": (lambda: winds(51, 1), "at most 50"),
    "combinations": (lambda: winds(1, 2001), "at most 2000"),
    "wind cases in one combination": (lambda: winds(40, 1), "at most 6 in one"),
    "combinations both ways": (lambda: winds(6, 32), "they come to 2048"),
    "named values": (lambda: "values:\n" + rows(5001, "  v@: 1") + SMALL, "at most 5000"),
    "formula length": (lambda: formula("1 + " * 1000 + "1"), "over 2000 characters"),
    "formula brackets": (lambda: formula("(" * 900 + "1" + ")" * 900), "nested more than 50"),
    "formula chain": (lambda: formula("1 - " * 400 + "1"), "nested more than 50"),
    "exponent": (lambda: formula("9^(9^9)"), "at most 100"),
    "power of a unit": (lambda: formula("((1 mm)^12)^12"), "past the power 12"),
    "size of a result": (lambda: formula("(1e29^100)^100"), "too large to be real"),
    "mistakes": (lambda: "members:\n" + rows(600, "  W@: {type: wall}"), "reading stopped after 500"),
    "length of a name": (lambda: SMALL.replace("W:", "W" * 201 + ":"), "at most 200 characters"),
}
SLOW = {
    "file size": (lambda: "#" * 50_000_001, "over 50 MB"),
    "YAML size": (lambda: "#" * 20_000_001, "past 20 MB"),
    "values in a list": (lambda: "a: [" + "1," * 9_000_000 + "]", "over 1200000 values"),
    "values under keys": (lambda: rows(40, "a@:\n" + rows(49_000, " k@:")), "over 1200000 values"),
    "mappings": (lambda: rows(40, "a@:\n" + rows(20_000, " k@:\n  a: b")), "400000 mappings"),
    "keys": (lambda: rows(1_000_000, "k@: v"), "over 50000 keys"),
    "aliases": (lambda: "a0: &a0 {a: b}\n" + rows(25, "a$: &a$ {a: *a@, b: *a@, c: *a@}"), "aliases stand for"),
    "members": (lambda: walls(20_001, 13), "at most 20000"),
    "values in a member": (lambda: walls(1, 49_000), "over 100000 values here"),
    "values from types": (
        lambda: (
            "member_types:\n  t:\n    design_actions:\n"
            + rows(5000, "      U@: {N: 1 kN}")
            + "members:\n"
            + rows(20_000, "  W@: {like: t, design_actions: {X: {N: 1 kN}}}")
        ),
        "values from their types",
    ),
    "mistakes in a type": (
        lambda: (
            "member_types:\n  t:\n    type: wall\n"
            + rows(50, "    k@: 1")
            + "members:\n"
            + rows(20_000, "  W@: {like: t}")
        ),
        "reading stopped",
    ),
    "mistakes in a member": (lambda: walls(1, 24_000).replace(" kN", " kg"), "reading stopped"),
    "unknown names": (lambda: "values:\n" + rows(5000, "  value_@: = valve_@") + SMALL, "reading stopped"),
}


def main():
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "project.yaml")
        for name, (body, words) in (QUICK | SLOW).items():
            file.write_text(HEAD + body(), encoding="utf-8")
            command = [sys.executable, "-m", "calcgen", "check", str(file)]
            with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as process:
                said = process.stderr.read()
                usage = os.wait4(process.pid, 0)[2]
            outcome = "refused" if words in said else f"NOT REFUSED: {said[-300:]}"
            print(f"{name:32}{usage.ru_utime + usage.ru_stime:5.1f} s {usage.ru_maxrss / 1000:5.0f} MB  {outcome}")


if __name__ == "__main__":
    main()
