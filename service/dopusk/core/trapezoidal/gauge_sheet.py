"""Writing down one gauge: its diameters, and what its profile and length bring with them."""

from functools import lru_cache
from typing import Any

from dopusk.core.facts import Fact, unknown
from dopusk.core.language import Phrase, current_language
from dopusk.core.quantity import Writing
from dopusk.core.result import Unavailable
from dopusk.core.rounding import exact
from dopusk.core.tables import Tables
from dopusk.core.trapezoidal import lookups
from dopusk.core.trapezoidal.kinds import KINDS
from dopusk.core.trapezoidal.lookups import SOURCES
from dopusk.core.trapezoidal.thread import NO_PITCH, no_core_left
from dopusk.core.trapezoidal.values import Gauge, GaugeValues
from dopusk.core.worksheet import Band, Note, Worksheet

_NO_LENGTH_ROW = unknown(Phrase("Table 7 has no row for this working length."))
_ROOT_RADIUS = Phrase("For the design of the threading tool; it need not be inspected.")
_CREST_HEIGHT = Phrase("For reference; it is not inspected.")
_GROOVE_WIDTH = Phrase("The deviation may grow by twice the unused part of TPS (clause 3.5).")
_PROFILE_HEIGHT = Phrase("It may be checked in place of b_3 and TPS.")


class GaugeSheet(Worksheet[GaugeValues]):
    def __init__(self, kind: int, P: float, tables: Tables, source: Phrase) -> None:
        super().__init__(GaugeValues, f"{kind}.")
        self.kind, self.source = kind, source
        self.note: Note = None
        self._tables = tables
        self._about = KINDS[kind]
        # A gauge drawing states the size with the most metal, and the tolerance into the metal.
        self._writing = Writing.LARGEST if self._about.is_plug else Writing.SMALLEST
        if self._about.profile != "plain":
            filled, unavailable = _profile(kind, P, tables, current_language())
            vars(self.values).update(filled)
            self.unavailable += unavailable

    def diameter(self, symbol: str, nominal: Fact, plus_minus: Fact, note: Note = None) -> None:
        if nominal.value <= plus_minus.value:
            raise no_core_left()
        size = nominal if plus_minus.known else nominal & plus_minus.trust
        self.toleranced(
            symbol, size, Band(-plus_minus, plus_minus), self.source, note, self._writing
        )

    def not_over(self, symbol: str, limit: Fact, note: Note = None) -> None:
        self.at_most(symbol, limit, self.source, note)

    def not_under(self, symbol: str, limit: Fact, note: Note = None) -> None:
        self.at_least(symbol, limit, self.source, note)

    def length(self, least: Fact, note: Note = None) -> None:
        """Table 3 or 4; and for a threaded gauge table 7, which is entered with this length."""
        if self._about.profile == "plain":
            self.at_least("working_length", least, SOURCES[4], note)
            return
        self.at_least("working_length", least, SOURCES[3], note)
        T_P = least
        if least.known:
            row = self._tables.find(lookups.TABLE_7, at=(exact(least.value),))
            T_P = Fact(row.T_P_um, row.trust & least.trust) if row else _NO_LENGTH_ROW
        self.symmetric("T_P", T_P, SOURCES[7])

    def gauge(self) -> Gauge:
        about, note = self._about, str(self.note) if self.note else None
        return Gauge(
            self.kind, about.designation, str(about.name), about.profile, self.values, note
        )


@lru_cache(maxsize=1024)
def _profile(
    kind: int, P: float, tables: Tables, language: str
) -> tuple[dict[str, Any], list[Unavailable]]:
    """Tables 1, 2 and 6, which need only the pitch."""
    sheet = Worksheet(GaugeValues, f"{kind}.")
    sizes, angles = tables.find(lookups.PROFILES, P), tables.find(lookups.TABLE_6, P)

    def cell(row: Any, column: str) -> Fact:
        return Fact(getattr(row, column), row.trust) if row else NO_PITCH

    if KINDS[kind].profile == "full":
        sheet.at_most("r_2", cell(sizes, "r2_max_mm"), SOURCES[1], _ROOT_RADIUS)
        sheet.symmetric("T_alpha", cell(angles, "full_profile_arcmin"), SOURCES[6])
    else:
        plus_minus = cell(sizes, "b3_plus_minus_mm")
        sheet.size("F_1", Fact(0.1 * P), SOURCES[2], _CREST_HEIGHT)
        sheet.toleranced(
            "b_3", cell(sizes, "b3_mm"), Band(-plus_minus, plus_minus), SOURCES[2], _GROOVE_WIDTH
        )
        sheet.at_most("TPS", cell(sizes, "TPS_mm"), SOURCES[2])
        sheet.between(
            "F_3", cell(sizes, "F3_min_mm"), cell(sizes, "F3_max_mm"), SOURCES[2], _PROFILE_HEIGHT
        )
        sheet.symmetric("T_alpha", cell(angles, "truncated_profile_arcmin"), SOURCES[6])
    return {key: it for key, it in vars(sheet.values).items() if it}, sheet.unavailable
