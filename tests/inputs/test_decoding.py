import pytest

from calcgen.inputs.decoding import decode

TEXT = "Süd – 20°, größer\nm²\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_usual_encodings_give_the_same_text(encoding, newline):
    assert decode(TEXT.replace("\n", newline).encode(encoding)) == TEXT


@pytest.mark.parametrize(
    "content",
    [
        "Этаж 1".encode("cp1251"),
        "层板".encode("gbk"),
        "−5 kN\n".encode() + "Süd".encode("cp1252"),
        b"\xef\xbb\xbfS\xfcd",
        b"one\0two and three",
    ],
)
def test_what_would_be_misread_is_refused(content):
    with pytest.raises(ValueError, match="UTF-8"):
        decode(content)
