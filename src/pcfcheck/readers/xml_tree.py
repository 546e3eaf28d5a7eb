"""XML as a tree like JSON's. A document type is refused, and with it every entity and outside reference."""

from xml.parsers import expat

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.readers.tree import DEEPEST, Node, too_deep

TEXT = "value"


def read_xml(file: str, content: bytes) -> Node:
    """An element is a mapping by local names: each attribute a text, each child a list, and its own text `value`."""
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.buffer_text = True
    root: dict[str, Node] = {}
    elements, texts = [root], [list[str]()]

    def start(tag: str, attributes: dict[str, str]) -> None:
        line = parser.CurrentLineNumber
        if len(elements) > DEEPEST:
            raise too_deep(file, line)
        element = {name.rpartition(" ")[2]: Node(text, line) for name, text in attributes.items()}
        siblings = elements[-1].setdefault(tag.rpartition(" ")[2], Node([], line)).value
        if isinstance(siblings, list):
            siblings.append(Node(element, line))
        elements.append(element)
        texts.append([])

    def end(_: str) -> None:
        element = elements.pop()
        if text := "".join(texts.pop()).strip():
            element.setdefault(TEXT, Node(text, parser.CurrentLineNumber))

    def refuse(*_: object) -> None:
        message = "The XML declares a document type, whose entities and outside references are not read."
        raise PcfcheckError(Location(file, line=parser.CurrentLineNumber), message, "Export it without a DOCTYPE.")

    parser.StartElementHandler, parser.EndElementHandler, parser.StartDoctypeDeclHandler = start, end, refuse
    parser.CharacterDataHandler = lambda text: texts[-1].append(text)
    try:
        parser.Parse(content, True)
    except (expat.ExpatError, ValueError, LookupError) as error:
        location = Location(file, line=parser.CurrentLineNumber)
        raise PcfcheckError(location, f"The XML is broken: {error}.", "Export it again.") from None
    return Node(root, 1)


def below(node: Node, *path: str) -> list[Node]:
    """All that a path of keys leads to, through any lists on the way. So one path serves XML and JSON."""
    if isinstance(node.value, list):
        return [each for item in node.value for each in below(item, *path)]
    if not path:
        return [node]
    return below(node.value[path[0]], *path[1:]) if isinstance(node.value, dict) and path[0] in node.value else []


def text_at(node: Node, *path: str) -> str:
    """The first text that the path leads to, or nothing."""
    found = (each for end in below(node, *path) for each in (end, *below(end, TEXT)))
    texts = (str(each.plain()).strip() for each in found if not isinstance(each.value, dict | None))
    return next(filter(None, texts), "")
