"""Write the client's models and methods from the contract: `python generate.py [FOLDER]`."""

import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from textwrap import fill
from typing import Any, NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
CONTRACT = ROOT / "openapi" / "openapi.json"
HEADER = "# Generated from openapi/openapi.json by clients/python/generate.py. Do not edit."
JSON = "application/json"

_TYPES = {"string": "str", "integer": "int", "number": "float", "boolean": "bool", "null": "None"}
_OTHER_ANSWERS = {"text/csv": ("csv", "CSV"), "application/xml": ("junit", "JUnit XML")}
_TRANSPORT_PARAMETERS = ("lang", "format")

Schema = dict[str, Any]


class Argument(NamedTuple):
    name: str
    annotation: str
    required: bool
    description: str


class Method(NamedTuple):
    name: str
    summary: str
    verb: str
    path: str
    arguments: list[Argument]
    sends: str
    """A `query`, an object's `fields`, its one `list`, that list in `chunks`, or a `sheet`."""
    accept: str
    model: str | None
    limits: tuple[int, int] | None = None
    """How many items, and how many bytes, a request of `chunks` may have."""


def _name_of(reference: Schema) -> str:
    return str(reference["$ref"].rpartition("/")[2])


def _annotation(schema: Schema) -> str:
    if "$ref" in schema:
        return f"models.{_name_of(schema)} | Mapping[str, Any]"
    kind = schema["type"][0] if isinstance(schema["type"], list) else schema["type"]
    if kind == "array":
        return f"Iterable[{_annotation(schema['items'])}]"
    # A choice is not a Literal here: callers pass strings from their own records.
    return _TYPES[kind]


def _argument(name: str, schema: Schema, description: str, *, required: bool) -> Argument:
    choices = [str(choice) for choice in schema.get("enum", ()) if choice is not None]
    listed = f" One of: {', '.join(choices)}." if choices else ""
    return Argument(name, _annotation(schema), required, description + listed)


def _requests(path: str, verb: str, operation: Schema, schemas: Schema) -> Iterator[Method]:
    """The ways to call one operation, each with its first kind of answer."""
    media_type, answer = next(iter(operation["responses"]["200"]["content"].items()))
    model = _name_of(answer["schema"]) if media_type == JSON else None
    name, summary = operation["operationId"], operation["summary"]
    method = Method(name, summary, verb.upper(), path, [], "query", media_type, model)
    if "requestBody" not in operation:
        own = [
            it for it in operation.get("parameters", ()) if it["name"] not in _TRANSPORT_PARAMETERS
        ]
        yield method._replace(
            arguments=[
                _argument(it["name"], it["schema"], it["description"], required=it["required"])
                for it in own
            ]
        )
        return

    bodies = operation["requestBody"]["content"]
    body = schemas[_name_of(bodies[JSON]["schema"])]
    members = body["properties"]
    method = method._replace(
        arguments=[
            _argument(name, it, it["description"], required=name in body["required"])
            for name, it in members.items()
        ],
        sends="list" if len(members) == 1 else "fields",
    )
    if "x-max-bytes" in bodies[JSON]:  # its items are independent, so a long list can be split
        (listed,) = members.values()
        method = method._replace(
            sends="chunks", limits=(listed["maxItems"], bodies[JSON]["x-max-bytes"])
        )
    yield method
    if len(bodies) > 1:
        sheet = Argument(
            "sheet", "bytes | str | PathLike[str]", True, "A CSV or XLSX file's bytes, or its path."
        )
        yield method._replace(name=f"{name}_sheet", arguments=[sheet], sends="sheet")


def _methods(contract: Schema) -> Iterator[Method]:
    for path, operations in contract["paths"].items():
        for verb, operation in operations.items():
            for method in _requests(path, verb, operation, contract["components"]["schemas"]):
                yield method
                for media_type in (
                    operation["responses"]["200"]["content"] if verb == "post" else ()
                ):
                    if media_type in _OTHER_ANSWERS:
                        suffix, title = _OTHER_ANSWERS[media_type]
                        summary = f"{method.summary}, as {title}"
                        yield method._replace(
                            name=f"{method.name}_{suffix}",
                            summary=summary,
                            accept=media_type,
                            model=None,
                        )


def _run(*arguments: object) -> None:
    subprocess.run([sys.executable, "-m", *map(str, arguments)], check=True, cwd=ROOT)


def generate(folder: Path) -> None:
    models, client = folder / "models.py", folder / "client.py"
    _run(
        *("datamodel_code_generator", "--input", CONTRACT, "--input-file-type", "openapi"),
        *("--output", models, "--output-model-type", "dataclasses.dataclass", "--keyword-only"),
        *("--target-python-version", "3.11", "--enum-field-as-literal", "all", "--strict-nullable"),
        *("--use-schema-description", "--use-field-description", "--disable-warnings"),
        *("--custom-file-header", f"{HEADER}\n# ruff: noqa: E501", "--formatters", "builtin"),
    )
    templates = Environment(
        loader=FileSystemLoader(HERE),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters["fill"] = lambda text: fill(
        text, 100, initial_indent=" " * 12, subsequent_indent=" " * 16
    )
    methods = list(_methods(json.loads(CONTRACT.read_text(encoding="utf-8"))))
    client.write_text(
        templates.get_template("client.py.jinja").render(header=HEADER, methods=methods),
        encoding="utf-8",
    )
    settings = ("--quiet", "--config", ROOT / "pyproject.toml")
    _run("ruff", "check", *settings, "--select", "I", "--fix", models)
    _run("ruff", "format", *settings, models, client)


if __name__ == "__main__":
    generate(Path(sys.argv[1]).resolve() if sys.argv[1:] else HERE / "src" / "dopusk_client")
