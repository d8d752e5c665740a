#!/usr/bin/env bash
# Checks that each C++ file compiles by itself, which the build hides by compiling each folder as one unit.
# Arguments limit the files checked.
set -euo pipefail
cd "$(dirname "$0")/.."

files=()
for file in $(git ls-files --cached --others --exclude-standard -- "${@:-.}" | grep -E '\.[ch]pp$'); do
  # A source file that includes its header first proves that header too.
  [[ $file == *.hpp && $(grep -sm1 '^#include' "${file%.hpp}.cpp") == *"\"$file\"" ]] || files+=("$file")
done
mapfile -t flags <compile_flags.txt
printf '%s\n' "${files[@]}" | xargs -P "${ERSIM_JOBS:-$(nproc)}" -n 1 g++ "${flags[@]}" -w -fsyntax-only
echo "Each file compiles alone"
