# The Debian and Ubuntu packages that Pathscope needs, and how missing ones are installed.

BUILD_PACKAGES=(gcc libc6-dev meson ninja-build pkg-config python3 libsdl2-dev libsdl2-ttf-dev
    libstb-dev libyaml-dev libjansson-dev libcgif-dev libfontconfig-dev fonts-inter fonts-jetbrains-mono)
TEST_PACKAGES=(libcmocka-dev xvfb xauth xdotool xclip openbox x11-utils ffmpeg binutils dpkg-dev chromium
    python3-mesonpy python3-numpy python3-pip python3-venv)
WEB_PACKAGES=(clang lld libclang-rt-dev-wasm32 wasi-libc binutils meson ninja-build python3 libstb-dev
    fonts-inter fonts-jetbrains-mono)
CHECK_PACKAGES=(clang clang-format clang-tidy libclang-rt-dev flake8 mypy firefox-esr)

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu; make sure that you have the equivalents of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        if [[ $(dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null) != *"ok installed"* ]]; then
            missing+=("$package")
        fi
    done
    if ((${#missing[@]} == 0)); then
        return
    fi
    echo "Installing: ${missing[*]}" >&2
    if ((EUID != 0)); then
        as_root=(sudo)
    fi
    # One broken source of packages need not stop the others.
    "${as_root[@]}" apt-get update -qq >&2 || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Installs npm's packages as the lock file has them, into the folder given. None may run a script.
install_npm_packages() {
    # Node.js often comes from elsewhere than Debian, and Debian's would then replace it.
    if ! command -v npm >/dev/null; then
        install_missing nodejs npm
    fi
    if [[ ! $1/node_modules/.package-lock.json -nt $1/package-lock.json ]]; then
        npm ci --prefix "$1" --ignore-scripts --no-audit --no-fund >&2
    fi
}
