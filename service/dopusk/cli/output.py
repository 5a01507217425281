"""Writing to the terminal."""

import sys


def printable(text: str) -> str:
    """Keep a user's text from moving the cursor or starting a line of its own."""
    return (
        text
        if text.isprintable()
        else "".join(char if char.isprintable() else " " for char in text)
    )


def say(line: str = "") -> None:
    print(printable(line))


def complain(line: str) -> None:
    print(f"dopusk: {printable(line)}", file=sys.stderr)


def write_bytes(data: bytes) -> None:
    sys.stdout.flush()
    sys.stdout.buffer.write(data)
