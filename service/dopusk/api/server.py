"""Running the application under gunicorn."""

import gc
import os
import shutil
import socket
import tempfile
from typing import Any
from wsgiref.types import WSGIApplication

import gunicorn.util
import orjson
from gunicorn.app.base import BaseApplication

from dopusk.calculators.problem import problem_of
from dopusk.core.errors import refusal
from dopusk.settings import Settings, available_cpus


def gunicorn_options(settings: Settings) -> dict[str, Any]:
    host = f"[{settings.host}]" if ":" in settings.host else settings.host
    return {
        "bind": f"{host}:{settings.port}",
        "workers": settings.workers or available_cpus(),
        "worker_class": "gthread",  # the plain worker has no keep-alive
        "threads": settings.threads,
        "keepalive": settings.keep_alive_seconds,
        "graceful_timeout": settings.graceful_seconds,
        "limit_request_line": 8190,
        "control_socket_disable": True,  # it would be opened under the home folder
        # By default gunicorn trusts forwarded headers from loopback; our own setting decides.
        "forwarded_allow_ips": "",
    }


class Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, app: WSGIApplication, options: dict[str, Any]) -> None:
        self._app, self._options = app, options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            self.cfg.set(name, value)

    def load(self) -> WSGIApplication:
        return self._app


def _write_problem(client: socket.socket, status: int, reason: str, message: str) -> None:
    """Answer a request that is not valid HTTP, which never reaches the application."""
    body = orjson.dumps(
        problem_of(refusal(None, "malformed", ascii(message or reason)[1:-1][:200]), status)
    )
    head = (
        f"HTTP/1.1 {status} {reason}\r\nConnection: close\r\n"
        f"Content-Type: application/problem+json\r\nContent-Length: {len(body)}\r\n\r\n"
    )
    gunicorn.util.write_nonblock(client, head.encode() + body)


def serve(settings: Settings) -> None:
    """Run until SIGTERM or SIGINT. A bad table stops it before the port is opened."""
    master, metrics_dir = os.getpid(), tempfile.mkdtemp(prefix="dopusk-metrics-")
    os.environ["PROMETHEUS_MULTIPROC_DIR"] = metrics_dir
    try:
        from dopusk.api.app import create_app  # prometheus_client reads that variable on import

        app = create_app(settings)
        gunicorn.util.write_error = _write_problem  # gunicorn has no hook for its HTML error page
        gc.freeze()  # the tables then stay in pages that the workers share
        Server(app, gunicorn_options(settings)).run()
    finally:
        if os.getpid() == master:  # a worker leaves through here too
            shutil.rmtree(metrics_dir, ignore_errors=True)
