#!/usr/bin/env bash
# Fuzzes each parser for some seconds. An input that breaks one is saved in build/fuzz/.
# usage: scripts/fuzz.sh [SECONDS [TARGETS]]
set -euo pipefail
cd "$(dirname "$0")/.."

seconds=${1:-180}
shift || true
(($#)) || set -- $(ls tests/fuzz/seeds)

cmake -S . -B build/fuzz -G Ninja -DCMAKE_CXX_COMPILER=clang++-16 -DCMAKE_CXX_COMPILER_LAUNCHER=ccache \
  -DERSIM_FUZZ=ON -DERSIM_TESTS=OFF --log-level=WARNING >&2
cmake --build build/fuzz --parallel "${ERSIM_JOBS:-$(nproc)}" --target ersim_fuzz >&2

for target in "$@"; do
  mkdir -p "build/fuzz/corpus/$target"
  log=build/fuzz/$target.log
  if ! ERSIM_FUZZ_TARGET=$target build/fuzz/tests/fuzz/ersim_fuzz -max_total_time="$seconds" -timeout=20 -max_len=6144 \
    -artifact_prefix="build/fuzz/$target-" "build/fuzz/corpus/$target" "tests/fuzz/seeds/$target" 2>"$log"; then
    tail -n 60 "$log" >&2
    exit 1
  fi
  echo "$target: $(tail -n 1 "$log"), with no failure"
done
