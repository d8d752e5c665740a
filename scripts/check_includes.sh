#!/usr/bin/env bash
# Checks that includes point one way, as docs/architecture.md describes.
set -euo pipefail
cd "$(dirname "$0")/.."

# usage: forbid HEADERS FOLDERS...
forbid() {
  if git grep --untracked -nE "^ *# *include *[<\"]($1)" -- "${@:2}"; then
    echo "These includes break the layers: see docs/architecture.md" >&2
    exit 1
  fi
}

forbid 'io/|sim/|analysis/|cli/' models
forbid 'sim/|analysis/|cli/' io
forbid 'analysis/|cli/' sim
forbid 'cli/' analysis
forbid 'tests/' models io sim analysis cli
forbid '\.\./' '*.cpp' '*.hpp'

# The general readers know nothing of ERS, nor of each other beyond io/text.
ers='models/([^c]|c[^ao])|io/(formats|results)/'
forbid "$ers|io/(yaml|tables|publishers|series)/" io/text
forbid "$ers|io/(tables|publishers|series)/" io/yaml
forbid "$ers|io/(yaml|publishers|series)/" io/tables
forbid "$ers|io/yaml/" io/publishers io/series

forbid 'io/|sim/runner/' sim/agents sim/path
forbid 'analysis/report/' analysis ':!analysis/report'
forbid 'fstream|filesystem|fcntl\.h' models sim/agents sim/path analysis
forbid 'yaml-cpp/|hdf5|freexl|zip\.h|pugixml' models sim analysis cli
forbid 'simgrid/|xbt/' models io sim analysis cli ':!sim/agents/actor_simulation.cpp'

# Within a layer, no two folders may include each other, however indirectly. tsort names any that do.
git grep --untracked -oE '^#include "[a-z_]+/[a-z_]+/' -- models io sim analysis |
  sed -nE 's|^([a-z_]+/[a-z_]+)/.*"(.*)/$|\1 \2|p' | tsort >/dev/null
