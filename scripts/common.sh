# shellcheck shell=bash
# What the scripts have in common. They source it from the root of the repository.

# The SDK's list has Flask, cryptography and mypy, which other tests use too.
python_tools=(-r sdk/python/requirements.txt)
python_tools+=(ruff==0.17.8 authlib==1.9.12 requests==2.34.2 aiosmtpd==1.4.6 standardwebhooks==1.4.2)
# For mypy to check scripts/password_hashes.py.
python_tools+=(argon2-cffi==25.1.0 bcrypt==4.3.0 types-passlib==1.7.7.20260211)
venv=target/venv
node_version=22.22.0
# Debian puts nginx and PgBouncer in sbin, which an ordinary user's PATH lacks.
export PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin:/usr/sbin:/sbin"

say() { printf '==> %s\n' "$*"; }
fail() { printf 'scripts/%s: %s\n' "${0##*/}" "$*" >&2; exit 1; }
step() { say "$*"; "$@"; }
has() { command -v "$1" >/dev/null; }
exists() { compgen -G "$1" >/dev/null; }

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# Debian starts a service when it installs one, unless policy-rc.d says no. The tests start their own
# servers, so for the length of the installation it says no. An existing policy is put back afterwards.
without_services() (
    policy=/usr/sbin/policy-rc.d
    saved=$policy.before-halfkey
    if [[ -e $policy || -L $policy ]] && [[ ! -e $saved ]]; then as_root mv "$policy" "$saved"; fi
    trap 'if [[ -e $saved || -L $saved ]]; then as_root mv "$saved" "$policy"; else as_root rm -f "$policy"; fi' EXIT
    printf '#!/bin/sh\nexit 101\n' | as_root tee "$policy" >/dev/null
    as_root chmod 755 "$policy"
    "$@"
)

# Installs these Debian packages, or stops and names them.
install_from_debian() {
    (($#)) || return 0
    has apt-get || fail "install your system's equivalents of these Debian packages: $*"
    ((EUID == 0)) || has sudo || fail "sudo is missing; as root, run: apt-get install $*"
    say "Installing with apt-get: $*"
    as_root apt-get update -qq || fail "apt-get could not be run; as root, run: apt-get update && apt-get install $*"
    without_services as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

require_rust() {
    local wanted found
    wanted=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
    found=$(cargo --version 2>/dev/null | cut -d ' ' -f 2) ||
        fail "Rust is missing; install version $wanted or later from https://rustup.rs, and run this again"
    printf '%s\n' "$wanted" "$found" | sort --version-sort --check=quiet ||
        fail "Rust $found is too old; get $wanted or later, with 'rustup update' or from https://rustup.rs"
}

# All that `cargo build` needs.
install_build_tools() {
    local missing=()
    require_rust
    has cc || missing+=(gcc libc6-dev)
    has npm || missing+=(npm)
    exists '/etc/ssl/certs/*' || missing+=(ca-certificates)
    install_from_debian "${missing[@]}"
    install_node
}

install_test_packages() {
    local missing=() services=()
    has curl || missing+=(curl)
    has jq || missing+=(jq)
    has patchelf || missing+=(patchelf)
    exists /usr/include/p11-kit-1/p11-kit/pkcs11.h || missing+=(libp11-kit-dev)
    exists '/usr/lib/*/libcurl.so.4' || missing+=(libcurl4)
    exists /usr/share/keyrings/debian-archive-keyring.gpg || missing+=(debian-archive-keyring)
    has openssl || missing+=(openssl)
    has faketime || missing+=(faketime)
    has sqlite3 || missing+=(sqlite3)
    has softhsm2-util || missing+=(softhsm2)
    exists '/usr/lib*/pkcs11-spy.so' || exists '/usr/lib/*/pkcs11-spy.so' || missing+=(opensc)
    exists '/usr/lib/postgresql/*/bin/initdb' || has initdb || { missing+=(postgresql); services+=(postgresql); }
    has nginx || { missing+=(nginx-light); services+=(nginx); }
    has pgbouncer || { missing+=(pgbouncer); services+=(pgbouncer); }
    has chromium || has chromium-browser || [[ -n ${CHROMIUM:-} ]] || missing+=(chromium fonts-liberation)
    has firefox-esr || has firefox || [[ -n ${FIREFOX:-} ]] || missing+=(firefox-esr)
    exists /usr/lib/apache2/modules/mod_auth_openidc.so || missing+=(apache2-bin libapache2-mod-auth-openidc)
    python3 -c 'import ensurepip' 2>/dev/null || missing+=(python3-venv)
    install_from_debian "${missing[@]}"
    # The services should not start at the next boot either.
    if ((${#services[@]})) && [[ -d /run/systemd/system ]]; then
        step as_root systemctl disable "${services[@]}"
    fi
}

install_rust_tools() {
    local missing=()
    cargo fmt --version &>/dev/null || missing+=(rustfmt)
    cargo clippy --version &>/dev/null || missing+=(clippy)
    ((${#missing[@]})) || return 0
    has rustup || fail "install these for your Rust toolchain: ${missing[*]}"
    say "Installing with rustup: ${missing[*]}"
    rustup component add "${missing[@]}"
}

install_python_tools() {
    local wanted
    wanted="${python_tools[*]} for $(python3 --version) in $PWD with $(cat {sdk,examples}/*/requirements.txt)"
    if [[ -f $venv/installed && $(<"$venv/installed") == "$wanted" ]]; then return; fi
    say "Installing into $venv: ${python_tools[*]}"
    python3 -m venv --clear "$venv"
    "$venv/bin/pip" install --quiet --disable-pip-version-check "${python_tools[@]}"
    echo "$wanted" >"$venv/installed"
}

# Debian's Node may be too old for Vite. A newer one then comes from npm, and stays under target/.
install_node() {
    local new_enough='const [a, b] = process.versions.node.split(".").map(Number);
        process.exit(a > 22 || (a === 22 && b >= 12) || (a === 20 && b >= 19) ? 0 : 1)'
    if node -e "$new_enough" 2>/dev/null; then return; fi
    export PATH="$PWD/target/node/node_modules/.bin:$PATH"
    if node -e "$new_enough" 2>/dev/null; then return; fi
    say "Installing into target/node: Node.js $node_version"
    npm install --prefix target/node --no-audit --no-fund --ignore-scripts \
        "node-linux-$(node -p process.arch)@$node_version"
    hash -r
}

install_npm_packages() {
    local folder
    for folder in . examples/node sdk/node; do
        if cmp -s "$folder/package-lock.json" "$folder/node_modules/.installed"; then continue; fi
        step npm ci --prefix "$folder" --include=dev --ignore-scripts --no-audit --no-fund
        cp "$folder/package-lock.json" "$folder/node_modules/.installed"
    done
}

applications=tests/browser/applications

# Installs these of other people's applications, each into a folder of its own. Those from npm share their packages.
install_applications() {
    local name registry list packages folder wanted
    local npm=target/applications/npm lock=$applications/programs/package-lock.json
    if ! cmp -s "$lock" "$npm/node_modules/.installed"; then
        mkdir -p "$npm"
        cp "$applications/programs/package.json" "$lock" "$npm"
        step npm ci --prefix "$npm" --ignore-scripts --no-audit --no-fund
        cp "$lock" "$npm/node_modules/.installed"
    fi
    for name; do
        read -r _ registry list < <(awk -v name="$name" '$1 == name' "$applications/packages.txt")
        folder=$PWD/target/applications/$name
        wanted="$list for $(python3 --version) in $folder"
        if [[ -f $folder/installed && $(<"$folder/installed") == "$wanted" ]]; then continue; fi
        rm -rf "$folder"
        read -ra packages <<<"$list"
        case $registry in
            npm) mkdir "$folder" ;;
            pypi)
                python3 -m venv "$folder"
                step "$folder/bin/pip" install --quiet --disable-pip-version-check "${packages[@]}"
                ;;
            conda-forge)
                step micromamba create --quiet --yes --prefix "$folder" --override-channels --channel conda-forge \
                    "${packages[@]}"
                ;;
        esac
        echo "$wanted" >"$folder/installed"
    done
}

# Prints the Python source in the project: *.py, and scripts whose first line names python.
python_files() {
    local file generated=./sdk/python/src/halfkey/sites
    find . \( -name target -o -name node_modules -o -name '.?*' -o -name venv -o -path "$generated" \) -prune \
        -o -type f -print |
        sort | while IFS= read -r file; do
            if [[ $file == *.py ]] || { [[ -x $file ]] && head -n 1 "$file" | grep -q '^#!.*python'; }; then
                printf '%s\n' "${file#./}"
            fi
        done
}

lint_python() {
    local files
    mapfile -t files < <(python_files)
    say "ruff check"
    "$venv/bin/ruff" check "${files[@]}"
}

check_typescript() {
    # First, since it generates types that ESLint needs.
    step npm run --silent --prefix sdk/node check
    step npm run --silent check
    step npm run --silent --prefix examples/node check
}

lint_rust() {
    step cargo fmt --check
    step cargo clippy --locked --all-targets -- -D warnings
}

install_tools() {
    install_build_tools
    install_test_packages
    install_rust_tools
}

install_libraries() {
    install_python_tools
    tests/devices/fetch-yubihsm
    install_npm_packages
}

# Runs the first function in the background and the second in front, and then shows the output of the first.
side_by_side() {
    say "The checks of Python and TypeScript run in the background; their output follows cargo's"
    log=$(mktemp)
    trap 'wait; cat "$log"; rm "$log"' EXIT
    "$1" &>"$log" &
    "$2"
    wait $!
    trap - EXIT
    cat "$log"
    rm "$log"
}

test_rust() {
    # Some tests wait for a timer, and one more thread than cores fills that time.
    RUST_TEST_THREADS=${RUST_TEST_THREADS:-$(($(nproc) + 1))} step cargo test --locked "$@"
}
