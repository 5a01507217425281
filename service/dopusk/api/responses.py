"""Writing a response. Views return these, which spares marshmallow's slow dump."""

from hashlib import sha1
from wsgiref.types import WSGIEnvironment

import orjson
from flask import Response
from werkzeug.http import parse_etags

from dopusk.api.requests import JSON
from dopusk.calculators.problem import Problem

PROBLEM = "application/problem+json"


def content_type_of(media_type: str) -> str:
    return f"{media_type}; charset=utf-8" if media_type.startswith("text/") else media_type


def respond(body: bytes, media_type: str = JSON) -> Response:
    return Response(body, content_type=content_type_of(media_type))


def respond_cacheably(
    environ: WSGIEnvironment, seconds: int, body: bytes, media_type: str = JSON
) -> Response:
    """An answer to GET. Its ETag comes from its bytes, so every replica gives the same one."""
    etag = sha1(body, usedforsecurity=False).hexdigest()[:24]
    headers = [("ETag", f'"{etag}"'), ("Cache-Control", f"max-age={seconds}")]
    held = environ.get("HTTP_IF_NONE_MATCH")
    if held and parse_etags(held).contains_weak(etag):
        return Response(status=304, headers=headers)
    return Response(body, headers=headers, content_type=content_type_of(media_type))


def respond_with_problem(problem: Problem) -> Response:
    return Response(
        orjson.dumps(problem), problem.status, {"Cache-Control": "no-store"}, content_type=PROBLEM
    )
