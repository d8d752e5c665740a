#!/usr/bin/env bash
# Installs the built program in both ways, under a temporary folder, and runs each from an empty one.
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

package=$(./dev package)
dpkg-deb --field "$package" Depends | grep -q libsimgrid
dpkg-deb --extract "$package" "$scratch/deb"
cmake --install build --prefix "$scratch/cmake" >/dev/null

for program in "$scratch/deb/usr/bin/ersim" "$scratch/cmake/bin/ersim"; do
  if grep -qF "$checkout/" "$program"; then
    echo "$program names the checkout, and may need it" >&2
    exit 1
  fi
  (cd "$(mktemp -d -p "$scratch")" && "$program" run summer-2013 --paths 4 >/dev/null &&
    test -s results/summer-2013/report.html)
done
echo "Both installs run the demo"
