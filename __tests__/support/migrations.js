import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { parse } from 'yaml';
import { commandsOf } from './init.js';
import { makeProject } from './project.js';

/**
 * Stands in for Go. A program that it builds is a text with the variables and flags of its build.
 */
const GO = `#!/bin/sh
case $1 in
  version) echo 'go version go1.24.0 linux/amd64'; exit ;;
  list) echo example.org/tides; exit ;;
  build) ;;
  *) exit ;;
esac
for word; do
  case $last in -o) output=$word ;; -C) cd "$word" ;; -ldflags) flags=$word ;; esac
  case $word in -ldflags=*) flags=\${word#-ldflags=} ;; esac
  last=$word
done
mkdir -p "$(dirname "$output")"
printf '#!/bin/sh\\n%s\\n' "$GOOS $GOARCH $GOARM $flags" > "$output"
`;

/** Returns the variables of a job in which `go` is the stand-in. */
export function withStandInGo() {
  const tools = makeProject({ go: GO });
  chmodSync(tools.path('go'), 0o755);
  return { PATH: `${tools.root}:${process.env.PATH}`, HOME: tools.root };
}

/** Runs the commands of a workflow that `init` has written for a Go project. */
export function runGoBuild(project, workflow, tag) {
  const env = { ...withStandInGo(), GITHUB_REF_NAME: tag };
  for (const script of commandsOf(workflow))
    execFileSync('sh', ['-ec', script], { cwd: project.root, env });
}

export const GO_PROJECT = {
  'go.mod': 'module example.org/tides\n',
  'main.go': 'package main\n\nfunc main() {}\n',
  LICENSE: 'MIT',
  'README.md': 'Tides',
  'man/tides.1': 'Manual',
};

/** Settings for GoReleaser, each with the assets that it releases for v1.2.0. */
export const GORELEASER_CASES = {
  defaults: {
    settings: 'builds: [{ goos: [darwin, windows], goarch: [386, arm64] }]',
    assets: `tides_1.2.0_checksums.txt tides_1.2.0_darwin_arm64.tar.gz tides_1.2.0_windows_386.tar.gz
      tides_1.2.0_windows_arm64.tar.gz`,
  },
  'names as uname gives them': {
    settings: `
builds:
  - goos: [linux, windows]
    goarch: [amd64, arm]
    goarm: [5, 7]
    ignore: [{ goos: windows, goarch: arm }]
    ldflags: ['-X main.version=v{{ .Version }} -X "main.by=a b"', '-X main.os={{ .Os }}']
archives:
  - name_template: >-
      {{ .ProjectName }}_
      {{- title .Os }}_
      {{- if eq .Arch "amd64" }}x86_64
      {{- else if eq .Arch "386" }}i386
      {{- else }}{{ .Arch }}{{ end }}
      {{- if .Arm }}v{{ .Arm }}{{ end }}
    wrap_in_directory: true
    format_overrides: [{ goos: windows, formats: [zip] }]
    files: [LICENSE, { src: 'man/*', dst: doc }]
checksum: { name_template: sums.txt, algorithm: sha512 }`,
    assets: `sums.txt tides_Linux_armv5.tar.gz tides_Linux_armv7.tar.gz tides_Linux_x86_64.tar.gz
      tides_Windows_x86_64.zip`,
  },
  'names that no map can give': {
    settings: `
builds: [{ targets: [linux_amd64_v1, linux_amd64_v3, linux_arm64, darwin_arm64] }]
archives:
  - name_template: '{{ .Binary }}-{{ .Tag }}-{{ replace .Os "darwin" "mac" }}-{{ if and (eq .Os "linux") (eq .Arch "arm64") }}aarch64{{ else }}{{ .Arch }}{{ .Amd64 }}{{ end }}'
    format_overrides: [{ goos: darwin, formats: [zip] }]
    files: [none*]
checksum: { disable: true }`,
    assets: `tides-v1.2.0-linux-aarch64.tar.gz tides-v1.2.0-linux-amd64v1.tar.gz
      tides-v1.2.0-linux-amd64v3.tar.gz tides-v1.2.0-mac-arm64.zip`,
  },
  'two programs, packed together and bare': {
    settings: `
builds:
  - &build { id: a, binary: tides, goos: [linux, windows], goarch: [amd64] }
  - { <<: *build, id: b, binary: moon }
archives:
  - { id: both, name_template: 'all-{{ .Os }}-{{ .Arch }}' }
  - { id: bare, ids: [b], formats: [binary] }`,
    assets: `all-linux-amd64.tar.gz all-windows-amd64.tar.gz moon_1.2.0_linux_amd64
      moon_1.2.0_windows_amd64.exe tides_1.2.0_checksums.txt`,
  },
};

/** Publishes v1.2.0 to a folder, in place of the config's own destination, and reads its assets. */
export async function publishedAssets(project) {
  const publish = { directory: { path: 'public', url: 'http://127.0.0.1:1' } };
  project.write({ 'waybill.yml': { ...parse(project.text('waybill.yml')), publish } });
  await project.succeed('publish --tag v1.2.0');
  return project.tree('public/v1.2.0');
}
