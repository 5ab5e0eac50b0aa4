"""YAML to a located tree. Every scalar stays the text that was typed, so job 0412 and member NO survive."""

import re
from typing import Any

import yaml

from calcgen.errors import InputError, Mistake, Place, quoted
from calcgen.inputs.decoding import decode
from calcgen.inputs.tree import Entries, Items

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_ENDS_IN_DIGIT = re.compile(r"[0-9]$")


def read_yaml(content: bytes, file: str, mistakes: list[Mistake]) -> Entries:
    """Mistakes that leave the rest readable go into `mistakes`; any other raises InputError."""
    try:
        node = yaml.compose(decode(content), _Loader)
    except ValueError as error:
        raise InputError([Mistake(Place(file), f"the file {error}")]) from None
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or getattr(error, "reason", "it cannot be read")
        message = f"not valid YAML: {problem}; check the indentation and brackets, and quote text that holds : or #"
        raise InputError([Mistake(Place(file, mark.line + 1 if mark else 1), message)]) from None
    tree = _convert(node, file, mistakes) if node else None
    if not isinstance(tree, Entries):
        raise InputError([Mistake(Place(file), "the file holds no keys; start it with format: 1")])
    return tree


def _convert(node: Any, file: str, mistakes: list[Mistake]) -> Any:
    if isinstance(node, yaml.ScalarNode):
        return node.value
    if isinstance(node, yaml.SequenceNode):
        items = Items()
        for child in node.value:
            items.append(_convert(child, file, mistakes))
            items.places.append(Place(file, child.start_mark.line + 1))
        return items
    entries = Entries(Place(file, node.start_mark.line + 1))
    previous = None
    for key_node, value_node in node.value:
        place = Place(file, key_node.start_mark.line + 1)
        key = key_node.value.strip() if isinstance(key_node, yaml.ScalarNode) else ""
        if node.flow_style and value_node.value == "" and previous and isinstance(entries[previous], str):
            numeric = key[:1].isdigit() and _ENDS_IN_DIGIT.search(entries[previous])
            whole = entries[previous] = f"{entries[previous]}{',' if numeric else ', '}{key}"
            mistakes.append(
                Mistake(place, f'inside {{…}} a comma splits {quoted(whole)}; quote it: {previous}: "{whole}"')
            )
        elif not key:
            mistakes.append(Mistake(place, "a key is empty or is not plain text; write a name before the colon"))
        elif key in entries:
            first = entries.places[key].line
            mistakes.append(Mistake(place, f"{quoted(key)} is repeated from line {first}; keep one, or rename it"))
        else:
            entries.put(key, _convert(value_node, file, mistakes), place)
            previous = key
    return entries
