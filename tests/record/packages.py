"""Packages with a blank page in place of the sheets, which are slow to lay out."""

import pikepdf

import calcgen
from calcgen.api.archiving import archive_of


def archive_at(folder, allow=()):
    project = calcgen.load(folder, allow=allow)
    return archive_of(project, calcgen.calculate(project))


def write_package(path, attachments):
    with pikepdf.new() as pdf:
        pdf.add_blank_page()
        for name, content in attachments.items():
            pdf.attachments[name] = pikepdf.AttachedFileSpec(pdf, content, filename=name)
        pdf.save(path)
    return path
