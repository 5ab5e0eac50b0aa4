"""Measures the speed targets of docs/performance.md by running the real commands. Linux and macOS.

    python benchmarks/speed.py [check] [build] [large] [against] [serve]

With no argument it runs them all, which takes about fifteen minutes on two cores.
`against` needs a clone with its history.
"""

import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import pikepdf

CALCGEN = [sys.executable, "-P", "-m", "calcgen"]
ROOT = Path(__file__).resolve().parent.parent
EARLIER = "7ec9a99"  # release 0.1
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
HEAD = """format: 1
project:
  name: Benchmark
  revisions:
{revisions}
code: {code}
materials:
  block: {{{material}}}
"""


class Code(NamedTuple):
    material: str
    checks: str
    bars: str


CODES = {
    "AS 3700": Code(
        "unit: concrete, bedding: face shell, face_shell: 30 mm, grouted: 100 %, fuc: 15 MPa, mortar: M3",
        "in_plane_shear, overturning, out_of_plane_shear",
        "vertical: N16 @ 400 mm, horizontal: N12 @ 400 mm",
    ),
    "IS 456": Code(
        "fck: 20 MPa, fy: 415 MPa",
        "compression, in_plane_shear, out_of_plane_shear",
        "vertical: 12 mm @ 400 mm, horizontal: 12 mm @ 200 mm",
    ),
    "EN 1996": Code(
        "unit: clay, group: 2, fb: 15 MPa, mortar: general purpose, fm: 10 MPa, perpends: filled, gamma_M: 2",
        "compression, in_plane_shear, out_of_plane_shear",
        "",
    ),
}


class Run(NamedTuple):
    seconds: float
    core_seconds: float  # of the command and its workers
    megabytes: float  # the peak of its largest process


def project(
    walls: int, code: str = "AS 3700", *, factored: bool = False, revisions: str = "A", first_wind: int = 0
) -> str:
    """Walls of seeded sizes, half reinforced where the code allows, each with three checks under 20 combinations."""
    dice = random.Random(1)
    material, checks, bars = CODES[code]
    listed = "\n".join(f"    - {{rev: {rev}, date: 2026-03-02}}" for rev in revisions)
    lines = [HEAD.format(revisions=listed, code=code, material=material)]
    if not factored:
        lines.append("combinations:")
        lines += [f"  C{n}: {0.9 + n % 4 / 10:.1f} G + {n % 5 * 0.3:.1f} Q + {1 - n / 40:.3f} W" for n in range(20)]
    lines.append("members:")
    for n in range(walls):
        lines += [
            f"  W{n}:",
            "    type: wall",
            "    material: block",
            f"    length: {dice.randrange(3000, 6000, 200)} mm",
            f"    height: {dice.randrange(2400, 3200, 200)} mm",
            "    thickness: 190 mm",
            f"    checks: [{checks}]",
        ]
        if n % 2 and bars:
            lines.append(f"    reinforcement: {{{bars}}}")
        if factored:
            lines.append("    design_actions:")
            for c in range(20):
                N, V, V_out = dice.uniform(200, 400), dice.uniform(10, 50), dice.uniform(1, 5)
                lines.append(f"      C{c}: {{N: {N:.1f} kN, V: {V:.2f} kN, V_out: {V_out:.2f} kN/m}}")
        else:
            wind = dice.randrange(20, 45) + (first_wind if n == 0 else 0)
            lines.append(f"    loads: {{G: {{N: {dice.randrange(60, 90)} kN/m}}, Q: {{N: 12 kN/m}},")
            lines.append(f"            W: {{V: {wind} kN, V_out: 2.5 kN/m}}}}")
    return "\n".join(lines) + "\n"


def run(*command: str, env: dict[str, str] | None = None) -> Run:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=env)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        sys.exit(f"{' '.join(command)} ended with {process.returncode}")
    kilobytes = usage.ru_maxrss / (1024 if sys.platform == "darwin" else 1)
    return Run(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, kilobytes / 1024)


def calcgen(command: str, text: str, *options: str) -> Run:
    Path("bench.yaml").write_text(text, encoding="utf-8")
    return run(*CALCGEN, command, "bench.yaml", *options)


def report(work: str, measured: float, unit: str, limit: float, at_least: bool = False) -> None:
    holds = measured >= limit if at_least else measured <= limit
    target = f"{'≥' if at_least else '≤'} {limit:.3g}{unit}"
    print(f"| {work} | {measured:.3g}{unit} | {target} | {'holds' if holds else 'MISSED'} |", flush=True)


def pages() -> int:
    with pikepdf.open("output/bench.pdf") as pdf:
        return len(pdf.pages)


def check() -> None:
    report("`--help`", statistics.median(run(*CALCGEN, "--help").seconds for _ in range(5)), " s", 0.3)
    for factored, loads in ((False, "load cases"), (True, "design actions")):
        small = statistics.median(calcgen("check", project(1000, factored=factored)).seconds for _ in range(3))
        report(f"`check`, 1,000 walls, by {loads}", small, " s", 5)
        large = calcgen("check", project(10_000, factored=factored)).seconds
        report(f"`check`, 10,000 walls, by {loads}, against 1,000", large / small, " ×", 12)
    for code in list(CODES)[1:]:
        seconds = statistics.median(calcgen("check", project(1000, code)).seconds for _ in range(3))
        report(f"`check`, 1,000 walls, by load cases, {code}", seconds, " s", 5)


def build() -> None:
    first = calcgen("build", project(200))
    count = pages()
    print(f"| First `build`, 200 members, {count} pages | {first.seconds:.3g} s | | |")
    report("… of one core, a page", first.core_seconds / count, " s", 0.2)
    soon = min(5, first.seconds / 10)
    report("Nothing changed", statistics.median(calcgen("build", project(200)).seconds for _ in range(3)), " s", 2)
    changed = (calcgen("build", project(200, first_wind=wind)).seconds for wind in (3, 6, 9))
    report("One member's load changed", statistics.median(changed), " s", 3)
    revised = (calcgen("build", project(200, revisions=revisions)).seconds for revisions in ("AB", "ABC", "ABCD"))
    report("A new revision line", statistics.median(revised), " s", soon)
    calcgen("build", project(200), "--html")
    single = run(sys.executable, "-m", "weasyprint", "--quiet", "output/bench.html", "single.pdf")
    print(f"| One WeasyPrint run on the `--html` page | {single.seconds:.3g} s, {single.megabytes:.0f} MB | | |")
    report("… against the first `build`", single.seconds / first.seconds, " ×", 1.7, at_least=True)


def large() -> None:
    built = calcgen("build", project(1000), "--no-cache")
    print(f"| `build`, 1,000 members, {pages()} pages | {built.seconds:.3g} s | | |")
    report("… its largest process", built.megabytes / 1024, " GB", 1)
    report("… its size, a page", Path("output/bench.pdf").stat().st_size / pages() / 1000, " kB", 10)


def against(members: int = 200, office_runs: int = 15) -> None:
    """This tree and the earlier commit take turns on the same projects, so that a busy machine slows both."""
    earlier = Path("earlier").resolve()
    earlier.mkdir()
    archive = subprocess.run(["git", "-C", ROOT, "archive", EARLIER], stdout=subprocess.PIPE, check=False)
    if archive.returncode:
        sys.exit(f"`against` needs commit {EARLIER}; run it in a clone with the whole history")
    subprocess.run(["tar", "-x", "-C", earlier], input=archive.stdout, check=True)
    prepare(earlier)
    walls = Path("walls.yaml")
    walls.write_text(project(members), encoding="utf-8")
    office = earlier / "projects" / "as3700-office"
    for work, path, runs, target in (("the office", office, office_runs, 2.5), (f"{members} members", walls, 1, 2)):
        turns = [[first_build(tree, path) for tree in (earlier, ROOT)] for _ in range(runs)]
        before, now = map(statistics.median, zip(*turns, strict=True))
        print(f"| First `build`, {work}, at {EARLIER} | {before:.3g} s | | |")
        print(f"| … in this tree | {now:.3g} s | | |")
        report("… times as fast", before / now, " ×", target, at_least=True)
        printed = "skipped: it is not on PATH"
        if CHROMIUM:
            run(*CALCGEN, "build", str(path), "--html", env=environment_of(ROOT))
            seconds = statistics.median(chromium(CHROMIUM, Path(f"output/{path.stem}.html")) for _ in range(runs))
            printed = f"{seconds:.3g} s"
        print(f"| … Chromium printing this tree's `--html` page | {printed} | | |", flush=True)


def serve() -> None:
    """From typing a value to its sheet on the screen. Each edit interrupts the ratios of the one before."""
    sys.path.append(str(ROOT))
    from tests.serve import running

    shutil.copytree(ROOT / "projects" / "as3700-office", "office")
    Path("walls.yaml").write_text(project(1000), encoding="utf-8")
    shows = "text => document.getElementById('sheet').contentDocument.body.textContent.includes(text)"
    with running.chromium() as browser:
        for work, path, limit in (("the office", "office", 0.5), ("1,000 walls", "walls.yaml", 2)):
            with running.served(path) as address, browser.new_page(viewport=running.LAPTOP) as page:
                page.goto(address)
                page.locator("#verdict:not(:empty)").wait_for(timeout=120_000)
                field, times = page.get_by_label("height", exact=True).first, []
                for height in range(2611, 2618):
                    start = time.perf_counter()
                    field.fill(f"{height} mm")
                    page.wait_for_function(shows, arg=str(height))
                    times.append(time.perf_counter() - start)
                report(f"`serve`, from an edit to its sheet, {work}", statistics.median(times), " s", limit)


def environment_of(tree: Path) -> dict[str, str]:
    return {**os.environ, "PYTHONPATH": str(tree), "CALCGEN_CACHE": str(Path("first-cache").resolve())}


def prepare(tree: Path) -> None:
    """Compiles it, as an install would, and makes sure that no installed calcgen runs in its place."""
    subprocess.run([sys.executable, "-m", "compileall", "-q", tree / "calcgen"], check=True)
    asking = [sys.executable, "-P", "-c", "import calcgen; print(calcgen.__file__)"]
    found = subprocess.check_output(asking, env=environment_of(tree), encoding="utf-8").strip()
    if not Path(found).is_relative_to(tree / "calcgen"):
        sys.exit(f"{found} would run in place of {tree}")


def first_build(tree: Path, path: Path) -> float:
    environment, pdf = environment_of(tree), Path(f"output/{path.stem}.pdf")
    shutil.rmtree(environment["CALCGEN_CACHE"], ignore_errors=True)
    pdf.unlink(missing_ok=True)
    seconds = run(*CALCGEN, "build", str(path), env=environment).seconds
    if not pdf.exists():  # a traceback exits with 1, as a failing check does
        sys.exit(f"{tree} wrote no package of {path}")
    return seconds


def chromium(program: str, page: Path) -> float:
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    flags += " --disable-component-update --disable-sync --no-pdf-header-footer"
    flags += " --no-sandbox" if os.geteuid() == 0 else ""  # it does not start as root otherwise
    folder = Path(tempfile.mkdtemp(dir=".")).resolve()
    pdf = folder / "printed.pdf"
    command = [program, *flags.split(), f"--user-data-dir={folder / 'profile'}", f"--print-to-pdf={pdf}"]
    start = time.perf_counter()
    done = subprocess.run([*command, page.resolve().as_uri()], capture_output=True, check=False, timeout=1800)
    if done.returncode or not pdf.exists():
        sys.exit(f"Chromium did not print {page}:\n{done.stderr.decode(errors='replace')[-1000:]}")
    return time.perf_counter() - start


if __name__ == "__main__":
    benchmarks = {each.__name__: each for each in (check, build, large, against, serve)}
    print("| Work | Measured | Target | |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        prepare(ROOT)
        os.environ["CALCGEN_CACHE"] = str(Path("cache").resolve())
        for name in sys.argv[1:] or benchmarks:
            benchmarks[name]()
