"""The committed contract."""

import json

from jsonschema import Draft202012Validator

from tests.support.tools import ROOT

CONTRACT_FILE = ROOT / "openapi/openapi.json"
CONTRACT = json.loads(CONTRACT_FILE.read_text(encoding="utf-8"))
OPERATIONS = [
    (verb, path, operation)
    for path, verbs in CONTRACT["paths"].items()
    for verb, operation in verbs.items()
]


def assert_conforms(data, schema):
    Draft202012Validator({**schema, "components": CONTRACT["components"]}).validate(data)


def assert_problem(response, status):
    """For a response of Flask's test client or of requests. Returns its faults."""
    assert response.status_code == status, response.text
    assert response.headers["Content-Type"] == "application/problem+json"
    problem = json.loads(response.text)
    assert_conforms(problem, {"$ref": "#/components/schemas/Problem"})
    assert problem["status"] == status
    assert problem["errors"]
    return problem["errors"]
