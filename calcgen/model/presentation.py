"""Keys that shape the package and change no result."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, PlainSerializer, PlainValidator, ValidationInfo, WithJsonSchema

from calcgen.errors import quoted
from calcgen.model.base import Model, SourceFile, key
from calcgen.model.fields import Choice, Name, Text
from calcgen.model.pictures import PdfFile, PictureFile
from calcgen.results.presentation import ACCENT

Working = Choice[Literal["full", "schedule"]]


def _colour(typed: str) -> str:
    if not re.fullmatch(r"#?([0-9a-fA-F]{3}){1,2}", typed):
        raise ValueError(
            f'{quoted(typed)} is not a colour; write it in quotes, like "#1d4f91", since # starts a comment'
        )
    return "#" + typed.removeprefix("#").lower()


def _folder(typed: object, info: ValidationInfo) -> tuple[str, tuple[SourceFile, ...]]:
    if not isinstance(typed, str) or not typed.strip() or not info.context:
        raise ValueError("needs a folder's name; write its path from the project's folder")
    if not (files := info.context.read_folder(typed)):
        raise ValueError(f"the folder {quoted(typed)} is empty; put a template or custom.css in it, or remove this key")
    return typed.strip(), files


Folder = Annotated[
    tuple[str, tuple[SourceFile, ...]],
    PlainValidator(_folder),
    PlainSerializer(lambda folder: folder[0]),
    WithJsonSchema({"type": "string"}),
]


class BasisText(Model):
    scope: Text = key("What this package covers, in the engineer's words.", "")
    load_path: Text = key("How the loads reach the ground.", "")
    stability: Text = key("What holds the building against wind and earthquake.", "")


class Firm(Model):
    name: Text = key("Printed on the cover and at the foot of each page.", "")
    address: Text = key("Printed on the cover.", "")
    logo: PictureFile | None = key("A PNG, JPEG or SVG file, for the cover and the title blocks.", None)
    accent: Annotated[Text, AfterValidator(_colour)] = key(
        'The colour of clauses and rules, such as "#1d4f91".', ACCENT
    )


class Picture(Model):
    file: PictureFile = key("A PNG, JPEG or SVG file.")
    caption: Text = key("Printed under the picture.", "")


class Appendix(Model):
    file: PdfFile = key("A PDF, whose pages go at the end of the package.")
    title: Name = key("Listed in the contents.")


class Group(Model):
    working: Working = key("Full working for each member, or a schedule with the governing member's working.")


class OwnPages(Model):
    notes: Text = key("Your own text, in Markdown.", "")
    pictures: list[Picture] = key("Pictures with captions, printed after the notes.", [])


class ProjectPresentation(OwnPages):
    basis: BasisText | None = key("The engineer's own words for the design basis.", None)
    firm: Firm | None = key("The firm's name and look.", None)
    paper: Choice[Literal["A4", "Letter"]] = key("The size of the pages.", "A4")
    templates: Folder | None = key("A folder of templates and CSS that override calcgen's by name.", None)
    appendices: list[Appendix] = key("Other PDFs to bind in.", [])
    working: Working = key("Full working for each member, or a schedule with each group's governing member.", "full")
    groups: dict[Name, Group] = key("Settings for the members that name a group.", {})


class MemberPresentation(OwnPages):
    description: Text = key("A few words for the member's heading.", "")
    group: Text = key("Members of one group stand together in the summary, and share a schedule.", "")
    working: Working | None = key("In place of the group's or the project's. A failure always gets its working.", None)
