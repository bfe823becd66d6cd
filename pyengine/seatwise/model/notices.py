"""What a count has to say beside its result."""

from collections.abc import Iterable, Mapping
from typing import Literal, Self

from seatwise.model.wording import listed

Kind = Literal["ballots", "method", "tie", "deciding tie", "domination", "unsupported"]


class Notice(str):
    """A sentence, which callers may treat as any other text, and what kind of thing it says."""

    kind: Kind

    def __new__(cls, kind: Kind, text: str) -> Self:
        notice = super().__new__(cls, text)
        notice.kind = kind
        return notice

    def __reduce__(self) -> tuple[type[Self], tuple[Kind, str]]:
        return type(self), (self.kind, str(self))


def notices_by_source(notices: Mapping[str, Iterable[str]]) -> list[str]:
    """Say each notice of several counts once, naming the counts unless it is true of all."""
    sources: dict[str, list[str]] = {}
    for source, said in notices.items():
        for notice in said:
            sources.setdefault(str(notice), []).append(source)
    return [
        notice if len(names) == len(notices) else f"{listed(names, len(names))}: {notice}"
        for notice, names in sources.items()
    ]
