# Shared by the scripts in this folder: installs what they lack, and says so.

need_node() {
  if ! node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null; then
    echo "Node 20 or later is needed: https://nodejs.org/en/download" >&2
    exit 2
  fi
}

need_system_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or Ubuntu. Going on as if the equivalents of these were installed: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  if (($(id -u) != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      exit 2
    fi
    as_root=(sudo)
  fi
  echo "Installing with apt-get: ${missing[*]}" >&2
  # One unreachable source fails the update, though the others may hold all that is needed.
  "${as_root[@]}" apt-get update -qq || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

need_node_packages() {
  need_node
  npm ls --include=dev >/dev/null 2>&1 && return
  echo "Installing the Node packages with npm ci" >&2
  npm ci --include=dev --no-audit --no-fund
}

# Runners have newer compilers than a stable distribution, so some tests use a recent GCC from conda-forge.
need_new_gcc() {
  local version=15 folder=${ASKELETON_NEW_GCC:-$HOME/.cache/askeleton-dev/gcc}
  [[ -x $folder/bin/g++ ]] && return
  if ! command -v micromamba >/dev/null; then
    echo "GCC $version is needed. Install micromamba, or set ASKELETON_NEW_GCC to a folder that has its bin/g++." >&2
    exit 2
  fi
  echo "Installing GCC $version with micromamba in $folder" >&2
  # This compiler does not look in /usr, so it needs a GoogleTest of its own.
  micromamba create --quiet --yes --prefix "$folder" --channel conda-forge "gcc=$version" "gxx=$version" gtest
}
