import { type Build, MARK, type Script } from '../script.js';
import { DETECT_MACHINE, FETCH_AND_INSTALL } from './shell-functions.js';

const literal = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;

function row({ platform, file, sha256, packing, tree = '', programs }: Build): string {
  const paths = programs.flatMap(({ path, command }) => [path, command]);
  const words = [file, sha256, packing, tree, ...paths].map(literal);
  return `    ${platform}) install_build ${words.join(' ')} ;;`;
}

export const shellScript = ({
  name,
  version,
  prefix,
  baseUrl,
  builds,
}: Script): string => `#!/bin/sh
${MARK}. This script installs one release, and checks what it downloads.
#
#   ${prefix}_INSTALL_DIR   The folder for the programs. Default: ~/.local/bin
#   ${prefix}_DOWNLOAD_URL  A mirror of the release's files.
#
# The braces make the shell read the whole script first, so a download that is cut off does nothing.
{
set -eu

# shellcheck disable=SC1003,SC1112,SC2016
describe_release() {
  name=${literal(name)}
  version=${literal(version)}
  base_url=${literal(baseUrl)}
  platforms=${literal(builds.map(({ platform }) => platform).join(' '))}
}

# shellcheck disable=SC1003,SC1112,SC2016,SC2088
install_for() {
  case $1 in
${builds.map(row).join('\n')}
  esac
}

say() {
  printf '%s\\n' "$1"
}

fail() {
  printf 'error: %s\\n' "$1" >&2
  exit 1
}

has() {
  command -v "$1" >/dev/null 2>&1
}

${DETECT_MACHINE}

${FETCH_AND_INSTALL}

main() {
  describe_release
  [ $# -eq 0 ] || fail "This script takes no arguments. To choose a folder, set ${prefix}_INSTALL_DIR."
  base_url=\${${prefix}_DOWNLOAD_URL:-$base_url}
  folder=\${${prefix}_INSTALL_DIR:-\${HOME:+$HOME/.local/bin}}
  [ -n "$folder" ] || fail "HOME is not set. Set ${prefix}_INSTALL_DIR to a folder for the programs."
  case $folder in
    \\~/*) folder=\${HOME:?}/\${folder#*/} ;;
    /*) ;;
    *) folder=$PWD/$folder ;;
  esac
  folder_advice="Set ${prefix}_INSTALL_DIR to a folder that you can write to."

  detect_machine
  installed=
  refusal="$name $version has no build for $machine. It has builds for: $platforms."
  for platform in $choices; do
    [ -n "$installed" ] || install_for "$platform"
  done
  [ -n "$installed" ] || fail "$refusal"
  say "Installed $name $version in $folder:$installed"
  explain_path
}

main "$@"
}
`;
