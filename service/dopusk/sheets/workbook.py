"""The rows of an XLSX file, as text."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import repeat
from typing import Any, NamedTuple

import openpyxl
from openpyxl.utils import get_column_letter

from dopusk.core.delimited import Record
from dopusk.core.errors import InputError, refusal
from dopusk.core.language import _

_MIB = 1024 * 1024
LARGEST_UNPACKED = 50 * _MIB
# Worksheets are streamed, and pictures are not read. The other parts are held as objects.
_LARGEST_PARTS = (
    (re.compile(r".*/(?:worksheets|media)/[^/]*"), LARGEST_UNPACKED),
    (re.compile(r".*/sharedStrings\.xml"), 16 * _MIB),
    (re.compile(".*"), 4 * _MIB),
)
_MOST_PARTS = 1000
_MOST_CELLS = 1_500_000
_MOST_ROWS = 1_048_576
_MOST_COLUMNS = 100
_FORMULA_WITHOUT_VALUE = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")


@contextmanager
def _reading() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # of features that openpyxl would not save
            yield
    except InputError:
        raise
    except Exception as error:  # a damaged file raises nearly anything from inside openpyxl
        message = _("The file is not a readable XLSX workbook.")
        raise refusal(None, "malformed", message) from error


class Worksheet(NamedTuple):
    name: str
    records: Iterator[Record]
    """The rows that are not empty."""
    count_filled: Callable[[list[int]], int]
    """At least how many cells in these columns are filled, told without reading the rows."""


def worksheets(data: bytes) -> Iterator[Worksheet]:
    with _reading():
        has_bare_formulas = _inspect(data)
        values = _open(data, data_only=True)
        formulas = _open(data, data_only=False) if has_bare_formulas else repeat(None)
    for sheet, with_formulas in zip(values, formulas, strict=False):
        yield Worksheet(sheet.title, _records(sheet, with_formulas), partial(_count_filled, sheet))


def _count_filled(sheet: Any, columns: list[int]) -> int:
    letters = "|".join(get_column_letter(column + 1) for column in columns).encode()
    with _reading(), sheet._get_source() as xml:  # openpyxl has no public way to a sheet's XML
        return len(re.findall(rb'<c r="(?:%b)[0-9]+"[^<>]*>(?:<v>[^<]|<is>)' % letters, xml.read()))


def _inspect(data: bytes) -> bool:
    """Refuse a workbook that unpacks too large. Tell if a formula in it may lack its value."""
    too_large = refusal(
        None,
        "too_large",
        _("The workbook unpacks to more than a check takes. Split it, or save it as CSV."),
    )
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()  # zipfile reads no more of a part than its size here says
        if len(parts) > _MOST_PARTS or sum(part.file_size for part in parts) > LARGEST_UNPACKED:
            raise too_large
        elements, has_bare_formulas = 0, False
        for part in parts:
            limit = next(size for name, size in _LARGEST_PARTS if name.fullmatch(part.filename))
            if part.file_size > limit:
                raise too_large
            if "/worksheets/" in part.filename:
                content = archive.read(part)
                elements += content.count(b"<c ") + content.count(b"<c>") + content.count(b"<c/")
                has_bare_formulas |= bool(_FORMULA_WITHOUT_VALUE.search(content))
        if elements > _MOST_CELLS:
            raise too_large
    return has_bare_formulas


def _open(data: bytes, *, data_only: bool) -> list[Any]:
    book = openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=data_only, keep_links=False
    )
    sheets: list[Any] = book.worksheets
    for sheet in sheets:
        sheet.reset_dimensions()  # 1C declares a wrong extent, which would cut the rows short
    return sheets


def _records(sheet: Any, with_formulas: Any) -> Iterator[Record]:
    with _reading():
        formula_rows = with_formulas.iter_rows(values_only=True) if with_formulas else repeat(())
        rows = zip(sheet.iter_rows(max_row=_MOST_ROWS), formula_rows, strict=False)
        for number, (row, formulas) in enumerate(rows, start=1):
            cells = [_text(cell) for cell in row[:_MOST_COLUMNS]]
            for index, formula in enumerate(formulas[:_MOST_COLUMNS]):
                if formula and row[index].value is None and row[index].data_type != "str":
                    cells[index] = str(formula)
            if any(cells):
                yield number, cells


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).removesuffix(" 00:00:00")
    if "%" in (cell.number_format or ""):
        return f"{value * 100:.12g}%"
    return f"{value:.15g}"
