import io

import pikepdf
import pytest
from PIL import Image

import calcgen
from tests.packages import MM, bookmarks, build, outside_margins, page_texts, pdfa_findings, project, wall, whole_text

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40">{}</svg>'


def put(folder, name, content):
    file = folder / "depot" / name
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes(content.encode() if isinstance(content, str) else content)


def image(kind, mode="RGB", size=(300, 120)):
    saved = io.BytesIO()
    Image.new(mode, size).save(saved, kind)
    return saved.getvalue()


def pdf_with(content, **page_keys):
    saved = io.BytesIO()
    with pikepdf.new() as pdf:
        page = pdf.add_blank_page()
        page.Contents = pdf.make_stream(content)
        for name, value in page_keys.items():
            page[f"/{name}"] = value
        pdf.save(saved)
    return saved.getvalue()


def test_notes_pictures_and_the_firms_look(tmp_path):
    put(tmp_path, "logo.png", image("PNG", "RGBA"))
    put(tmp_path, "site.jpg", image("JPEG", "CMYK", (4000, 1000)))
    put(tmp_path, "plan.svg", SVG.format('<rect width="80" height="30" fill="none" stroke="black"/>'))
    top = """paper: letter
firm: {name: Example Engineering, address: Somewhere, logo: logo.png, accent: "#AA0000"}
notes: |
  # Site
  The ground is **firm**.

  | Bore | Depth |
  |---|---|
  | B1 | deep |
pictures: [{file: site.jpg, caption: The site}]"""
    built = build(
        tmp_path,
        project(wall("W1", more="notes: '*Lintel* over', pictures: [{file: plan.svg, caption: Its plan}]"), top=top),
    )
    text = whole_text(built.pdf)
    for words in ("Example Engineering", "The ground is firm.", "B1 deep", "The site", "Lintel over", "Its plan"):
        assert words in text
    assert "Notes" in bookmarks(built.pdf)
    assert "Site" not in bookmarks(built.pdf)
    assert (built.warnings, outside_margins(built.pdf), pdfa_findings(built.pdf)) == ((), [], [])
    with pikepdf.open(built.pdf) as pdf:
        assert float(pdf.pages[0].mediabox[2]) == pytest.approx(215.9 * MM)
        images = [
            each for each in pdf.objects if isinstance(each, pikepdf.Stream) and each.get("/ColorSpace") == "/DeviceRGB"
        ]
        assert len(images) == 2, "the logo of every page is one object"
        assert b"0.666667 0 0 rg" in pikepdf.unparse_content_stream(pikepdf.parse_content_stream(pdf.pages[0]))


def test_an_appendix_is_listed_and_loses_its_scripts(tmp_path):
    script = pikepdf.Dictionary(O=pikepdf.Dictionary(S=pikepdf.Name.JavaScript, JS="1"))
    put(tmp_path, "soil.pdf", pdf_with(b"10 10 50 50 re f", AA=script))
    built = build(tmp_path, project(top="appendices: [{file: soil.pdf, title: Soil report}]"))
    assert bookmarks(built.pdf)["Appendix 1: Soil report"] == built.pages
    assert f"Appendix 1: Soil report {built.pages}" in whole_text(built.pdf)
    assert (built.warnings, pdfa_findings(built.pdf)) == ((), [])


def test_an_appendix_that_is_not_pdfa_is_named_and_the_claim_is_dropped(tmp_path):
    font = pikepdf.Dictionary(Type=pikepdf.Name.Font, Subtype=pikepdf.Name.Type1, BaseFont=pikepdf.Name.Helvetica)
    resources = pikepdf.Dictionary(Font=pikepdf.Dictionary(F=font))
    put(tmp_path, "soil.pdf", pdf_with(b"BT /F 12 Tf 90 400 Td (Clay) Tj ET", Resources=resources))
    built = build(tmp_path, project(top="appendices: [{file: soil.pdf, title: Soil report}]"))
    assert "Clay" in page_texts(built.pdf)[-1]
    assert "not PDF/A" in built.warnings[0]
    assert "This file is not PDF/A" in page_texts(built.pdf)[0]
    with pikepdf.open(built.pdf) as pdf:
        assert pdf.open_metadata().pdfa_status == ""


_NESTED_USE = '<g id="g0"/>' + "".join(f'<g id="g{n + 1}">{f"""<use href="#g{n}"/>""" * 10}</g>' for n in range(9))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (SVG.format('<image href="../secret.png"/>'), "refers to '../secret.png'"),
        (SVG.format("<style>@import 'other.css';</style>"), "refers to another file"),
        (SVG.format('<rect fill="url( other.svg#a)"/>'), "refers to another file"),
        (SVG.format("<script>1</script>"), "holds a script"),
        (SVG.format(_NESTED_USE), "too many times"),
        (SVG.format("<g/>" * 20_000), "over 20000 elements"),
        ('<!DOCTYPE svg [<!ENTITY a "b">]>' + SVG.format("&a;"), "declares XML entities"),
        ("plain words", "is not a PNG, JPEG or SVG"),
        (image("PNG")[:45], "is damaged"),
        (image("PNG", "1", (8000, 8000)), "over 40 million pixels"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_a_bad_picture_is_a_located_error(tmp_path, content, message):
    put(tmp_path, "picture", content)
    with pytest.raises(calcgen.InputError, match=rf"project.yaml:10: pictures.file: .*{message}"):
        build(tmp_path, project(top="pictures: [{file: picture}]"))


def test_a_bad_appendix_is_a_located_error(tmp_path):
    put(tmp_path, "soil.pdf", "plain words")
    with pytest.raises(calcgen.InputError, match=r"project.yaml:10: .*is not a readable PDF"):
        build(tmp_path, project(top="appendices: [{file: soil.pdf, title: Soil}]"))


def test_own_templates_override_ours_by_name_and_fetch_nothing(tmp_path):
    (tmp_path / "secret.css").write_text("h1::after { content: 'LEAKED' }", encoding="utf-8")
    put(
        tmp_path,
        "look/custom.css",
        f"h2::after {{ content: ' (ours)' }} body {{ background: url({(tmp_path / 'x.png').as_uri()}) }}",
    )
    cover = '{% extends "calcgen/cover.html.j2" %}{% block content %}{{ super() }}<p>Form 15</p>LINK{% endblock %}'
    put(
        tmp_path,
        "look/cover.html.j2",
        cover.replace("LINK", f'<link rel="stylesheet" href="{(tmp_path / "secret.css").as_uri()}">'),
    )
    put(tmp_path, "look/covr.html.j2", "")
    built = build(tmp_path, project(top="templates: look"))
    text, warnings = whole_text(built.pdf), " ".join(built.warnings)
    assert "Form 15" in text
    assert "Loads (ours)" in text
    assert "LEAKED" not in text
    assert "disallowed protocol" in warnings
    assert "'covr.html.j2' overrides none" in warnings


@pytest.mark.parametrize(
    "template",
    [
        "{{ title.__class__.__init__.__globals__ }}",
        "{{ 9 ** 99999 }}",
        "{{ 'x' * 10000000 }}",
        "{% if %}",
        "{% include '../pyproject.toml' %}",
    ],
)
def test_a_template_is_held_in_the_sandbox(tmp_path, template):
    put(tmp_path, "look/cover.html.j2", "\n" + template)
    with pytest.raises(calcgen.InputError, match=r"cover.html.j2:2: "):
        build(tmp_path, project(top="templates: look"))
