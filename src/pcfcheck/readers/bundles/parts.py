"""What an e-mail or a zip holds, before it is named and held to the limits."""

from collections.abc import Callable
from dataclasses import dataclass, field


@dataclass
class Packed:
    name: str
    """As the sender wrote it."""
    size: int
    load: Callable[[], bytes]

    @classmethod
    def of(cls, name: str, content: bytes) -> "Packed":
        return cls(name, len(content), lambda: content)


@dataclass
class Parts:
    files: list["Packed | tuple[str, Parts]"] = field(default_factory=list)
    """A mail that is attached to another comes already opened, with its name."""
    subject: str = ""
    body: list[tuple[str, bool]] = field(default_factory=list)
    """Each stretch of the body, and whether it is HTML."""
