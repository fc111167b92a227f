import { posix } from 'node:path';
import { type Build, MARK, type Script } from '../script.js';
import { FUNCTIONS } from './powershell-functions.js';

/**
 * Writes text as an expression in ASCII. PowerShell 5.1 reads other bytes in the system's code
 * page, and takes typographic apostrophes for quotes.
 */
function literal(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  const escaped = quoted.replace(/[^ -~]/g, (it) => `' + [char]${it.charCodeAt(0)} + '`);
  return escaped === quoted ? quoted : `(${escaped})`;
}

function row({ platform, file, sha256, packing, tree, programs }: Build): string {
  const items = programs.map(
    ({ path, command }) => `@{ Path = ${literal(path)}; Command = ${literal(command)} }`,
  );
  // In a folder that is installed whole, the programs stay where they are, which may be in bin/.
  const bins = new Set(programs.map(({ path }) => (tree ? posix.dirname(path) : '.')));
  return `  @{
    Platform = ${literal(platform)}; File = ${literal(file)}; Sha256 = ${literal(sha256)}
    Packing = ${literal(packing)}; Tree = ${literal(tree ?? '')}; Bins = @(${[...bins].map(literal).join(', ')})
    Programs = @(${items.join(', ')})
  }`;
}

export const powerShellScript = ({
  name,
  version,
  prefix,
  baseUrl,
  builds,
}: Script): string => `# For Windows PowerShell 5.1 and later.
${MARK}. This script installs one release, and checks what it downloads.
#
#   ${prefix}_INSTALL_DIR     The folder for the programs. Default: under %LOCALAPPDATA%\\Programs
#   ${prefix}_DOWNLOAD_URL    A mirror of the release's files.
#   ${prefix}_NO_MODIFY_PATH  Set this to leave your Path as it is.
#
# The braces keep all variables out of your session, and a download that is cut off does nothing.
& {
$ErrorActionPreference = 'Stop'

$name = ${literal(name)}
$version = ${literal(version)}
$baseUrl = ${literal(baseUrl)}
$builds = @(
${builds.map(row).join('\n')}
)

${FUNCTIONS}

if ($env:OS -ne 'Windows_NT') { throw 'This script is for Windows only.' }
if ($env:${prefix}_DOWNLOAD_URL) { $baseUrl = $env:${prefix}_DOWNLOAD_URL }
$folder = $env:${prefix}_INSTALL_DIR
if (-not $folder) {
  if (-not $env:LOCALAPPDATA) { throw 'LOCALAPPDATA is not set. Set ${prefix}_INSTALL_DIR to a folder for the programs.' }
  $folder = [IO.Path]::Combine($env:LOCALAPPDATA, 'Programs', $name)
}
$folder = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($folder)

$build = Select-Build
Install-Build $build
Write-Host "Installed $name $version in $folder"

foreach ($bin in $build.Bins) {
  $bin = [IO.Path]::GetFullPath([IO.Path]::Combine($folder, $bin))
  if ($env:GITHUB_PATH) { [IO.File]::AppendAllText($env:GITHUB_PATH, $bin + [Environment]::NewLine) }
  if (-not $env:${prefix}_NO_MODIFY_PATH) { Add-ToPath $bin }
}
}
`;
