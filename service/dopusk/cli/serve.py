"""`dopusk serve`: the service under gunicorn."""

import os
import sys
from argparse import Namespace

from dopusk.cli.output import complain
from dopusk.settings import PREFIX, SettingsError, read_settings, unknown_variables


def run(arguments: Namespace) -> int:
    if sys.platform == "win32":
        raise SettingsError("gunicorn does not run on Windows; use the container image or WSL")
    from dopusk.api.server import serve

    flags = {
        PREFIX + name.upper(): getattr(arguments, name) for name in ("host", "port", "workers")
    }
    settings = read_settings({**os.environ, **{name: it for name, it in flags.items() if it}})
    for variable in unknown_variables(os.environ):
        complain(f"warning: {variable} is not a setting, and is ignored")
    serve(settings)
    return 0
