"""Compares the in-plane moment capacity of IS 456 walls with the rcdesign package's, and prints a Markdown table.

    pip install rcdesign==0.4.13
    python benchmarks/compare_rcdesign.py

rcdesign gives every cold-worked bar past its last tabulated strain a compressive stress, even in tension. So it is run
twice: as released, and with that sign restored.
"""

import math
import tempfile
from pathlib import Path
from typing import NamedTuple

from rcdesign.is456.concrete import Concrete
from rcdesign.is456.rebar import LateralTie, RebarGroup, RebarHYSD, RebarLayer, RebarMS
from rcdesign.is456.section import RectColumnSection
from rcdesign.is456.stressblock import LSMStressBlock

import calcgen

EDGE = 100


class Wall(NamedTuple):
    """In mm, MPa and kN. The spacing divides the length between the end bars."""

    L: int
    t: int
    fck: int
    fy: int
    layers: int
    diameter: int
    spacing: int
    N: int


WALLS = (
    Wall(3000, 190, 20, 500, 1, 12, 400, 0),
    Wall(3000, 190, 20, 500, 1, 12, 400, 450),
    Wall(3000, 190, 20, 500, 1, 12, 400, -150),
    Wall(1000, 150, 25, 415, 1, 16, 200, 600),
    Wall(4200, 280, 30, 415, 2, 16, 200, 9000),
    Wall(1800, 140, 15, 250, 1, 12, 400, 250),
    Wall(2200, 190, 20, 415, 1, 12, 400, 3300),
)


class SignedHYSD(RebarHYSD):
    def fs(self, es: float) -> float:
        return math.copysign(super().fs(es), es)


def ours(wall: Wall) -> float:
    text = f"""
        format: 1
        project: {{name: Comparison}}
        code: IS 456
        materials: {{m: {{fck: {wall.fck} MPa, fy: {wall.fy} MPa}}}}
        members:
          W: {{type: wall, material: m, length: {wall.L} mm, height: 3 m, thickness: {wall.t} mm,
              reinforcement: {{vertical: {wall.layers} x {wall.diameter} mm @ {wall.spacing} mm}},
              checks: [in_plane_bending], design_actions: {{A: {{N: {wall.N} kN, M: 50000 kNm}}}}}}
    """
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "project.yaml")
        path.write_text(text, encoding="utf-8")
        check = calcgen.calculate(calcgen.load(path)).to_dict()["members"][0]["checks"][0]
    return float(check["combinations"][0]["capacity"]["value"])


def theirs(wall: Wall, cold_worked: type[RebarHYSD]) -> float | None:
    """None where no depth of the neutral axis balances N."""
    steel = RebarMS("", wall.fy) if wall.fy == 250 else cold_worked("", wall.fy)
    places = range(EDGE, wall.L - EDGE + 1, wall.spacing)
    bars = RebarGroup([RebarLayer(steel, [wall.diameter] * wall.layers, x) for x in places])
    section = RectColumnSection(
        wall.t, wall.L, LSMStressBlock(), Concrete("", wall.fck), bars, LateralTie(steel, 8, 200), 25
    )
    low, high = 0.005 * wall.L, 3.0 * wall.L
    for _ in range(26):
        x_u = (low + high) / 2
        N, M = map(float, section.C_M(x_u))
        low, high = (x_u, high) if N < wall.N * 1e3 else (low, x_u)
    return M / 1e6 if math.isclose(N, wall.N * 1e3, abs_tol=100) else None


def main() -> None:
    print("| L × t, mm | fck, fy | Bars | N, kN | calcgen, kNm | rcdesign, sign restored | Difference | As released |")
    print("|---|---|---|---|---|---|---|---|")
    for wall in WALLS:
        own, restored, released = ours(wall), theirs(wall, SignedHYSD), theirs(wall, RebarHYSD)
        assert restored
        cells = (
            f"{wall.L} × {wall.t}",
            f"{wall.fck}, {wall.fy}",
            f"{wall.layers} × {wall.diameter} @ {wall.spacing}",
            wall.N,
            f"{own:.1f}",
            f"{restored:.1f}",
            f"{own / restored - 1:+.2%}",
            "no balance" if released is None else f"{released:.1f}",
        )
        print("|", " | ".join(map(str, cells)), "|", flush=True)


if __name__ == "__main__":
    main()
