"""Every error as a problem document."""

import logging

from flask import Flask, Response, request
from werkzeug.exceptions import HTTPException, MethodNotAllowed

from dopusk.api.observer import REQUEST_ID
from dopusk.api.responses import respond_with_problem
from dopusk.calculators.problem import problem_of
from dopusk.core.errors import InputError, refusal
from dopusk.core.language import _

_log = logging.getLogger("dopusk")


def register_problems(app: Flask) -> None:
    app.register_error_handler(InputError, _refused)
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(Exception, _our_fault)


def _refused(error: InputError) -> Response:
    return respond_with_problem(problem_of(error))


def _http_error(error: HTTPException) -> Response:
    if isinstance(error, MethodNotAllowed):
        allowed = ", ".join(sorted(error.valid_methods or ()))
        response = _refused(
            refusal(None, "method_not_allowed", _("This route takes: {methods}.", methods=allowed))
        )
        response.headers["Allow"] = allowed
        return response
    if error.code == 404:
        return _refused(
            refusal(None, "not_found", _("There is no such route. `/docs` lists them."))
        )
    return respond_with_problem(
        problem_of(refusal(None, "malformed", _("The request cannot be read.")), error.code)
    )


def _our_fault(error: Exception) -> Response:
    _log.error("request %s failed", request.environ.get(REQUEST_ID), exc_info=error)
    message = _("The service failed. Report the X-Request-ID of this answer to its operator.")
    return respond_with_problem(problem_of(refusal(None, "internal_error", message), 500))
