"""`dopusk openapi`: the contract, written from the code."""

from argparse import Namespace

from dopusk.api.app import contract_text
from dopusk.cli.output import write_bytes


def run(arguments: Namespace) -> int:
    write_bytes(contract_text().encode())
    return 0
