"""Runs a page of the manual as its reader would: every command in one shell, in a copy of the checkout."""

import os
import re
import shutil
import subprocess
import sys
import textwrap
from dataclasses import dataclass
from pathlib import Path

from commands_support import flat
from support import ROOT

CHECKOUT = [
    *("Makefile", "dbt_project.yml", "profiles.yml", "pyproject.toml", "requirements.txt", "selectors.yml"),
    *("analyses", "docs", "examples", "macros", "models", "sample", "scripts", "seeds", "src", "tests"),
]
FAILED, END_OF_BLOCK = "@@failed ", "@@end of block\n"


@dataclass
class Followed:
    output: str
    failed_commands: list[str]
    queries: list[str]


def copy_checkout(folder):
    """Its .venv leads to the tests' own, and looks installed to make."""
    for name in CHECKOUT:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, folder / name)
        else:
            shutil.copy2(ROOT / name, folder / name)
    programs = folder / ".venv/bin"
    programs.mkdir(parents=True)
    (programs / "activate").write_text(f'PATH="{Path(sys.executable).parent}:$PATH"\n')
    (programs / "python").write_text(f'#!/bin/sh\nexec "{sys.executable}" "$@"\n')
    (programs / "python").chmod(0o755)
    (folder / ".venv/.base").touch()


def code_blocks(page):
    """(language, text) for each fenced block, those inside a list too."""
    found = re.findall(r"^( *)```(\w+)\n(.*?)^\1```", (ROOT / "docs" / page).read_text(), re.DOTALL | re.MULTILINE)
    return [(language, textwrap.dedent(text)) for _, language, text in found]


def follow(page, folder, is_activated=True, **variables):
    """Runs the page's commands, and checks that each line of output that it quotes came from the block before."""
    copy_checkout(folder)
    blocks = code_blocks(page)
    script = [f"trap 'echo \"{FAILED}$BASH_COMMAND\"' ERR"]
    if is_activated:
        script.append("source .venv/bin/activate")
    script += [f"{text}printf '{END_OF_BLOCK}'" for language, text in blocks if language == "sh"]

    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("PROFILING_", "MAKE"))}
    environment = inherited | {"PYTHONPATH": str(folder / "src"), "DBT_LOG_LEVEL_FILE": "none"} | variables
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    output = subprocess.run(["bash", "-c", "\n".join(script)], cwd=folder, env=environment, text=True, **streams).stdout

    outputs = iter(output.split(END_OF_BLOCK))
    printed = ""
    for language, text in blocks:
        if language == "sh":
            printed = next(outputs)
        elif language == "text":
            missing = [line for line in text.splitlines() if flat(line) not in flat(printed)]
            assert missing == [], printed

    sql = "".join(text for language, text in blocks if language == "sql")
    queries = [query for query in sql.split(";") if query.strip()]
    return Followed(output, re.findall(f"{FAILED}(.*)", output), queries)
