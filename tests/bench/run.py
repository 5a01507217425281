"""`make bench`, or `make bench ARGS="batches memory"` for some groups. A missed target exits 1."""

import sys
import tempfile
from pathlib import Path

from tests.bench import checks, rates
from tests.support.tools import find_tool

GROUPS = {
    group.__name__: group
    for group in (
        rates.single_requests,
        rates.repeated_requests,
        rates.batches,
        rates.memory,
        checks.start_up,
        checks.sizes,
        checks.refusals,
        checks.awkward_sheets,
    )
}


def main(names):
    if unknown := set(names) - set(GROUPS):
        return f"unknown: {' '.join(unknown)}; the groups are: {' '.join(GROUPS)}"
    if not (find_tool("wrk") and find_tool("nginx")):
        return "the benchmark needs wrk and nginx"
    print("| case | figure | target | measured |\n|---|---|---|---|")
    missed = False
    for name in names or GROUPS:
        with tempfile.TemporaryDirectory(prefix="dopusk-bench-") as folder:
            Path(folder).chmod(0o755)  # nginx runs as another user
            for figure in GROUPS[name](Path(folder)):
                print(figure, flush=True)
                missed |= not figure.holds
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
