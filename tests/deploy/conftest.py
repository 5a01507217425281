import tempfile
from pathlib import Path

import pytest

from tests.support.tools import require_tool


@pytest.fixture(scope="module")
def nginx():
    return require_tool("nginx")


@pytest.fixture(scope="module")
def open_folder():
    """Unlike pytest's own folders, one that another user can enter."""
    with tempfile.TemporaryDirectory(prefix="dopusk-test-") as folder:
        Path(folder).chmod(0o755)
        yield Path(folder)
