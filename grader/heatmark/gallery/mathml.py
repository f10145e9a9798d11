"""Write equations as MathML when the site is built, so that a page needs no script or network."""

import re
from html import escape
from xml.etree import ElementTree

from docutils import nodes
from docutils.utils.math import MathError
from docutils.utils.math.latex2mathml import tex2mathml
from sphinx.util import logging
from sphinx.writers.html5 import HTML5Translator

_LOG = logging.getLogger(__name__)
_WORD_SUBSCRIPT = re.compile(r"_\{([a-z]{2,}(?:,[a-z]+)*)\}")
_WORD = re.compile(
    r"\\(?:text\w*|math\w+|operatorname|begin|end)\{[^}]*\}|\\[A-Za-z]+"
    r"|((?:Re|Pr|Nu|Bi|Fo|Gr|Ra|Sc|Sh|Ste|NTU)(?![a-z])|[A-Z]?[a-z]{4,})"
)
_APPLY = "\N{FUNCTION APPLICATION}"


def visit_inline(writer: HTML5Translator, node: nodes.math) -> None:
    writer.body.append(_convert(node, node.astext(), block=False))
    raise nodes.SkipNode


def visit_block(writer: HTML5Translator, node: nodes.math_block) -> None:
    writer.body.append(writer.starttag(node, "div", CLASS="math equation"))
    writer.body += [_convert(node, part, block=True) for part in split_equations(node.astext())]
    writer.body.append("</div>\n")
    raise nodes.SkipNode


def split_equations(tex: str) -> list[str]:
    """Equations that stand side by side, apart, so that a narrow screen can stack them."""
    parts = [part for part in re.split(r"\\qquad\b|\n\s*\n", tex) if part.strip()]
    pairs = (("{", "}"), (r"\left", r"\right"), (r"\begin", r"\end"))
    whole = all(part.count(start) == part.count(end) for part in parts for start, end in pairs)
    return parts if whole else [tex]


def typeset(tex: str, *, block: bool) -> str:
    markup = tex2mathml(_upright_words(tex), as_block=block)
    math = ElementTree.fromstring(markup.replace("&ApplyFunction;", _APPLY))
    for element in math.iter():
        element.tag, element.tail = element.tag.rpartition("}")[2], None
    for element in list(math.iter()):
        if len(element):
            element.text = None
        _polish(element)
    return ElementTree.tostring(math, encoding="unicode", short_empty_elements=False)


def _upright_words(tex: str) -> str:
    """Set a word, or a group such as Re, as one symbol and not as a product."""
    tex = _WORD_SUBSCRIPT.sub(r"_{\\text{\1}}", tex)
    return _WORD.sub(lambda match: rf"{{\text{{{match[1]}}}}}" if match[1] else match[0], tex)


def _polish(element: ElementTree.Element) -> None:
    """Bring what Docutils writes closer to what TeX prints."""
    if element.tag == "munderover" and element[0].tag != "mo" and element[2].tag == "mo":
        # A subscript on an accented symbol belongs beside it, not under it.
        base, subscript, accent = element
        accented = ElementTree.Element("mover", accent="true")
        accented.extend([base, accent])
        element.clear()
        element.tag = "msub"
        element.extend([accented, subscript])
    elif element.text == "/":
        element.attrib.update(lspace="0", rspace="0")
    elif element.text == "'":
        element.text = "′"
    elif element.text == "Δ":
        element.set("mathvariant", "normal")
    children = list(element)
    for index, child in enumerate(children[:-1]):
        if child.text == _APPLY and element.tag in ("math", "mrow", "msqrt", "mtd"):
            if next(children[index + 1].itertext(), "").strip() not in ("(", "["):
                child.set("rspace", "0.17em")
            if index > 1 and children[index - 2].tag != "mo":
                children[index - 1].set("style", "margin-left: 0.17em")


def _convert(node: nodes.Element, tex: str, *, block: bool) -> str:
    try:
        return typeset(tex, block=block)
    except (MathError, SyntaxError, IndexError, AttributeError) as error:
        _LOG.warning("the equation %r cannot be typeset: %s", tex, error, location=node)
        return f'<code class="problematic">{escape(tex)}</code>'
