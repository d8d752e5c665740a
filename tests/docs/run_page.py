"""Runs the commands that a page of the manual shows. usage: run_page.py ERSIM PAGE

Every sh block is run, in order, in one empty folder with links to docs/ and scenarios/.
A block whose first line is `# NAME.yaml` or the like is saved under that name. Runs are cut down to a few paths.
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
NOT_RUN = re.compile(r"^\s*(\./dev|sudo|sbatch|squeue|git|cmake|cd ersim|\.ci/|scripts/|tests/).*$", re.MULTILINE)

SHIM = """#!/usr/bin/env bash
[[ $1 == submit && " $* " != *" --dry-run "* ]] && set -- "$@" --dry-run
case $1 in run | sweep | optimize) ;; *) exec "$ERSIM_PROGRAM" "$@" ;; esac
kept=()
search=()
[[ $1 == optimize ]] && search=(--search-paths 2)
[[ " $* " == *" --max-tail-loss"* ]] && search=(--search-paths 20)
[[ " $* " == *" --search-paths 0 "* ]] && search=(--search-paths 0)
while (($#)); do
  case $1 in --paths | --search-paths | --min-paths | --precision) shift ;; *) kept+=("$1") ;; esac
  shift
done
exec "$ERSIM_PROGRAM" "${kept[@]}" "${search[@]}" --paths 8 --set market.rehearsals=1 --set market.belief_samples=20
"""


def check_links(page):
    prose = re.sub(r"^```.*?^```", "", page.read_text(), flags=re.MULTILINE | re.DOTALL)
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", prose):
        if not (page.parent / target).exists():
            sys.exit(f"{page}: the link to {target} leads nowhere")
    for path in re.findall(r"`((?:models|io|sim|analysis|cli|tests|scripts)/[a-z0-9_./-]*)`", prose):
        if not (ROOT / path).exists():
            sys.exit(f"{page}: the project has no {path}")


def run_blocks(page, folder, environment):
    for language, block in re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL):
        if named := re.match(r"# ([\w.-]+\.(?:yaml|py|csv))\n", block):
            (folder / named[1]).write_text(block[named.end() :] if named[1].endswith(".csv") else block)
        elif language == "sh":
            if "ERSIM_DATA" in block and not os.path.isdir(environment["ERSIM_DATA"]):
                print("SKIPPED: the rest of this page needs the real data")
                return
            script = "set -eu\n" + NOT_RUN.sub("", block)
            ran = subprocess.run(["bash", "-c", script], cwd=folder, env=environment, capture_output=True, text=True)
            if ran.returncode != 0:
                sys.exit(f"{page}: exit {ran.returncode} from\n{block}\n{ran.stderr}")


def main(program, page):
    check_links(page)
    with tempfile.TemporaryDirectory() as scratch:
        shim = Path(scratch, "bin", "ersim")
        folder = Path(scratch, "page")
        shim.parent.mkdir()
        folder.mkdir()
        shim.write_text(SHIM)
        shim.chmod(0o755)
        for name in ("docs", "scenarios"):
            (folder / name).symlink_to(ROOT / name)
        data = os.path.abspath(os.environ.get("ERSIM_DATA", ROOT.parent / "shared" / "data"))
        path = f"{shim.parent}:/usr/bin:{os.environ['PATH']}"
        run_blocks(page, folder, {**os.environ, "PATH": path, "ERSIM_PROGRAM": program, "ERSIM_DATA": data})


if __name__ == "__main__":
    main(os.path.abspath(sys.argv[1]), Path(sys.argv[2]))
