"""Which characters the fonts can print, and the LaTeX for those beyond ASCII."""

import unicodedata
from functools import cache

# Latin Modern has a glyph for each, and LaTeX finds it from UTF-8.
NATIVE = (
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ"
    "ĂăĄąĆćČčĎďĘęĚěĞğĹĺĽľŁłŃńŇňŊŋŐőŔŕŘřŚśŠšŞşŤťŰűŮůŸŹźŽžŻżİıđŒœ"
    "¢£¤¥¦§©ª¬®°±²³´µ¶·¹º¼½¾×÷†‡•‰€"
)
# Braces keep these from forming ligatures with their neighbours.
_NATIVE_MARKS = "¡¿«»‹›‘’‚“”„–—"
_GREEK = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ"
_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma "
    "sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi "
    "Omega"
)
_SYMBOLS = "≤≥≈≠≡∼∝∞√∑∆∂⋅∙≪≫←→↑↓↔⇒−"
_SYMBOL_NAMES = (
    "leq geq approx neq equiv sim propto infty surd Sigma Delta partial cdot bullet ll gg "
    "leftarrow rightarrow uparrow downarrow leftrightarrow Rightarrow mathord-"
)
_SUBSTITUTES = {
    **{
        character: rf"$\{name}$"
        for character, name in zip(
            _GREEK + _SYMBOLS, f"{_GREEK_NAMES} {_SYMBOL_NAMES}".split(), strict=True
        )
    },
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)),
    **{c: f"$^{{{plain}}}$" for c, plain in zip("⁰⁴⁵⁶⁷⁸⁹⁺⁻", "0456789+-", strict=True)},
    **{c: f"$_{digit}$" for digit, c in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    **{"′": "$'$", "″": "$''$", "ʻ": "`", "ʼ": "'", "‐": "-", "‑": "-", "‒": "--", "―": "---"},
    **{
        "…": r"\dots",
        "№": "No.",
        "™": r"\textsuperscript{TM}",
        "℃": "°C",
        "Đ": r"\DJ",
        "˚": r"\r{}",
    },
    **{"¨": r"\"{}", "¯": r"\={}", "¸": r"\c{}", "ˆ": r"\^{}", "˜": r"\~{}", "ƒ": r"\textflorin"},
    **{"ﬁ": "fi", "ﬂ": "fl", "ﬀ": "ff", "ﬃ": "ffi", "ﬄ": "ffl", "Ĳ": "IJ", "ĳ": "ij"},
}
_ACCENTS_ABOVE = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c",
        "`'^~=u.\"rHv",
        strict=True,
    )
)
_ACCENTS_BELOW = {"\u0323": "d", "\u0326": "textcommabelow", "\u0327": "c", "\u0328": "k"}


@cache
def latex_for(character: str) -> str | None:
    r"""None where the fonts lack it. `\typed` keeps a built-up character searchable as itself.

    >>> print(latex_for("λ"), latex_for("ā"), latex_for("ñ"), latex_for("中"))
    \typed{03BB}{$\lambda$} \typed{0101}{\={a}} ñ None
    """
    if character in NATIVE:
        return character
    if character in _NATIVE_MARKS:
        return f"{{{character}}}"
    built = _SUBSTITUTES.get(character) or _accented(character)
    return built and rf"\typed{{{ord(character):04X}}}{{{built}}}"


def _accented(character: str) -> str | None:
    letter, *marks = list(unicodedata.normalize("NFD", character))
    if not (letter.isascii() and letter.isalpha() and len(marks) == 1):
        return None
    if marks[0] in _ACCENTS_ABOVE:
        dotless = "\\" + letter if letter in "ij" else letter
        return rf"\{_ACCENTS_ABOVE[marks[0]]}{{{dotless}}}"
    # Latvian ģ, ķ, ļ, ņ and ŗ decompose to a cedilla but are written with a comma.
    mark = "\u0326" if marks[0] == "\u0327" and letter in "GgKkLlNnRr" else marks[0]
    return rf"\{_ACCENTS_BELOW[mark]}{{{letter}}}" if mark in _ACCENTS_BELOW else None


def unprintable(text: str) -> list[str]:
    """
    >>> unprintable("Łódź ☃")
    ['☃']
    """
    return [c for c in dict.fromkeys(text) if not (" " <= c <= "~" or c in "\n\t" or latex_for(c))]


def describe(character: str) -> str:
    """
    >>> describe("☃")
    '☃ (U+2603 SNOWMAN)'
    """
    identity = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
    return f"{character} ({identity})" if character.isprintable() else identity
