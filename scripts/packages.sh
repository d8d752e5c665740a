# The Debian 12 packages that each task needs, and the function that installs them. Sourced, not run.

build_packages=(
  g++ cmake ninja-build ccache pkg-config tzdata
  libsimgrid-dev libboost-dev librandom123-dev libyaml-cpp-dev libhdf5-dev catch2
  libcli11-dev libfmt-dev nlohmann-json3-dev libeigen3-dev libhowardhinnant-date-dev
  libfreexl-dev libzip-dev libpugixml-dev zlib1g-dev libjs-chart.js
)
test_packages=(python3 python3-h5py python3-jsonschema python3-pandas python3-yaml)
browser_packages=(python3 chromium)
bench_packages=(python3 python3-numpy)
deb_packages=(dpkg-dev file)
fuzz_packages=(clang-16 libclang-rt-16-dev)
figure_packages=(python3-matplotlib)
lint_packages=(git clang-format-16 clang-tidy-16 mypy)
slurm_packages=(python3 slurmctld slurmd slurm-client)

install_missing() {
  local package missing=() as_root=()
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. The packages needed are: $*" >&2
    return
  fi
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >&2
}
