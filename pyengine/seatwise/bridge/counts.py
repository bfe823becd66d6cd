"""Ops that count ballots and look into the count."""

from seatwise.bridge.request import Op, Request
from seatwise.counting.result import Result
from seatwise.counting.votes import unit_of
from seatwise.report.order import describe_count, order_blocks, order_tables, standings


def _order(request: Request) -> object:
    result = request.result()
    if style := request.arguments.get("style"):
        blocks = order_tables if style == "csv" else order_blocks
        return request.report(result.to_dict(), blocks(result))
    return result.to_dict() | {
        "description": describe_count(result),
        "notes": [{"kind": notice.kind, "text": notice} for notice in result.notices],
        "unit": unit_of(result.election),
        "standings": standings(result),
        "withdrawn": list(result.withdrawn),
        "support": _support(result),
    }


def _support(result: Result) -> list[float]:
    totals = (result.totals.get(name, 0) for name in result.election.candidates)
    return [float(total and total / result.election.voters) for total in totals]


def _minutes(request: Request) -> str:
    from seatwise.report.minutes import minutes

    date, tie_note = (str(request.arguments.get(name) or "") for name in ("date", "tie_note"))
    return minutes(request.result(), date=date, tie_note=tie_note)


def _explain(request: Request) -> object:
    explanation = request.result().explain(request["seat"])
    return explanation.to_dict() | {"round": explanation.round.to_dict()}


OPS: dict[str, Op] = {"order": _order, "explain": _explain, "minutes": _minutes}
