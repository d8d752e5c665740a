#!/usr/bin/env bash
# Builds in build/sanitize and runs the suite under the address and undefined-behaviour sanitizers.
# Arguments go to ctest.
set -euo pipefail
cd "$(dirname "$0")/.."
jobs=${ERSIM_JOBS:-$(nproc)}

cmake -S . -B build/sanitize -G Ninja -DCMAKE_CXX_COMPILER_LAUNCHER=ccache -DCMAKE_BUILD_TYPE=Sanitize \
  -DCMAKE_CXX_FLAGS_SANITIZE="-O1 -g1 -D_GLIBCXX_ASSERTIONS -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all" \
  --log-level=WARNING >&2
cmake --build build/sanitize --parallel "$jobs" --target ersim_tests >&2
ctest --test-dir build/sanitize --parallel "$jobs" --output-on-failure --exclude-regex "^The commands of" "$@"
