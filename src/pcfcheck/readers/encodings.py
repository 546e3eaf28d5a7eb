"""Which older encoding a text is in: that under which its headings are words, or else its letters are likely."""

import re
from collections.abc import Callable
from contextlib import suppress

WESTERN, CENTRAL, JAPANESE, CHINESE, DOS = "cp1252", "cp1250", "cp932", "gb18030", "cp850"
NAMES = {WESTERN: "Windows-1252", CENTRAL: "Windows-1250", JAPANESE: "Shift-JIS", CHINESE: "GBK", DOS: "MS-DOS 850"}
_CELL = re.compile(r'[^,;\t|"\r\n]+')
_MOST_CELLS = 200
# Under Windows-1252, Polish letters turn into signs in the middle of words: "Bia³y", "Zwi¹zek", "¯ywica".
_SIGN_IN_A_WORD = re.compile(
    r"[a-zA-Z][¹³¿¾æ][a-z]*[¹³¿¾œŸ]|[a-z][¹³¿¾Ÿ][a-zó]|(?<![^\W\d])(?:[£¯¥][a-zóê]{2}|¿ó|Œ[lrw])|ó³|[a-zó]œ[cælnr]"
)
_ONLY_DOS = "üéâäàçêöíóúñ".encode(DOS)
# No Western language has these beside š, ž or ý. They are Czech ř, ě, ů and č.
_CZECH = (re.compile("[øìùèØÈ]"), re.compile("[šžýŠŽ]"))


def candidates(lines: bytes, is_heading: Callable[[str], bool]) -> list[str]:
    """From some lines that are not ASCII, the encodings that fit best. Several mean that nothing tells them apart."""
    texts = {}
    if _is_dos(lines):
        return [DOS]
    for encoding in (WESTERN, CENTRAL, JAPANESE, CHINESE):
        with suppress(UnicodeError):
            texts[encoding] = lines.decode(encoding)
    likely = [name for name, fits in ((JAPANESE, _is_japanese), (CHINESE, _is_chinese)) if fits(texts.get(name, ""))]
    if not likely:
        western = lines.decode(WESTERN, "replace")
        is_central = _SIGN_IN_A_WORD.search(western) or all(each.search(western) for each in _CZECH)
        is_central = is_central or (WESTERN not in texts and not re.search(rb"[\x80-\xff]{3}", lines))
        likely = [each for each in [CENTRAL if is_central else WESTERN] if each in texts]
    if likely == [CHINESE] and _may_be_another_script(texts[CHINESE]):
        likely = []
    if likely == [WESTERN] and texts.get(CENTRAL) == texts[WESTERN] and not re.search(rb"[\x80-\xff]{2}", lines):
        return likely
    words = {name: _headings(text, is_heading) for name, text in texts.items()}
    best = [name for name, count in words.items() if count == max(words.values())]
    return [name for name in best if name in likely] or (best[:1] if any(words.values()) and len(best) == 1 else [])


def _is_dos(lines: bytes) -> bool:
    """Excel's "CSV (MS-DOS)" has its accents inside words, where Windows has quotes, signs or nothing."""
    inside = re.findall(rb"(?<=[A-Za-z])[\x80-\xff]{1,2}(?=[a-z])", lines)
    letters = b"".join(inside)
    is_telling = any(byte in _ONLY_DOS for byte in letters) and not re.search(rb"[\x80-\xff]{3}", lines)
    return is_telling and all(byte <= 0xA5 or byte in b"\xc6\xe1\xe4" for byte in letters)


def _headings(text: str, is_heading: Callable[[str], bool]) -> int:
    """Those that are known, and not just by the part of them that is ASCII."""
    cells = [cell for cell in _CELL.findall(text)[:_MOST_CELLS] if not cell.isascii()]
    return sum(is_heading(cell) and not is_heading(re.sub(r"[^\0-\x7f]", " ", cell)) for cell in set(cells))


def _wide(text: str) -> list[str]:
    """Its characters beyond ASCII, unless most stand alone, as an accent and the letter after it would."""
    runs = re.findall(r"[^\0-\x7f]+", text)
    letters = [letter for run in runs for letter in run]
    return letters if sum(len(run) == 1 for run in runs) * 2 < len(letters) else []


def _is_japanese(text: str) -> bool:
    """Nearly all are kana, punctuation, or the common kanji of JIS level 1."""
    codes = [letter.encode(JAPANESE, "replace") for letter in _wide(text)]
    return sum(b"\x81\x40" <= code <= b"\x98\x72" and len(code) == 2 for code in codes) > 0.7 * len(codes)


def _is_chinese(text: str) -> bool:
    """Nearly all are punctuation, or the common characters of GB 2312's level 1."""
    codes = [letter.encode(CHINESE) for letter in _wide(text)]
    common = (code[1] > 0xA0 and (0xB0 <= code[0] <= 0xD7 or 0xA1 <= code[0] <= 0xA3) for code in codes)
    return sum(common) > 0.7 * len(codes)


def _may_be_another_script(text: str) -> bool:
    """Korean, and Cyrillic in capitals, decode as common Chinese too, but from only a part of its range."""
    codes = [letter.encode(CHINESE) for letter in _wide(text)]
    return all(code[0] <= 0xC8 for code in codes) or all(min(code) >= 0xC0 for code in codes)
