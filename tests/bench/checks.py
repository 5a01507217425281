"""Checks: start-up time, time and memory by size, and how fast a refusal comes."""

import io
import json
import sys
import zipfile
from functools import partial
from itertools import islice

from dopusk.sheets.reader import XLSX
from tests.bench import workloads
from tests.bench.measuring import Figure, interleaved, megabytes, post, seconds
from tests.support.parts import TOOTHED
from tests.support.servers import Replica
from tests.support.sheets import HEADER, PASSING, saved, sheet, workbook
from tests.support.tools import BIN, ROOT, SAMPLE_SHEET, run

_VALUES = {
    "d_d": "126,66",
    "D_e": "Ø125,66 h8",
    "gamma": "15°36′",
    "radial_runout": "0,16 мм",
    "t_y": "5,26",
}


def _rows(count):
    """Five values for each of many parts. Most of them fail, which is the slower way."""
    parts = list(islice(workloads.toothed_sprockets(), count // len(_VALUES)))
    yield ["part", "calculator", *parts[0], "quantity", "drawing"]
    for number, inputs in enumerate(parts):
        yield from ([f"P-{number}", TOOTHED, *inputs.values(), *value] for value in _VALUES.items())


def _as_json(count):
    parts = islice(workloads.toothed_sprockets(), count // len(_VALUES))
    return json.dumps(
        {"parts": [{"calculator": TOOTHED, "inputs": it, "drawing": _VALUES} for it in parts]}
    ).encode()


def _as_csv(count):
    return "\n".join(";".join(map(str, row)) for row in _rows(count)).encode()


def _as_xlsx(count):
    return saved(workbook(Sheet=_rows(count)))


def start_up(folder):
    rows = SAMPLE_SHEET.read_text(encoding="utf-8-sig").splitlines()
    rows += rows[1:3]
    (folder / "ten.csv").write_text("\n".join(rows))
    (folder / "ten.xlsx").write_bytes(saved(workbook(Sheet=[row.split(";") for row in rows])))
    run(sys.executable, "-m", "compileall", "-q", ROOT / "service")  # as installing a wheel does
    for kind in ("csv", "xlsx"):
        ratio, ours, its = interleaved(
            lambda it=kind: seconds(run, BIN / "dopusk", "check", folder / f"ten.{it}"),
            lambda: seconds(run, sys.executable, "-c", "import flask"),
            rounds=21,
        )
        yield Figure(
            f"`dopusk check` on ten rows of {kind.upper()}, against `import flask`",
            ratio,
            most=2,
            detail=f"{ours * 1000:.0f} ms against {its * 1000:.0f} ms",
        )


def _timed(replica, body, media_type, status, times=1):
    def send():
        for _each in range(times):
            assert post(replica, "/checks", body, media_type)[0] == status

    return lambda: seconds(send) / times


def sizes(folder):
    for kind, media_type, make in (
        ("JSON", "application/json", _as_json),
        ("CSV", "text/csv", _as_csv),
        ("XLSX", XLSX, _as_xlsx),
    ):
        with Replica(folder / kind) as replica:
            # Ten small checks last as long as the large one, so both meet the same slow spells.
            ratio, large, small = interleaved(
                _timed(replica, make(50_000), media_type, 200),
                _timed(replica, make(5_000), media_type, 200, times=10),
                rounds=5,
            )
            yield Figure(
                f"time of 50,000 values as {kind}, against 5,000",
                ratio,
                most=12,
                detail=f"{large:.1f} s against {small:.2f} s",
            )
            yield Figure("a worker's peak for them, MB", megabytes(replica, "VmHWM"), most=300)


def refusals(folder):
    bomb = io.BytesIO()
    with zipfile.ZipFile(bomb, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * (500 << 20))
    too_many = {
        "50,005 values as JSON": (_as_json(50_005), "application/json"),
        "50,005 values as CSV": (_as_csv(50_005), "text/csv"),
        "50,005 values as XLSX": (_as_xlsx(50_005), XLSX),
        "an XLSX that unpacks to 500 MiB": (bomb.getvalue(), XLSX),
    }
    with Replica(folder / "replica") as replica:
        largest = _timed(replica, _as_csv(50_000), "text/csv", 200)
        for case, sent in too_many.items():
            ratio, refused, _checked = interleaved(_timed(replica, *sent, 413), largest, rounds=1)
            yield Figure(
                f"refusing {case}, against checking 50,000 as CSV",
                ratio,
                detail=f"{refused * 1000:.0f} ms",
            )


def awkward_sheets(folder):
    """Designations and values are cut off at 100 characters, so only a sheet can be long."""
    shapes = {
        "empty rows": lambda n: sheet(PASSING) + b"\n" * n,
        "one wide row": lambda n: sheet(PASSING + ";" * n),
        "one wide header": lambda n: f"{HEADER}{';' * n}\n{PASSING}".encode(),
        "cells of digits and spaces": lambda n: sheet(
            PASSING, *[";;;;d_d;" + "1 " * 49 + "x"] * (n // 100)
        ),
        "quotes": lambda n: sheet(PASSING) + b'"";' * (n // 3),
    }
    with Replica(folder / "replica") as replica:
        for case, make in shapes.items():
            ratio, large, _small = interleaved(
                *(
                    partial(seconds, post, replica, "/checks", make(n), "text/csv")
                    for n in (2_000_000, 200_000)
                ),
                rounds=5,
            )
            yield Figure(
                f"time of 2 MB of {case}, against 0.2 MB",
                ratio,
                most=15,
                detail=f"{large * 1000:.0f} ms",
            )
