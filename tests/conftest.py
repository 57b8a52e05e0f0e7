import io
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings

from contestgrid.cli.main import run
from tests.support import Outcome

pytest_plugins = ["tests.browser"]

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    # Shrinking a whole log takes minutes, which would make a failure look like a hang.
    phases=[Phase.explicit, Phase.generate],
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _own_surroundings(tmp_path, monkeypatch):
    for name in ("CONTESTGRID_HOME", "CONTESTGRID_RULES"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("CONTESTGRID_DEBUG", "1")
    monkeypatch.setattr(
        "contestgrid.rulebook.lookup.user_config_path", lambda *_, **__: tmp_path / "config"
    )
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def cli(capsysbinary, monkeypatch):
    def call(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        status = run([str(argument) for argument in arguments])
        out, err = capsysbinary.readouterr()
        return Outcome(status, out, err.decode())

    return call


@pytest.fixture
def corpus():
    if not os.environ.get("CONTESTGRID_CORPUS"):
        pytest.skip("real logs are not in the repository; CONTESTGRID_CORPUS names their folder")
    return CORPUS


CORPUS = Path(os.environ.get("CONTESTGRID_CORPUS", "")).resolve()
