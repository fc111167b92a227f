import { type Finding, warning } from '../io/findings.js';
import type { Workspace } from '../io/workspace.js';
import {
  childrenOf,
  listAt,
  openIfReadable,
  openJson,
  parseYamlOrUndefined,
  valueAt,
} from './manifests.js';
import { passesFilters } from './tags.js';

/** This pattern matches workflow steps that make a release or add files to one. */
export const RELEASES =
  /^(?!\s*#).*?(uses: *["']?\S*(release(?!r)|goreleaser|jreleaser|tauri-action|electron-builder|upload-rust-binary|changesets\/action|waybill)\S*@|\b(gh|glab|hub|tea) releases? (create|upload|edit)|\b(goreleaser release|dist host|waybill publish|electron-forge publish|semantic-release|release-it|release-cli|repos\.(createRelease|uploadReleaseAsset))\b|--publish[ =](always|onTag))/m;
/**
 * These tools also create the tag, so their workflow conflicts with ours whatever its trigger is.
 */
const MAKES_TAGS = /semantic-release|release-please|release-it|release-plz|changesets/;

/** On a tag and with a token, electron-builder publishes unless it is told not to. */
const BUILDER = /(?<![\w/-])electron-builder(?![\w./@-])(?! +(install-app-deps|node-gyp-rebuild))/;
const BUILDS_ONLY = /(--publish|-p)[ =]+["']?never|--dir\b/;
const TOKEN = /^(?!\s*#).*\b(GH|GITHUB|GITHUB_RELEASE)_TOKEN["']?\s*[:=]/m;
const SCRIPT_CALL = /\b(?:npm|pnpm|yarn|bun) +(?:run(?:-script)? +)?([\w:.-]+)/g;

/**
 * Tells whether a command lets electron-builder publish, directly or through the scripts of
 * package.json.
 */
function builderPublishes(command: string, scripts: unknown, seen = new Set<string>()): boolean {
  return command.split(/&&|[;|]/).some((part) => {
    if (BUILDS_ONLY.test(part) || /\b(npm|pnpm|yarn|bun) +(global +)?(i|install|add)\b/.test(part))
      return false;
    if (BUILDER.test(part)) return true;
    return [...part.matchAll(SCRIPT_CALL)].some(([, name = '']) => {
      const script = childrenOf(scripts)[name];
      if (typeof script !== 'string' || seen.has(name)) return false;
      return builderPublishes(script, scripts, seen.add(name));
    });
  });
}

function builderStep(text: string, scripts: unknown): RegExpExecArray | undefined {
  if (!TOKEN.test(text)) return undefined;
  // A command is a line with the key `run`, or a line with no key, as in a block of text.
  const commands = text.matchAll(/^(?![ \t-]*(#|(?!run:)[\w-]+:\s)).+/gm);
  return [...commands].find(([line]) => builderPublishes(line, scripts));
}

function runsOnTag(workflow: unknown, tag: string): boolean {
  const on = valueAt(workflow, 'on');
  const events =
    typeof on === 'string' || Array.isArray(on) ? [on].flat() : Object.keys(childrenOf(on));
  if (events.includes('release') || events.includes('create')) return true;
  if (!events.includes('push')) return false;
  const filter = (key: string) => listAt(on, `push.${key}`).map(String);
  if (filter('tags').length > 0) return passesFilters(tag, filter('tags'));
  if (filter('tags-ignore').length > 0) return !passesFilters(tag, filter('tags-ignore'));
  return filter('branches').length + filter('branches-ignore').length === 0;
}

/**
 * Returns a warning for each workflow of the repository, other than `own`, that would release `tag`
 * too.
 */
export async function otherReleaseWorkflows(
  repository: Workspace,
  own: string,
  tag: string,
): Promise<Finding[]> {
  const folder = repository.folder(repository.root);
  const paths = ['.gitlab-ci.yml'];
  for (const home of ['.github', '.gitea', '.forgejo'].map((it) => `${it}/workflows`)) {
    const names = (await repository.namesIn(repository.resolve(home))) ?? [];
    paths.push(...names.filter((it) => /\.ya?ml$/.test(it)).map((it) => `${home}/${it}`));
  }
  const workflows = [];
  for (const path of paths.filter((it) => it !== own)) {
    const source = await openIfReadable(folder, path);
    if (source) workflows.push({ path, source, workflow: parseYamlOrUndefined(source.plain) });
  }
  const started = workflows.filter(({ workflow }) => runsOnTag(workflow, tag));
  const called = started
    .flatMap(({ workflow }) => Object.values(childrenOf(valueAt(workflow, 'jobs'))))
    .map((job) => valueAt(job, 'uses'));
  // A damaged package.json is reported where the build is looked for.
  const manifest = await openJson(folder, 'package.json').catch(() => undefined);
  const scripts = valueAt(manifest, 'scripts');
  const found = [];
  for (const { path, source, workflow } of workflows) {
    const step = RELEASES.exec(source.plain) ?? builderStep(source.plain, scripts);
    if (!step) continue;
    const runs =
      path === '.gitlab-ci.yml' ||
      MAKES_TAGS.test(step[0]) ||
      runsOnTag(workflow, tag) ||
      called.includes(`./${path}`);
    if (!runs) continue;
    const line = source.plain.slice(0, step.index).split('\n').length;
    found.push(
      warning(
        `This workflow also works on the release of a tag such as ${tag}.`,
        "Remove its release step, or put Waybill's step in its place and delete the new workflow.",
        { file: source.file, line, column: 1 },
      ),
    );
  }
  return found;
}
