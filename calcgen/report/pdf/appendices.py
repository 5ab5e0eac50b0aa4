"""Other people's PDFs, bound in at the end."""

import io

import pikepdf
from pikepdf import Name

from calcgen.errors import OutputError, quoted
from calcgen.report.pdf import archival
from calcgen.results.presentation import Appendix

_WHAT_A_PAGE_SHOWS = {
    "/Type",
    "/Parent",
    "/MediaBox",
    "/CropBox",
    "/Rotate",
    "/UserUnit",
    "/Resources",
    "/Contents",
    "/Group",
}


def open_appendix(appendix: Appendix) -> pikepdf.Pdf:
    """Its mark-ups and filled-in forms become part of their pages. Scripts, links and attachments are left behind."""
    try:
        pdf = pikepdf.open(io.BytesIO(appendix.pdf))
        if Name.AcroForm in pdf.Root:
            pdf.generate_appearance_streams()
        pdf.flatten_annotations("all")
        for page in pdf.pages:
            for key in set(page.obj.keys()) - _WHAT_A_PAGE_SHOWS:
                del page.obj[key]
    except (pikepdf.PdfError, RuntimeError, ValueError) as error:
        raise OutputError(f"Appendix {quoted(appendix.title)} is damaged ({error}); save it again as a PDF.") from None
    return pdf


def is_archival(appendix: Appendix) -> bool:
    """Whether its pages can stand in a PDF/A-3 file."""
    from pikepdf import pdfa

    with open_appendix(appendix) as source, pikepdf.new() as trial:
        trial.pages.extend(source.pages)
        archival.describe(trial, appendix.title, claims_pdfa=True)
        return pdfa.validate_written(io.BytesIO(archival.save(trial)), "3b").passed
