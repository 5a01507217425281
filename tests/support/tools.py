"""Programs that the tests need from outside Python."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(sys.executable).parent
SAMPLE_SHEET = ROOT / "service/dopusk/web/static/sample.csv"


def find_tool(*names):
    path = os.environ.get("PATH", "") + os.pathsep + "/usr/sbin"
    return next(filter(None, (shutil.which(name, path=path) for name in names)), None)


def lacking(what):
    """Skip the test, and say why; in CI, where nothing may be skipped, fail it."""
    if os.environ.get("REQUIRE_TOOLS"):
        pytest.fail(f"this test needs {what}")
    pytest.skip(f"this test needs {what}")


def require_tool(*names):
    return find_tool(*names) or lacking(f"{names[0]}, which is not installed")


def run(*command, **options):
    """Run a command that must succeed, and return what it printed."""
    done = subprocess.run(
        list(map(str, command)), capture_output=True, text=True, timeout=400, **options
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout
