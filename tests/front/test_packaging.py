import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAPERS = sorted(path.name for path in (ROOT / "claims").glob("*.claims.yaml"))


def run(*words, **options):
    subprocess.run([str(word) for word in words], check=True, timeout=600, **options)


def copy_of_the_project(place):
    for name in ("checker", "claims"):
        shutil.copytree(ROOT / name, place / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, place)
    return place


def wheel(project):
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", cwd=project)
    return next(project.glob("dist/*.whl"))


def git_url(project):
    run("git", "init", "-q", cwd=project)
    run("git", "add", ".", cwd=project)
    settings = ("-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false")
    run("git", *settings, "commit", "-qm", "Copy", cwd=project)
    return f"git+{project.as_uri()}"


def test_bundled_finds_every_paper_from_any_folder(scripted_file, errata):
    errata("check", "--bundled", "--json", "out.json")
    papers = json.loads(Path("out.json").read_text())["papers"]
    assert PAPERS
    assert [Path(paper["file"]).name for paper in papers] == PAPERS


@pytest.mark.slow
@pytest.mark.parametrize("package", [wheel, git_url])
def test_an_installed_copy_checks_its_bundled_papers(folder, package):
    if package is git_url and not shutil.which("git"):
        pytest.skip("needs git")
    source, site = package(copy_of_the_project(folder / "project")), folder / "site"
    offline = ("--no-deps", "--no-index", "--no-build-isolation", "--no-compile")
    run(sys.executable, "-m", "pip", "install", "-q", *offline, "--target", site, source)
    words = "check --bundled --only=E8-u3 --as-printed --jobs=1 --json=out.json --html=out.html"
    command = [sys.executable, "-m", "checker", *words.split()]
    environment = {**os.environ, "PYTHONPATH": str(site)}
    assert subprocess.run(command, env=environment).returncode == 1  # Rekha et al.'s u3 is wrong.
    papers = json.loads(Path("out.json").read_text())["papers"]
    assert papers
    assert all(Path(paper["file"]).parent == site / "checker" / "claims" for paper in papers)
    assert sorted(os.listdir(site / "checker" / "claims")) == PAPERS
    assert "E8-u3" in Path("out.html").read_text("utf-8")
