// These are the parts of install.sh that are the same for every release. They keep to POSIX and to
// the options that BusyBox has. No function with several steps is called before `||`, since `set
// -e` is off there.

export const DETECT_MACHINE = `# Sets "machine" to a description, and "choices" to the platforms that run here, the best first.
detect_machine() {
  system=$(uname -s)
  processor=$(uname -m)
  machine="$system ($processor)"
  case $processor in
    x86_64 | amd64) processors=x86_64 ;;
    aarch64 | arm64) processors=arm64 ;;
    i[3-6]86) processors=x86 ;;
    armv[78]*) processors='armv7 armv6' ;;
    armv6*) processors=armv6 ;;
    loongarch64) processors=loong64 ;;
    riscv64 | ppc | ppc64 | ppc64le | s390x | sparc64) processors=$processor ;;
    *) processors= ;;
  esac
  libc=
  case $system in
    Linux) detect_linux ;;
    Darwin) detect_macos ;;
    FreeBSD) os=freebsd ;;
    OpenBSD) os=openbsd ;;
    NetBSD) os=netbsd ;;
    MINGW* | MSYS* | CYGWIN*) fail "This script is not for Windows ($system). Use PowerShell there." ;;
    *) os=unknown ;;
  esac
  choices=
  for it in $processors universal; do
    choices="$choices \${libc:+$os-$it-$libc} $os-$it"
  done
}

detect_linux() {
  os=linux
  # A 64-bit kernel may run a 32-bit system, as on many Raspberry Pis.
  bits=$(getconf LONG_BIT 2>/dev/null) || bits=
  if [ -z "$bits" ] && [ "$(od -An -j4 -N1 -tu1 /bin/sh 2>/dev/null | tr -d ' ')" = 1 ]; then
    bits=32
  fi
  case $bits-$processors in
    32-x86_64) processors=x86 machine="$machine, 32-bit" ;;
    32-arm64) processors='armv7 armv6' machine="$machine, 32-bit" ;;
  esac
  case $(ldd --version 2>&1 || true) in
    *musl*) libc=musl ;;
    *GLIBC* | *'GNU libc'* | *'Free Software Foundation'*) libc=glibc ;;
    *)
      if getconf GNU_LIBC_VERSION >/dev/null 2>&1; then
        libc=glibc
      elif ls /lib/ld-musl-* >/dev/null 2>&1; then
        libc=musl
      fi
      ;;
  esac
  machine="$machine\${libc:+ with $libc}"
}

detect_macos() {
  os=macos
  # Under Rosetta, uname reports an Intel processor.
  if [ "$(PATH=$PATH:/usr/sbin sysctl -n hw.optional.arm64 2>/dev/null)" = 1 ]; then
    processors=arm64
  fi
  [ "$processors" = arm64 ] || return 0
  if arch -x86_64 /usr/bin/true >/dev/null 2>&1; then
    processors='arm64 universal x86_64'
  else
    machine="$machine without Rosetta"
  fi
}`;

export const FETCH_AND_INSTALL = `# download URL FILE
download() {
  # The curl from a Snap cannot write to hidden folders.
  case $(command -v curl || true) in
    '' | /snap/*) has wget || fail "Install curl or wget, which this script downloads with."
      wget -q -O "$2" "$1" || fail "Could not download $1." ;;
    *) curl -fsSL --globoff --retry 2 -o "$2" "$1" || fail "Could not download $1." ;;
  esac
}

# check_sha256 FILE EXPECTED
check_sha256() {
  if has sha256sum; then
    actual=$(sha256sum <"$1")
  elif has shasum; then
    actual=$(shasum -a 256 <"$1")
  elif has openssl; then
    actual=$(openssl dgst -sha256 -r <"$1")
  else
    fail "Install sha256sum, shasum or openssl, which this script checks the download with."
  fi
  [ "\${actual%% *}" = "$2" ] ||
    fail "The download's SHA-256 is \${actual%% *}, and should be $2. Nothing was installed."
}

# Unpacks ../download into the current folder. The argument says how it is packed.
unpack() {
  case \${1#tar.} in
    gz) tool=gzip ;;
    bz2) tool=bzip2 ;;
    zst) tool=zstd ;;
    zip) tool=unzip ;;
    *) tool=\${1#tar.} ;;
  esac
  case $1 in
    bare) mv ../download program ;;
    tar) tar -xof ../download ;;
    zip | tar.*)
      # The tar of macOS and FreeBSD unpacks most archives by itself.
      if ! has "$tool"; then
        tar -xof ../download 2>/dev/null || fail "Install $tool, which unpacks the download."
      elif [ "$1" = zip ]; then
        unzip -q ../download
      else
        "$tool" -dc <../download >../download.tar
        tar -xof ../download.tar
      fi
      ;;
    *)
      has "$tool" || fail "Install $tool, which unpacks the download."
      "$tool" -dc <../download >program
      ;;
  esac
}

# install_build FILE SHA256 PACKING TREE PATH COMMAND [PATH COMMAND]...
# TREE is the folder to install whole, and is empty if the programs need no other files.
install_build() {
  mkdir -p "$folder" || fail "Cannot create $folder. $folder_advice"
  # Files are prepared inside the folder, since a rename there can replace a running program.
  stage=$(mktemp -d "$folder/.install.XXXXXX") || fail "Cannot write to $folder. $folder_advice"
  trap 'cd /; chmod -R u+w "$stage" 2>/dev/null || true; rm -rf "$stage"' EXIT
  trap 'exit 1' HUP INT TERM
  say "Downloading $name $version for $platform"
  download "\${base_url%/}/$1" "$stage/download"
  check_sha256 "$stage/download" "$2"
  mkdir "$stage/files" "$stage/bin"
  cd "$stage/files"
  unpack "$3"
  tree=$4
  cd "./$tree"
  shift 4

  trees=".$name-files"
  commands=
  while [ $# -gt 0 ]; do
    [ ! -d "$folder/$2" ] || fail "$folder/$2 is a folder. Remove it, and run this again."
    chmod +x "./$1"
    if [ -n "$libc" ] && ldd "./$1" 2>&1 | grep -q 'GLIBC_.*not found'; then
      refusal="$name $version needs a newer glibc than this system has."
      say "The build for $platform needs a newer glibc."
      cd /
      rm -rf "$stage"
      return 0
    fi
    if [ -n "$tree" ]; then
      ln -s "./$trees/\${stage##*.}/$1" "$stage/bin/$2"
    else
      mv "./$1" "$stage/bin/$2"
    fi
    commands="$commands $2"
    last_command=$2
    shift 2
  done

  cd "$folder"
  if [ -n "$tree" ]; then
    mkdir -p "./$trees"
    [ "$tree" = . ] || tree=./$tree
    source=$stage/files\${tree#.}
    mv "$source" "./$trees/\${stage##*.}"
  fi
  for it in "$stage/bin"/* "$stage/bin"/.[!.]*; do
    if [ -e "$it" ] || [ -h "$it" ]; then mv -f "$it" .; fi
  done
  for it in "./$trees"/*; do
    [ "\${it##*/}" = "\${stage##*.}" ] || rm -rf "$it"
  done
  installed=$commands
}

explain_path() {
  if [ -n "\${GITHUB_PATH:-}" ]; then say "$folder" >>"$GITHUB_PATH"; fi
  case :$PATH: in
    *:"$folder":* | *:"$folder"/:*)
      found=$(command -v -- "$last_command" || true)
      [ "$found" = "\${folder%/}/$last_command" ] || [ "$found" = "$folder/$last_command" ] ||
        say "Note: $found comes first on your PATH."
      ;;
    *)
      say "That folder is not on your PATH. Add this line to your shell's profile:"
      say "  export PATH='$(say "$folder" | sed "s/'/'\\\\\\\\''/g")':\\"\\$PATH\\""
      ;;
  esac
}`;
