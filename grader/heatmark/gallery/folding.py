"""Fold away the code that is not part of the reasoning, and drop sphinx-gallery's notices."""

from docutils import nodes
from sphinx.application import Sphinx

_FOLDED = {
    "code-setup": "Imports and inputs",
    "code-conditions": "Code for these checks",
    "code-shared": "Code of the shared relations that these steps call",
    "code-figure": "Code for this figure",
}
# The zip would hold sphinx-gallery's notebook, not ours.
_DROPPED = {"code-hidden", "sphx-glr-download-link-note", "sphx-glr-download-zip"}


def fold_code(app: Sphinx, doctree: nodes.document) -> None:
    for node in list(doctree.findall(nodes.Element)):
        if _DROPPED.intersection(node["classes"]):
            node.parent.remove(node)
        elif isinstance(node, nodes.literal_block):
            for role in [name for name in node["classes"] if name.startswith("code-")]:
                _present(node, role)


def _present(code: nodes.literal_block, role: str) -> None:
    # sphinx-gallery loses a code block's classes when it links the names in it.
    wrapper = nodes.container(classes=[role])
    code["classes"].remove(role)
    code.parent.replace(code, wrapper)
    wrapper.append(code)
    if role in _FOLDED:
        _fold(wrapper, _FOLDED[role])


def _fold(code: nodes.Element, summary: str) -> None:
    parent = code.parent
    index = parent.index(code)
    parent.remove(code)
    while index < len(parent) and isinstance(parent[index], nodes.figure):
        index += 1
    opening = nodes.raw("", f'<details class="code"><summary>{summary}</summary>', format="html")
    parent[index:index] = [opening, code, nodes.raw("", "</details>", format="html")]
