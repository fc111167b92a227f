// This is the part of install.ps1 that is the same for every release. It keeps to what Windows
// PowerShell 5.1 has, and throws on failure, since `exit` would close the user's window.

export const FUNCTIONS = `# These functions use .NET, since PowerShell 5.1 can lose modules such as that of Get-FileHash.

function Select-Build {
  $processor = $env:PROCESSOR_ARCHITEW6432
  if (-not $processor) { $processor = $env:PROCESSOR_ARCHITECTURE }
  # An emulated process sees its own processor in the environment, and the real one in the registry.
  $key = 'HKEY_LOCAL_MACHINE\\SYSTEM\\CurrentControlSet\\Control\\Session Manager\\Environment'
  try { $real = [Microsoft.Win32.Registry]::GetValue($key, 'PROCESSOR_ARCHITECTURE', $null) } catch { $real = $null }
  if ($real) { $processor = $real }
  $choices = @()
  if ($processor -eq 'x86') { $choices = 'x86', 'universal' }
  if ($processor -eq 'AMD64') { $choices = 'x86_64', 'universal', 'x86' }
  if ($processor -eq 'ARM64') { $choices = 'arm64', 'universal', 'x86_64', 'x86' }
  # On ARM, Windows 10 runs x86 programs, and only Windows 11 also runs x64 ones.
  $system = [Environment]::OSVersion.Version
  if ($processor -eq 'ARM64' -and $system.Major -eq 10 -and $system.Build -lt 22000) { $choices = $choices -ne 'x86_64' }
  foreach ($choice in $choices) {
    foreach ($it in $builds) { if ($it.Platform -eq "windows-$choice") { return $it } }
  }
  throw "$name $version has no build for Windows ($processor). It has builds for: $($builds.Platform -join ' ')."
}

function Save-Download($url, $path, $expected) {
  # Older systems need TLS 1.2 switched on. A value of 0 already lets the system choose.
  $protocols = [Net.ServicePointManager]::SecurityProtocol
  $client = [Net.WebClient]::new()
  try {
    if ([int]$protocols -ne 0) { [Net.ServicePointManager]::SecurityProtocol = $protocols -bor 3072 }
    $client.DownloadFile($url, $path)
  } catch {
    throw "Could not download $url. $($_.Exception.GetBaseException().Message)"
  } finally {
    [Net.ServicePointManager]::SecurityProtocol = $protocols
    $client.Dispose()
  }
  $stream = [IO.File]::OpenRead($path)
  try { $digest = [Security.Cryptography.SHA256]::Create().ComputeHash($stream) } finally { $stream.Dispose() }
  $actual = [BitConverter]::ToString($digest).Replace('-', '').ToLowerInvariant()
  if ($actual -ne $expected) { throw "The download's SHA-256 is $actual, and should be $expected. Nothing was installed." }
}

function Expand-Download($packing, $path, $target) {
  $program = [IO.Path]::Combine($target, 'program')
  if ($packing -eq 'bare') {
    [IO.File]::Move($path, $program)
  } elseif ($packing -eq 'gz') {
    $packed = [IO.Compression.GZipStream]::new([IO.File]::OpenRead($path), [IO.Compression.CompressionMode]::Decompress)
    $plain = [IO.File]::Create($program)
    try { $packed.CopyTo($plain) } finally { $plain.Dispose(); $packed.Dispose() }
  } elseif ($packing -eq 'zip') {
    Add-Type -AssemblyName System.IO.Compression.FileSystem
    [IO.Compression.ZipFile]::ExtractToDirectory($path, $target)
  } else {
    # Git's tar may come first on the Path, and takes C: for the name of a host.
    $tar = "$env:SystemRoot\\System32\\tar.exe"
    if (-not [IO.File]::Exists($tar)) { $tar = 'tar' }
    & $tar -xf $path -C $target
    if ($LASTEXITCODE -ne 0) { throw "This system's tar cannot unpack a .$packing file." }
  }
}

function Move-File($from, $to) {
  [void][IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($to))
  [IO.File]::Move($from, $to)
}

# Replaces the files that were installed last time with those in $new, which maps paths to files.
function Switch-Files($new, $aside) {
  $list = [IO.Path]::Combine($folder, ".$name-files")
  $old = @()
  if ([IO.File]::Exists($list)) { $old = @([IO.File]::ReadAllLines($list)) -notmatch '^$|^[\\\\/]|:|(^|[\\\\/])\\.\\.([\\\\/]|$)' }
  $moves = [Collections.ArrayList]::new()
  try {
    # A running program cannot be overwritten or deleted, but it can be moved aside.
    foreach ($path in $old + @($new.get_Keys())) {
      $from, $to = [IO.Path]::Combine($folder, $path), [IO.Path]::Combine($aside, $path)
      if ([IO.File]::Exists($from)) { Move-File $from $to; $moves.Insert(0, @($from, $to)) }
    }
    foreach ($path in $new.get_Keys()) {
      $from, $to = $new[$path], [IO.Path]::Combine($folder, $path)
      Move-File $from $to
      $moves.Insert(0, @($from, $to))
    }
    [IO.File]::WriteAllLines($list, [string[]]@($new.get_Keys()))
  } catch {
    foreach ($move in $moves) { Move-File $move[1] $move[0] }
    throw
  }
}

function Install-Build($build) {
  $stage = [IO.Path]::Combine($folder, ".$name-install-" + [IO.Path]::GetRandomFileName())
  $download, $files = [IO.Path]::Combine($stage, 'download'), [IO.Path]::Combine($stage, 'files')
  [void][IO.Directory]::CreateDirectory($files)
  try {
    Write-Host "Downloading $name $version for $($build.Platform)"
    Save-Download ($baseUrl.TrimEnd('/') + '/' + $build.File) $download $build.Sha256
    Expand-Download $build.Packing $download $files
    $new = [ordered]@{}
    if ($build.Tree) {
      $root = [IO.Path]::GetFullPath([IO.Path]::Combine($files, $build.Tree))
      foreach ($it in [IO.Directory]::GetFiles($root, '*', 'AllDirectories')) { $new[$it.Substring($root.Length + 1)] = $it }
    } else {
      foreach ($it in $build.Programs) { $new[$it.Command] = [IO.Path]::Combine($files, $it.Path) }
    }
    Switch-Files $new ([IO.Path]::Combine($stage, 'old'))
  } finally {
    # A folder that holds a running program stays, and a later run removes it.
    foreach ($it in [IO.Directory]::GetDirectories($folder, ".$name-install-*")) {
      try { [IO.Directory]::Delete($it, $true) } catch { Write-Verbose "$it is still in use." }
    }
  }
}

function Add-ToPath($bin) {
  if (($env:Path -split ';') -notcontains $bin) { $env:Path = "$bin;$env:Path" }
  try {
    # The value is read unexpanded, so that entries such as %USERPROFILE%\\bin stay as they are.
    $key = [Microsoft.Win32.Registry]::CurrentUser.CreateSubKey('Environment')
    $path = [string]$key.GetValue('Path', '', 'DoNotExpandEnvironmentNames')
    if (([Environment]::ExpandEnvironmentVariables($path) -split ';') -contains $bin) { return }
    $key.SetValue('Path', "$bin;$path".TrimEnd(';'), 'ExpandString')
    # Removing a variable that does not exist tells Explorer to read the environment again.
    [Environment]::SetEnvironmentVariable([Guid]::NewGuid().ToString(), [NullString]::Value, 'User')
    Write-Host "Added $bin to your Path. Other open terminals must be restarted."
  } catch {
    Write-Warning "Could not add $bin to your Path, so add it by hand. $($_.Exception.Message)"
  }
}`;
