"""The service and the client, installed outside the checkout in each way that users would."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest
import requests

from dopusk_client import Client
from tests.support.servers import Replica, Server, free_port, unprivileged
from tests.support.tools import ROOT, lacking, require_tool, run

_NOT_SOURCE = shutil.ignore_patterns(".*", "__pycache__", "dist", "tests")


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A repository of the work tree as it stands."""
    git, folder = require_tool("git"), tmp_path_factory.mktemp("source") / "dopusk"
    shutil.copytree(ROOT, folder, ignore=_NOT_SOURCE)
    shutil.copy(ROOT / ".gitignore", folder)
    identity = (
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.com",
        "-c",
        "commit.gpgsign=false",
    )
    for command in (("init",), ("add", "."), (*identity, "commit", "-m", "all")):
        run(git, *command, cwd=folder)
    return folder


def installed(folder, source, subdirectory, way):
    """The `bin` of a new virtual environment that has only this distribution."""
    requirement = f"git+{source.as_uri()}" + (
        f"#subdirectory={subdirectory}" if subdirectory else ""
    )
    if way == "wheel":
        run(
            sys.executable,
            "-m",
            "build",
            "--wheel",
            "--no-isolation",
            "--outdir",
            folder,
            source / subdirectory,
        )
        (requirement,) = folder.glob("*.whl")
    run(sys.executable, "-m", "venv", "--without-pip", folder / "venv")
    python = folder / "venv/bin/python"
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        python,
        "install",
        "--no-compile",
        "--constraint",
        ROOT / "constraints.txt",
        requirement,
    )
    return python.parent


def assert_answers_the_four_examples(url):
    client = Client(url, lang="ru", retries=0)
    plate = client.plate_sprocket(chain="ПР-25,4-60", teeth=19).values
    assert [
        it.value
        for it in (plate.pitch_diameter, plate.tip_diameter, plate.root_diameter, plate.seat_radius)
    ] == [154.32, 165.1, 136.3, 7.3]
    assert (
        client.toothed_sprocket(chain="ПЗ-1-15,875-41-30", teeth=25).values.tip_diameter.text
        == "125,66 h8 (-0,063)"
    )
    assert (
        client.worm_pair_tolerances(
            accuracy="7-G", module=0.8, worm_diameter=10, wheel_teeth=50
        ).values.least_thinning.value
        == 46
    )
    assert (
        client.trapezoidal_gauges(thread="Tr 40x7-7H/7e", kinds=[21])
        .gauges[0]
        .values.wear_limit.value
        == 36.496
    )
    assert b"LWPOLYLINE" in client.plate_sprocket_outline_dxf(chain="ПР-25,4-60", teeth=19)
    for path in (
        "/",
        "/static/page.css",
        "/docs",
        "/docs/swagger-ui.css",
        "/standards",
        "/metrics",
    ):
        assert requests.get(url + path, timeout=30).status_code == 200


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_the_service(source, tmp_path, way):
    with Replica(tmp_path, program=installed(tmp_path, source, "", way) / "dopusk") as replica:
        assert_answers_the_four_examples(replica.url)


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_the_client_alone(source, tmp_path, server, way):
    python = installed(tmp_path, source, "clients/python", way) / "python"
    call = (
        f"from dopusk_client import Client; client = Client('{server.url}'); "
        "print(client.toothed_sprocket(pitch=15.875, teeth=25).values.pitch_diameter.value)"
    )
    assert run(python, "-c", call, cwd=tmp_path) == "126.66\n"
    packages = {it.name for it in tmp_path.glob("venv/lib/*/site-packages/*") if "-" not in it.name}
    assert not packages & {"dopusk", "flask", "marshmallow", "pydantic"}
    assert list(tmp_path.glob("venv/lib/*/site-packages/dopusk_client/py.typed"))


def python_for(user):
    for python in (os.path.realpath(sys.executable), "/usr/bin/python3"):
        probe = [python, "-c", "import ensurepip, sys; sys.exit(sys.version_info < (3, 11))"]
        try:
            if subprocess.run(probe, cwd="/", capture_output=True, **user).returncode == 0:
                return python
        except OSError:
            continue
    return lacking("a Python 3.11 with venv that a user other than root can run")


def test_the_dockerfiles_steps_replayed_as_a_user_other_than_root(open_folder):
    root, work = open_folder / "image", open_folder / "image/src"
    for folder in ("src", "opt", "tmp", "bin"):
        (root / folder).mkdir(parents=True)
        user = unprivileged(root / folder)
    (root / "bin/python").symlink_to(python_for(user))
    environment = {
        "PATH": f"{root}/bin:/usr/bin:/bin",
        "HOME": "/nonexistent",
        "TMPDIR": str(root / "tmp"),
    }

    text = re.sub(
        r"(?<![\w/])/(opt|tmp)/",
        rf"{root}/\1/",
        (ROOT / "deploy/Dockerfile").read_text().replace("\\\n", " "),
    )
    steps = [
        line.split(maxsplit=1) for line in text.splitlines() if line and not line.startswith("#")
    ]
    allowed = (ROOT / ".dockerignore").read_text().split()
    for instruction, argument in steps:
        if instruction == "COPY" and not argument.startswith("--from"):
            *names, target = argument.split()
            assert all(f"!{name}" in allowed for name in names)
            for name in names:
                (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(
                    ROOT / name, work / target
                )
        elif instruction == "RUN":
            run("sh", "-c", argument, cwd=work, env=os.environ | environment, **user)
        elif instruction == "ENV":
            environment |= dict(
                it.replace("$PATH", environment["PATH"]).split("=") for it in shlex.split(argument)
            )
    last = dict(steps)
    assert last["USER"] == "10001:10001"

    # The final stage has only the installed environment, and can write only to its temporary
    # folder.
    shutil.rmtree(work)
    shutil.rmtree(root / "opt/build")
    run("chmod", "-R", "a-w", root / "opt")
    port = free_port()
    environment |= {"DOPUSK_HOST": "127.0.0.1", "DOPUSK_PORT": str(port)}
    health_check = json.loads(last["HEALTHCHECK"].partition("CMD")[2])
    with Server(
        open_folder / "logs", json.loads(last["CMD"]), environment, port, cwd="/", **user
    ) as container:
        assert_answers_the_four_examples(container.url)
        run(*health_check, env=environment, cwd="/", **user)
        assert container.stop() == 0
    assert (
        subprocess.run(
            health_check, env=environment, cwd="/", capture_output=True, **user
        ).returncode
        == 1
    )
    assert not re.search("ERROR|WARNING|denied|Traceback", container.errors(), re.I), (
        container.errors()
    )
