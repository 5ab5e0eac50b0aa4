"""The HTML package, in a real browser."""

import html
import json
import os
import re
import shutil
import subprocess

import pytest

from tests.packages import build, project, wall

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
PROBE = """<script>addEventListener("load", async () => {
  await document.fonts.ready;
  const link = [...document.querySelectorAll("#cover a")].find(a => a.textContent == "W2");
  link.click();
  const target = document.querySelector(":target");
  document.body.dataset.probe = JSON.stringify({
    heading: target.querySelector("h1").textContent,
    inView: Math.abs(target.getBoundingClientRect().top) < 60,
    broken: [...document.querySelectorAll("a[href^='#']")]
      .filter(a => !document.getElementById(a.hash.slice(1))).length,
    contents: [...document.querySelectorAll("nav a")].filter(a => a.checkVisibility())
      .map(a => a.innerText.split(/\\s+/).join(" ")),
    fonts: [...document.fonts].filter(font => font.status == "loaded").length,
    fetched: performance.getEntriesByType("resource").length,
    overflows: document.documentElement.scrollWidth > innerWidth,
  });
})</script>"""


@pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")
@pytest.mark.parametrize("width", [1300, 520])
def test_it_works_offline_and_its_links_lead_to_the_working(tmp_path, width):
    page = build(tmp_path, project(wall("W1"), wall("W2", 200), wall("W3")), html=True).html.read_text(encoding="utf-8")
    assert not re.search(r"(src=|href=|url\()[\"'](?!data:|#)", page)
    probed = tmp_path / "probed.html"
    probed.write_text(
        page.replace("default-src 'none';", "default-src 'none'; script-src 'unsafe-inline';") + PROBE, encoding="utf-8"
    )
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    flags += " --disable-component-update --disable-sync"
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command = [
        CHROMIUM,
        *flags.split(),
        *as_root,
        f"--user-data-dir={tmp_path / 'profile'}",
        f"--window-size={width},800",
    ]
    done = subprocess.run(
        [*command, "--virtual-time-budget=3000", "--dump-dom", probed.as_uri()],
        capture_output=True,
        encoding="utf-8",
        check=True,
        timeout=120,
    )
    seen = json.loads(html.unescape(re.search(r'data-probe="([^"]*)"', done.stdout)[1]))
    assert seen.pop("fonts") >= 3
    assert seen == {
        "heading": "W2 Wall",
        "inView": True,
        "broken": 0,
        "contents": ["Cover", "Design basis", "W1 PASS", "W2 FAIL", "W3 PASS"],
        "fetched": 0,
        "overflows": False,
    }
