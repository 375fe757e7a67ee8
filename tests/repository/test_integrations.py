"""The pre-commit hook, the GitHub action and the GitLab job, each installed from this checkout as users would."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig

import pytest
import yaml

from support import ROOT, absent

EXAMPLES = ROOT / "examples/repository"
pytestmark = pytest.mark.skipif(os.name != "posix", reason="runs shell steps")


def shell(*command, check=True, **options):
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False, **options)
    assert done.returncode == 0 or not check, done.stdout
    return done


@pytest.fixture
def source(tmp_path_factory):
    """A clone of the last commit, so that building leaves nothing in the checkout."""
    if not (ROOT / ".git").exists():
        absent("needs a git checkout")
    clone = tmp_path_factory.mktemp("source") / "ifccheck"
    shell("git", "clone", "--quiet", ROOT, clone)
    return clone


@pytest.fixture
def environment(tmp_path_factory):
    """Installs take ifccheck alone, and borrow its dependencies from the tests' own environment."""
    borrowed = [path for path in sys.path if path.endswith("site-packages")] or [sysconfig.get_path("purelib")]
    identity = {f"GIT_{role}_{field}": "test" for role in ("AUTHOR", "COMMITTER") for field in ("NAME", "EMAIL")}
    scratch = {name: str(tmp_path_factory.mktemp("scratch")) for name in ("PRE_COMMIT_HOME", "RUNNER_TEMP")}
    pip = {"PIP_NO_DEPS": "1", "PIP_IGNORE_INSTALLED": "1", "PIP_DISABLE_PIP_VERSION_CHECK": "1"}
    return os.environ | identity | scratch | pip | {"PYTHONPATH": os.pathsep.join(borrowed)}


@pytest.mark.parametrize(
    ("schema", "path"),
    [
        ("github-actions", ROOT / "action.yml"),
        ("github-workflows", EXAMPLES / "github-workflow.yml"),
        ("gitlab-ci", EXAMPLES / "gitlab-ci.yml"),
    ],
)
def test_valid_against_its_schema(schema, path):
    shell(sys.executable, "-m", "check_jsonschema", "--builtin-schema", f"vendor.{schema}", path)


def test_the_hook_blocks_a_bad_commit_and_lets_a_good_one_through(repo, source, environment):
    revision = shell("git", "-C", source, "rev-parse", "HEAD").stdout.strip()
    hooks = [
        {"repo": source.as_uri(), "rev": revision, "hooks": [{"id": "ifccheck", "args": ["--mvd", "plateau-lod4"]}]}
    ]
    (repo / ".pre-commit-config.yaml").write_text(yaml.safe_dump({"repos": hooks}), encoding="utf-8")
    shutil.move("bad.ifc", "建物.IFC")
    shell("git", "init", "--quiet")
    shell(sys.executable, "-m", "pre_commit", "install", env=environment)

    shell("git", "add", ".pre-commit-config.yaml", "good.ifc")
    assert "Passed" in shell("git", "commit", "-m", "Good", env=environment).stdout
    shell("git", "add", "建物.IFC")
    blocked = shell("git", "commit", "-m", "Bad", env=environment, check=False)
    assert blocked.returncode == 1
    assert "plateau.0093.long-name" in blocked.stdout
    assert len(blocked.stdout.splitlines()) < 20
    assert shell("git", "rev-list", "--count", "HEAD").stdout == "1\n"
    assert len(shell("git", "status", "--porcelain", "--ignored").stdout.splitlines()) == 1


def test_the_shell_steps_of_the_action(repo, source, environment):
    action = yaml.safe_load((ROOT / "action.yml").read_text(encoding="utf-8"))
    shutil.move("bad.ifc", "a model $(touch ran).ifc")
    values = {f"inputs.{name}": declared["default"] for name, declared in action["inputs"].items()}
    values |= {
        "inputs.paths": "a model $(touch ran).ifc\n",
        "inputs.mvd": "plateau-lod4",
        "inputs.arguments": "--brief",
    }
    values["steps.python.outputs.python-path"] = sys.executable
    statuses = []
    for step in (step for step in action["runs"]["steps"] if "run" in step):
        output = repo / f"{step['id']}.txt"
        own = {name: re.sub(r"\$\{\{ (.*) }}", lambda key: values[key[1]], text) for name, text in step["env"].items()}
        github = {"GITHUB_ACTIONS": "true", "GITHUB_ACTION_PATH": str(source), "GITHUB_OUTPUT": str(output)}
        done = shell("bash", "-eo", "pipefail", "-c", step["run"], env=environment | github | own, check=False)
        statuses.append(done.returncode)
        assert output.exists(), done.stdout
        for name, _, value in (line.partition("=") for line in output.read_text("utf-8").splitlines()):
            values[f"steps.{step['id']}.outputs.{name}"] = value
    assert (statuses, values["steps.check.outputs.exit-status"]) == ([0, 1], "1")
    assert "::error file=" in done.stdout
    assert (repo / values["inputs.report-dir"] / "report.html").exists()
    assert not (repo / "ran").exists()


def test_the_shell_steps_of_the_gitlab_job(repo, source, environment, tmp_path_factory):
    job = yaml.safe_load((EXAMPLES / "gitlab-ci.yml").read_text(encoding="utf-8"))["ifccheck"]
    (repo / "ifccheck.yaml").write_text("mvd: plateau-lod4\n", encoding="utf-8")
    image = tmp_path_factory.mktemp("image")
    shell(sys.executable, "-m", "venv", image)
    environment |= {"PATH": f"{image / 'bin'}{os.pathsep}{os.defpath}", "IFCCHECK_SOURCE": f"git+{source.as_uri()}"}
    done = shell("sh", "-ec", "\n".join([*job["before_script"], *job["script"]]), env=environment, check=False)
    assert done.returncode == 1, done.stdout
    assert (repo / job["artifacts"]["reports"]["junit"]).exists()
