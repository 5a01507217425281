import sys
from dataclasses import asdict
from decimal import Decimal
from subprocess import run

import pytest
import requests

from dopusk_client import ApiError, Client, models
from dopusk_client.encoding import json_chunks
from tests.support.contract import OPERATIONS
from tests.support.sheets import FAILING, HEADER, saved, workbook
from tests.support.tools import ROOT, SAMPLE_SHEET


@pytest.fixture
def client(server):
    with Client(server.url) as opened:
        yield opened


def test_there_is_a_method_for_every_operation():
    assert all(hasattr(Client, operation["operationId"]) for *_route, operation in OPERATIONS)


def test_the_four_calculators(client):
    assert client.toothed_sprocket(pitch=15.875, teeth=25).values.pitch_diameter.value == 126.66
    assert client.plate_sprocket(chain="ПР-25,4-60", teeth=19).values.tooth_width.min == 12.1
    worm = client.worm_pair_tolerances(
        accuracy="7-G", module=Decimal("0.8"), worm_diameter=10, wheel_teeth=50
    )
    assert (worm.values.least_thinning.value, worm.inspection[0].symbols) == (46, ["F'_i"])
    assert (
        client.trapezoidal_gauges(thread="Tr 40x7-7H", kinds=[21]).gauges[0].values.wear_limit.min
        == 36.496
    )


def test_get_gives_the_same_and_the_inputs_can_be_sent_back(client):
    plate = client.plate_sprocket(chain="ПР-25,4-60", teeth=19, straight_flanks=True)
    assert client.get_plate_sprocket(**asdict(plate.inputs)) == plate
    gauges = client.trapezoidal_gauges(thread="Tr 40x7-7H", kinds=(21, 22))
    assert client.get_trapezoidal_gauges(**asdict(gauges.inputs)) == gauges


def test_files_catalogues_and_the_language(client, server):
    assert b"LWPOLYLINE" in client.toothed_sprocket_outline_dxf(pitch=12.7, teeth=17)
    assert b"<svg" in client.trapezoidal_gauges_zones_svg(thread="Tr 40x7-7H")
    assert b"tip_diameter,D_e" in client.toothed_sprocket_csv(pitch=12.7, teeth=17)
    assert (client.health().status, client.threads().threads[0].designation) == ("ok", "Tr 8x1.5")
    assert (
        Client(server.url, lang="ru").standards().standards[1].title
        == "Звёздочки для зубчатых цепей"
    )


def test_a_refusal(server):
    with pytest.raises(ApiError) as raised:
        Client(server.url, headers={"X-Request-ID": "erp-1"}).toothed_sprocket(
            pitch=15.875, teeth=5
        )
    error = raised.value
    assert (error.status, error.request_id, error.errors[0].field, error.errors[0].code) == (
        422,
        "erp-1",
        "teeth",
        "out_of_range",
    )
    assert error.errors[0].message in error.detail in str(error)


def test_a_long_batch_is_split_and_keeps_its_order(client):
    items = (
        {
            "id": n,
            "calculator": "sprockets/toothed",
            "inputs": {"pitch": 12.7, "teeth": 17 + n % 81},
        }
        for n in range(2001)
    )
    results = client.batch(items).results
    assert [it.id for it in results] == list(range(2001))
    assert [it.result.inputs.teeth if it.result else it.problem.status for it in results] == [
        17 + n % 81 if n % 81 < 80 else 422 for n in range(2001)
    ]
    assert client.batch([]).results == []


def test_a_batch_is_split_by_size_too():
    bodies = [it.content for it in json_chunks("items", ["aaaa"] * 3, most_items=10, most_bytes=25)]
    assert bodies == [b'{"items":["aaaa","aaaa"]}', b'{"items":["aaaa"]}']


def test_a_batch_gives_each_result_its_own_type_and_nan_costs_one_item(client):
    gauge = models.BatchItem(calculator="gauges/trapezoidal", inputs={"thread": "Tr 40x7-7H"})
    first, second = client.batch(
        [gauge, {"calculator": "sprockets/toothed", "inputs": {"pitch": float("nan"), "teeth": 17}}]
    ).results
    assert isinstance(first.result, models.TrapezoidalResult)
    assert second.problem.errors[0].field == "pitch"


def test_checks(client):
    part = models.CheckPart(
        calculator="sprockets/toothed",
        inputs={"pitch": 15.875, "teeth": 25},
        drawing={"D_e": "Ø125,66 h8"},
    )
    report = client.check([part])
    assert (report.passed, report.summary.pass_) == (True, 1)
    assert client.check_sheet(SAMPLE_SHEET).passed
    assert b'failures="1"' in client.check_sheet_junit(
        saved(workbook(S=[HEADER.split(";"), FAILING.split(";")]))
    )


def test_the_callers_own_session_is_used_and_left_as_it_was(server):
    session, seen = requests.Session(), []
    session.hooks["response"].append(
        lambda response, **_options: seen.append(response.request.headers)
    )
    before = (dict(session.headers), dict(session.adapters), session.auth)
    with Client(
        server.url + "/", session=session, auth=("a", "b"), headers={"X-API-Key": "k"}
    ) as client:
        client.health()
    assert (seen[0]["Authorization"], seen[0]["X-API-Key"]) == ("Basic YTpi", "k")
    assert (dict(session.headers), dict(session.adapters), session.auth) == before


def test_mypy_knows_the_results_and_rejects_a_misspelt_argument(tmp_path):
    (tmp_path / "use.py").write_text(
        "from dopusk_client import Client\n"
        "size: float | None = Client('').toothed_sprocket(teeth=25).values.pitch_diameter.value\n"
        "Client('').toothed_sprocket(teeth=25, pich=15.875)\n"
    )
    done = run(
        [sys.executable, "-m", "mypy", "--strict", "use.py"],
        cwd=tmp_path,
        env={"MYPYPATH": str(ROOT / "clients/python/src")},
        capture_output=True,
        text=True,
    )
    (error,) = (line for line in done.stdout.splitlines() if ": error:" in line)
    assert error.startswith('use.py:3: error: Unexpected keyword argument "pich"')
