"""Build plain data from a YAML parser's events, within limits on nesting and on aliases.

PyYAML's own composer recurses without a limit, keeps the last of two equal keys, and takes five times as
long over a covariance matrix.
"""

import re
from typing import Any

import yaml

from robocal_ros.errors import InputError
from robocal_ros.limits import MAX_NESTING, MAX_NODES

_FLOAT = re.compile(r"-?\d+\.\d+(?:e[-+]\d+)?", re.ASCII)
_COLLECTIONS = (list, dict)


class _MergeKey(str):
    """A `<<` without quotes."""


def build_document(text: str, what: str) -> Any:
    """The one document in `text`, as `yaml.safe_load` gives it, but with dates left as text."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)(text)
    builder, documents = _Builder(loader, what), []
    while loader.check_event():
        if isinstance(loader.get_event(), yaml.DocumentStartEvent):
            documents += [data for data in [builder.value(loader.get_event(), 0)] if data is not None]
        if len(documents) > 1:
            raise InputError(f"{what} holds more than one YAML document. Keep one.")
    return documents[0] if documents else None


class _Builder:
    def __init__(self, loader: Any, what: str) -> None:
        self.loader, self.what = loader, what
        self.count = 0
        self.deepest = 0
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # The data, its count of values and its depth.
        self.words: dict[str, Any] = {}  # What each unquoted text means. Keys come again in every row.

    def value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        if event.anchor is None:
            return self._node(event, depth)
        before, deepest, self.deepest = self.count, self.deepest, depth
        data = self._node(event, depth)
        self.anchors[event.anchor] = data, self.count - before, self.deepest - depth
        self.deepest = max(deepest, self.deepest)
        return data

    def _grow(self, count: int, depth: int) -> None:
        self.count += count
        if depth > self.deepest:
            self.deepest = depth
        if depth > MAX_NESTING:
            raise InputError(f"{self.what} is nested deeper than the limit of {MAX_NESTING} levels.")
        if self.count > MAX_NODES:
            raise InputError(f"{self.what} expands to more than the limit of {MAX_NODES:,} values.")

    def _alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise self._error(event, f"*{event.anchor} refers to nothing that stands whole before it")
        data, count, height = self.anchors[event.anchor]
        self._grow(count, depth + height)
        return data

    def _node(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.ScalarEvent):
            self._grow(1 + len(event.value) // 64, depth)
            return self._scalar(event)
        self._grow(1, depth)
        if event.tag not in (None, "tag:yaml.org,2002:seq", "tag:yaml.org,2002:map"):
            raise self._error(event, f"the tag {event.tag} is not plain data")
        items = []
        while not isinstance(item := self.loader.get_event(), yaml.CollectionEndEvent):
            items.append(self.value(item, depth + 1))
        return items if isinstance(event, yaml.SequenceStartEvent) else self._mapping(event, items)

    def _scalar(self, event: Any) -> Any:
        text = event.value
        if event.tag or not event.implicit[0]:
            return self._construct(event)
        if text not in self.words:
            self.words[text] = float(text) if _FLOAT.fullmatch(text) else self._construct(event)
        return self.words[text]

    def _construct(self, event: Any) -> Any:
        tag = event.tag or self.loader.resolve(yaml.ScalarNode, event.value, event.implicit)
        kind = tag.removeprefix("tag:yaml.org,2002:")
        if kind in ("str", "timestamp", "value", "merge"):
            return _MergeKey(event.value) if kind == "merge" else event.value
        if kind not in ("int", "float", "bool", "null"):
            raise self._error(event, f"the tag {tag} is not plain data")
        try:
            if len(event.value) > 300:
                raise ValueError
            return self.loader.yaml_constructors[tag](self.loader, yaml.ScalarNode(tag, event.value))
        except (ValueError, LookupError):
            raise self._error(event, f"{event.value[:40]!r} is no {kind}") from None

    def _mapping(self, event: Any, items: list[Any]) -> dict[Any, Any]:
        merged: dict[Any, Any] = {}
        own = {}
        for key, value in zip(items[::2], items[1::2]):
            sources = value if isinstance(value, list) else [value]
            if isinstance(key, _COLLECTIONS):
                raise self._error(event, "a key of the mapping that starts here is not a name")
            if isinstance(key, _MergeKey) and all(isinstance(source, dict) for source in sources):
                merged |= {name: entry for source in sources[::-1] for name, entry in source.items()}
            elif key in own:
                raise self._error(event, f"the mapping that starts here has the key '{key}' twice")
            else:
                own[key] = value
        return merged | own

    def _error(self, event: Any, problem: str) -> InputError:
        return InputError(f"{self.what}, line {event.start_mark.line + 1}: {problem}. Correct it.")
