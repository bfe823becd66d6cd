"""What a link holds of the ballots."""

from seatwise.bridge.request import Op, Request
from seatwise.receipt.copies import for_link


def merged(request: Request) -> str:
    return for_link(request.election(), request["source"]["reading"])


OPS: dict[str, Op] = {"merged": merged}
