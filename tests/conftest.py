import os

import pytest
from hypothesis import HealthCheck, settings

from dopusk.api.app import create_app
from dopusk.settings import Settings
from tests.support.servers import Replica

_PATIENT = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("seeded", max_examples=150, derandomize=True, **_PATIENT)
settings.register_profile("long", max_examples=40_000, derandomize=False, **_PATIENT)
settings.load_profile("seeded")

for variable in [name for name in os.environ if name.startswith("DOPUSK_")]:
    del os.environ[variable]


@pytest.fixture(scope="session")
def http():
    """The application, without a server."""
    return create_app(Settings(access_log=False)).test_client()


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """A real `dopusk serve` on loopback."""
    with Replica(tmp_path_factory.mktemp("server")) as replica:
        yield replica
