import { posix } from 'node:path';
import { openText } from '../documents/text.js';
import { type Detector, programsIn, type ProjectFolder, shellWord } from './build.js';

/** Go cross-compiles for all of these platforms on one machine. */
const PLATFORMS = ['linux-amd64', 'linux-arm64', 'darwin-amd64', 'darwin-arm64', 'windows-amd64'];

/** Returns the last part of an import path, ignoring a major version such as `/v2`. */
const nameOf = (path: string) => posix.basename(path.replace(/\/v([2-9]|[1-9]\d+)$/, ''));

async function moduleOf(project: ProjectFolder): Promise<string | undefined> {
  const source = await openText(project, 'go.mod');
  return source && /^\s*module\s+"?([^\s"]+)/m.exec(source.plain)?.[1];
}

async function mainFolders(project: ProjectFolder): Promise<string[]> {
  const folders = new Set<string>();
  const modules = new Set(
    (await project.find('{cmd,cmd/*}/go.mod')).map((it) => posix.dirname(it)),
  );
  for (const path of await project.find('{*,cmd/*,cmd/*/*}.go')) {
    const folder = posix.dirname(path);
    if (path.endsWith('_test.go') || folders.has(folder) || modules.has(folder)) continue;
    const text = (await openText(project, path))?.plain ?? '';
    const isScript = /^\/\/ ?(go:|\+)build (ignore|tools|mage|generate)\b/m.test(text);
    if (/^package main\b/m.test(text) && !isScript) folders.add(folder);
  }
  return [...folders];
}

export const goPrograms: Detector = async (project) => {
  const module = await moduleOf(project);
  if (module === undefined) return undefined;
  const folders = await mainFolders(project);
  if (folders.length === 0) return undefined;
  // `go build` would call a program that lies directly in cmd/ "cmd", so such a program is named
  // after the module.
  const programOf = (folder: string) => nameOf(folder.includes('/') ? folder : module);
  const byProgram = new Map(folders.map((it) => [programOf(it), it]));
  const build = (platform: string) => {
    const [os = '', arch = ''] = platform.split('-');
    const go = `CGO_ENABLED=0 GOOS=${os} GOARCH=${arch} go build -trimpath`;
    const path = (folder: string) => shellWord(folder === '.' ? '.' : `./${folder}`);
    if (!folders.includes('cmd')) {
      return `${go} -o dist/${platform}/ ${[...byProgram.values()].map(path).join(' ')}`;
    }
    return [...byProgram].map(([program, folder]) => {
      const output = `dist/${platform}/${program}${os === 'windows' ? '.exe' : ''}`;
      return `${go} -o ${shellWord(output)} ${path(folder)}`;
    });
  };
  return {
    name: nameOf(module),
    commands: PLATFORMS.flatMap(build),
    ...programsIn('dist/*', [...byProgram.keys()]),
    image: 'golang:1',
    toolchain: 'go',
    advice: [
      [
        'Go builds for Linux, macOS and Windows on one machine, without cgo.',
        'Remove the platforms that the program does not support from the workflow.',
      ],
    ],
  };
};

export const goLibrary: Detector = async (project) => {
  const module = await moduleOf(project);
  if (module === undefined) return undefined;
  return {
    name: nameOf(module),
    commands: [],
    files: [],
    advice: [
      [
        'This Go module has no main package at its top or in cmd/.',
        'If it is a library, set "files: []" to release the notes alone.',
      ],
    ],
  };
};
