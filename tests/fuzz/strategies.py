"""Input that is nearly right, since pure noise never gets past a parser's first character."""

from hypothesis import strategies as st

_PIECES = [
    *"0123456789.,-–+±/()°'′\" xх×*%…;:?=#\t\n\x00İıſ٣²",
    *(
        "Tr",
        "LH",
        "H",
        "e",
        "h8",
        "js6",
        "ПР",
        "М",
        "G",
        "N",
        "ГОСТ ",
        "мм",
        "мкм",
        "max",
        "от",
        "до",
        "Ø",
        "R",
        "≤",
        "e-5",
        "00",
        "999999",
    ),
]


@st.composite
def mutated(draw, samples):
    text = draw(st.sampled_from(samples))
    for _each in range(draw(st.integers(0, 4))):
        start = draw(st.integers(0, len(text)))
        piece = draw(st.sampled_from(_PIECES) | st.text(max_size=2))
        text = text[:start] + piece + text[start + draw(st.integers(0, 3)) :]
    return text


def texts(*samples):
    return mutated(samples) | st.lists(st.sampled_from(_PIECES), max_size=12).map("".join)


@st.composite
def damaged(draw, samples):
    data = draw(st.sampled_from(samples))
    for _each in range(draw(st.integers(0, 4))):
        start = draw(st.integers(0, len(data)))
        piece = draw(
            st.binary(max_size=3)
            | st.sampled_from([b'"', b";", b",", b"\r", b"\n", b"\t", b"sep=", b"<", b"9" * 12])
        )
        data = data[:start] + piece + data[start + draw(st.integers(0, 8)) :]
    return data
