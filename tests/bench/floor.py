"""The floor: bare Flask under the service's own gunicorn set-up, returning a constant body."""

import sys

from flask import Flask, Response

from dopusk.api.server import Server, gunicorn_options
from dopusk.settings import Settings

if __name__ == "__main__":
    port, size = map(int, sys.argv[1:])
    app, body = Flask(__name__), b" " * size
    for path in ("/healthz", "/constant"):
        app.add_url_rule(
            path,
            path,
            lambda: Response(body, content_type="application/json"),
            methods=["GET", "POST"],
        )
    Server(app, gunicorn_options(Settings(port=port, workers=1))).run()
