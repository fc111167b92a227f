import { posix } from 'node:path';
import { isProgram, PROGRAM_HEAD_BYTES } from '../release/programs.js';
import { type Build, globFor, programsIn, type ProjectFolder } from './build.js';
import { openIfReadable } from './manifests.js';

/** Builds usually write to one of these folders, the likeliest first. */
export const BUILD_FOLDERS = ['dist', 'release', 'out', 'build', 'target'];

interface Repository {
  readonly exists: boolean;
  tracks(folder: string): Promise<boolean>;
}

type Files = Pick<Build, 'files' | 'programs' | 'uploads'>;

/**
 * Guesses the files to release from the build's output folder. In a repository that folder must
 * hold no tracked file, or committed files would be released.
 */
export async function guessFiles(project: ProjectFolder, repository: Repository): Promise<Files> {
  const ignored = (await openIfReadable(project, '.gitignore'))?.plain ?? '';
  const likely = BUILD_FOLDERS.filter(
    (it) =>
      !repository.exists || new RegExp(String.raw`^(\*\*)?/?${it}(/\**)?\s*$`, 'im').test(ignored),
  );
  const candidates = [...new Set([...likely, ...BUILD_FOLDERS])];
  for (const candidate of candidates) {
    const [file] = await project.find(`${candidate}/*`);
    const nested = file ? [] : await project.find(`${candidate}/*/*`);
    // The search ignores letter case, so the folder's name is taken from what it finds.
    const folder = (file ?? nested[0])?.split('/')[0];
    if (!folder || (!likely.includes(candidate) && (await repository.tracks(folder)))) continue;
    if (file) return filesIn(folder);
    const programs = await programNames(project, nested);
    if (programs.length > 0) return programsIn(`${globFor(folder)}/*`, programs);
  }
  for (const folder of candidates) {
    if ((await project.find(`${folder}/*`)).length === 0) return filesIn(folder);
  }
  return filesIn('built');
}

const filesIn = (folder: string): Files => ({ files: [`${globFor(folder)}/*`] });

/** Names the compiled programs among some files. A library or an object file has an extension. */
async function programNames(project: ProjectFolder, paths: readonly string[]): Promise<string[]> {
  const names = new Set<string>();
  for (const path of paths) {
    const name = posix.basename(path, '.exe');
    if (name.includes('.') || names.has(name)) continue;
    const head = await (await project.open(path))?.head(PROGRAM_HEAD_BYTES);
    if (head && isProgram(Buffer.from(head, 'latin1'))) names.add(name);
  }
  return [...names];
}
