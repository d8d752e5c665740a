#!/usr/bin/env bash
# Checks the format, the direction of includes, clang-tidy and mypy. Arguments limit the C++ files checked.
set -euo pipefail
cd "$(dirname "$0")/.."

tracked() { git ls-files --cached --others --exclude-standard -- "$@"; }

# Runs clang-tidy on some files as one, so that the headers which they share are read once. If they do not
# compile together, as when two have a private name in common, each half is tried alone.
# What has passed before is skipped.
tidy() {
  local cache=${XDG_CACHE_HOME:-$HOME/.cache}/ersim-lint half=$(($# / 2)) status=0 inputs key findings
  local flags
  mapfile -t flags <compile_flags.txt
  for file in "${@:2}"; do flags+=(-include "./$file"); done
  inputs=$(g++ "${flags[@]}" -MM -MT '' "$1" | tr -d ':\\') || return 1
  key=$({ clang-tidy-16 --version && cat .clang-tidy compile_flags.txt scripts/lint.sh $inputs; } | sha256sum | cut -c1-64)
  [[ -e $cache/$key ]] && return
  if ! findings=$(clang-tidy-16 --quiet "$1" -- "${flags[@]}" 2>&1); then
    if ((half == 0)) || [[ $findings != *clang-diagnostic-error* ]]; then
      echo "$findings" >&2
      return 1
    fi
    tidy "${@:1:half}" || status=1
    tidy "${@:half+1}" || status=1
  fi
  ((status == 0)) && mkdir -p "$cache" && touch "$cache/$key"
}
export -f tidy

# Prints the files of each folder on one line.
by_folder() {
  awk '{folder = $0; sub("/[^/]*$", "", folder); files[folder] = files[folder] " " $0}
       END {for (folder in files) print files[folder]}' | sort
}

scripts/check_includes.sh

mapfile -t files < <(tracked "${@:-.}" | grep -E '\.[ch]pp$')
clang-format-16 --dry-run --Werror "${files[@]}"
printf '%s\n' "${files[@]}" | sed -n '/\.cpp$/p' | by_folder |
  xargs -r -P "${ERSIM_JOBS:-$(nproc)}" -L 1 bash -c 'tidy "$@"' _

mapfile -t python < <(tracked '*.py' ':!tests' && tracked 'tests/bench/*.py')
if ((${#python[@]})); then
  /usr/bin/mypy --strict --ignore-missing-imports --cache-dir=/dev/null "${python[@]}"
fi
echo "Lint passed: ${#files[@]} C++ files, ${#python[@]} Python files"
