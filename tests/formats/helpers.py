import pytest

from seatwise import InputError
from seatwise.formats import parse


def ballots(election):
    """The ballots in short: "2: A B | 1: A=3", with the top score left out."""

    def body(scores):
        top = election.scale.high
        return " ".join(name if s == top else f"{name}={s}" for name, s in scores.items())

    return " | ".join(f"{weight}: {body(scores)}".strip() for weight, scores in election.ballots())


def notices(election):
    return "\n".join(election.account.notices)


def refusal(data, reader=parse, **options):
    with pytest.raises(InputError) as caught:
        reader(data, **options)
    return caught.value


def answers(data, **options):
    """What each answer to the reader's question gives, other than the turn that is always there."""
    choices = refusal(data, **options).choices
    if choices[0].options.keys() != {"transpose"}:
        choices = [choice for choice in choices if choice.options.keys() != {"transpose"}]
    return [ballots(parse(data, **options | choice.options)) for choice in choices]
