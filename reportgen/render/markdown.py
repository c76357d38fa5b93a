"""Markdown to LaTeX. Text is escaped after parsing, so raw HTML and raw LaTeX stay text."""

from collections.abc import Iterable
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode

from reportgen.render.escape import LONGEST_WORD, escape
from reportgen.render.tex import Tex

# Past these, a table is printed row by row: its cells would not fit their columns or the page.
_MOST_COLUMNS = 10
_MOST_CELL_LINES = 30
_CHARACTERS_A_LINE = 90
_MOST_INDENTS = 6
_MOST_LEVELS = 30
_LONGEST_LINK = 500
_STYLES = {"em": "emph", "strong": "textbf"}


class _Parser(MarkdownIt):
    def normalizeLinkText(self, link: str) -> str:
        return link  # Decoding %-escapes could produce characters that were never checked.


@cache
def _parser() -> MarkdownIt:
    # With entities, &#20013; would be such a character too. With references, a line that
    # looks like a link definition would vanish.
    parser = _Parser("commonmark", {"html": False, "maxNesting": 100})
    return parser.enable("table").disable(["entity", "reference", "code", "image"])


def markdown_to_latex(text: str) -> Tex:
    r"""
    >>> print(markdown_to_latex(r"Keep **out** of \input{x}"))
    Keep \textbf{out} of \textbackslash{}input\{x\}\par
    """
    tokens = _parser().parse(text)
    if _is_too_deep(tokens):
        return Tex(_verbatim(text))
    return Tex(_blocks(SyntaxTreeNode(tokens).children, 0))


def _is_too_deep(tokens: Iterable[Token]) -> bool:
    return any(token.level > _MOST_LEVELS or _is_too_deep(token.children or ()) for token in tokens)


def _blocks(nodes: Iterable[SyntaxTreeNode], depth: int) -> str:
    return "\n".join(_block(node, depth) for node in nodes)


def _block(node: SyntaxTreeNode, depth: int) -> str:
    match node.type:
        case "heading":
            return rf"\noteheading{{{_inline(node)}}}"
        case "bullet_list" | "ordered_list":
            first = int(node.attrs.get("start", 1))
            return "\n".join(
                _indented(item, f"{number}." if node.type == "ordered_list" else "•", depth)
                for number, item in enumerate(node.children, start=first)
            )
        case "blockquote":
            return _indented(node, "", depth)
        case "fence":
            return _verbatim(node.content)
        case "hr":
            return r"\noterule"
        case "table":
            return _table(node, depth)
        case _:
            return rf"{_inline(node)}\par"


def _indented(node: SyntaxTreeNode, mark: str, depth: int) -> str:
    indent = f"{max(1.6, 0.6 * len(mark) + 0.5):.1f}em" if depth < _MOST_INDENTS else "0pt"
    body = _blocks(node.children, depth + 1)
    return f"\\begin{{noteitem}}{{{indent}}}{{{mark}}}%\n{body}\n\\end{{noteitem}}"


def _verbatim(text: str) -> str:
    lines = (rf"\mbox{{}}{escape(line)}\par" for line in text.splitlines())
    return "\n".join([r"{\ttfamily\raggedright\parskip=0pt\smallskip", *lines, "}"])


def _table(table: SyntaxTreeNode, depth: int) -> str:
    rows = [row.children for part in table.children for row in part.children]
    columns = len(rows[0])
    longest_cell = max(len(cell.children[0].content) for row in rows for cell in row)
    cell_lines = longest_cell * columns / _CHARACTERS_A_LINE
    if depth or columns > _MOST_COLUMNS or cell_lines > _MOST_CELL_LINES:
        return "\n".join(" \\textbar{}\n".join(map(_inline, row)) + r"\par" for row in rows)
    width = rf"\dimexpr\linewidth/{columns}-2\tabcolsep\relax"
    alignments = [str(cell.attrs.get("style", ":left")).partition(":")[2] for cell in rows[0]]
    specification = "".join(f"{alignment[0].upper()}{{{width}}}" for alignment in alignments)
    longest_word = min(LONGEST_WORD, _CHARACTERS_A_LINE // 2 // columns)
    head, *body = [[_inline(cell, longest_word) for cell in row] for row in rows]
    return "\n".join(
        [
            rf"\begin{{longtable}}{{{specification}}}\toprule",
            " & ".join(rf"\textbf{{{cell}}}" for cell in head) + r" \\ \midrule\endhead",
            *(" & ".join(row) + r" \\" for row in body),
            r"\bottomrule\end{longtable}",
        ]
    )


def _inline(node: SyntaxTreeNode, longest_word: int = LONGEST_WORD) -> str:
    # Many pieces go on a line each, because TeX's input buffer is finite.
    separator = "%\n{}" if len(node.children) > 20 else ""
    inside = separator.join(_inline(child, longest_word) for child in node.children)
    match node.type:
        case "text":
            return escape(node.content, longest_word)
        case "code_inline":
            return rf"\texttt{{{escape(node.content, longest_word)}}}"
        case "softbreak":
            return " %\n"
        case "hardbreak":
            return "\\mbox{}\\newline%\n"
        case "em" | "strong":
            return rf"\{_STYLES[node.type]}{{{inside}}}"
        case "link":
            address = _address(str(node.attrs["href"]), longest_word)
            return address if node.markup == "autolink" else f"{inside} ({address})"
        case _:
            return inside


def _address(url: str, longest_word: int) -> str:
    """Printed in full, since exhibits are read on paper. Each piece is a link of its own, because
    pdfTeX can fail on a link that crosses a page."""
    if len(url) > _LONGEST_LINK or not url.startswith(("http://", "https://", "mailto:")):
        return escape(url, longest_word)
    target = url.encode().hex().upper()
    pieces = (url[start : start + longest_word] for start in range(0, len(url), longest_word))
    return "\\wordbreak\n".join(rf"\weblink{{{target}}}{{{escape(piece)}}}" for piece in pieces)
