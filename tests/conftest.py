import io
import shlex
import shutil
import sys

import pytest
from playwright.sync_api import sync_playwright

from schensted.cli.main import run


@pytest.fixture
def shell(capsys, monkeypatch, tmp_path):
    """Run a pipeline in this process and a fresh folder; give status, output, errors."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SCHENSTED_THREADS", "2")

    def run_line(line, stdin=""):
        errors = ""
        for stage in line.split(" | "):
            monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
            status = run(shlex.split(stage))
            stdin, more = capsys.readouterr()
            errors += more
        return status, stdin, errors

    return run_line


@pytest.fixture
def output(shell):
    """Like `shell`, for a line that must succeed."""

    def run_line(line, stdin=""):
        status, out, errors = shell(line, stdin)
        assert status == 0, errors
        return out

    return run_line


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)
