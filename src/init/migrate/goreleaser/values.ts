import { inQuotes } from '../../build.js';
import { withoutPlaceholders } from '../../yaml-text.js';
import type { Settings } from '../settings.js';
import { type Fields, later, render, translate, UnreadableTemplate } from './template.js';

const RELEASE_FIELDS = new Map(
  Object.entries({
    Version: later('version'),
    Tag: later('tag'),
    Summary: later('tag'),
    Commit: later('commit'),
    FullCommit: later('commit'),
    ShortCommit: later('shortCommit'),
    Date: later('date'),
    CommitDate: later('date'),
    Timestamp: later('timestamp'),
    CommitTimestamp: later('timestamp'),
    GitTreeState: 'clean',
    IsGitClean: true,
    IsGitDirty: false,
    IsSnapshot: false,
    IsNightly: false,
  }),
);

/** The fields that every template has. `env` holds the settings' own variables. */
export const projectFields =
  (name: string, tagPrefix: string | undefined, env: ReadonlyMap<string, string>): Fields =>
  (field) => {
    if (field.startsWith('Env.')) return env.get(field.slice('Env.'.length)) ?? later(field);
    if (field === 'PreviousTag' && tagPrefix !== undefined) return tagPrefix + later('previous');
    return field === 'ProjectName' ? name : RELEASE_FIELDS.get(field);
  };

export const withFields =
  (fields: Fields, more: Readonly<Record<string, string>>): Fields =>
  (name) =>
    Object.hasOwn(more, name) ? more[name] : fields(name);

/** Writes a rendered template as a value of Waybill's config. */
export const asConfigText = (rendered: string): string =>
  translate(rendered, withoutPlaceholders, (name) =>
    ['version', 'tag', 'previous', 'os', 'arch'].includes(name) ? `{${name}}` : undefined,
  );

/** The commit's time is used in place of the build's, so that a rerun builds the same program. */
const SHELL_VALUES: Record<string, string> = {
  version: '${tag#v}',
  tag: '${tag}',
  commit: '$(git rev-parse HEAD)',
  shortCommit: '$(git rev-parse --short HEAD)',
  date: '$(TZ=UTC git log -1 --date=format-local:%FT%TZ --format=%cd)',
  timestamp: '$(git log -1 --format=%ct)',
};

/** Writes a rendered template for a shell, in which `$tag` is set. */
export const asShellText = (rendered: string, plain = (text: string) => text): string =>
  translate(rendered, plain, (name) =>
    /^Env\.\w+$/.test(name) ? `\${${name.slice('Env.'.length)}}` : SHELL_VALUES[name],
  );

export const asShellWord = (rendered: string): string =>
  /^[\w./,=+:@-]+$/.test(rendered) ? rendered : `"${asShellText(rendered, inQuotes)}"`;

/**
 * Runs a step that reads a template. If Waybill cannot evaluate the template, the setting is
 * reported as not carried over.
 */
export function ifReadable<T>(setting: Settings, step: () => T): T | undefined {
  try {
    return step();
  } catch (thrown) {
    if (!(thrown instanceof UnreadableTemplate)) throw thrown;
    setting.omit('init cannot follow its template. Write the value by hand.');
    return undefined;
  }
}

/** Reads a setting as a value of Waybill's config. */
export function configValue(setting: Settings, fields: Fields, fallback?: string) {
  const template = setting.text ?? fallback;
  if (template === undefined) return undefined;
  return ifReadable(setting, () => asConfigText(render(template, fields)).trim()) || undefined;
}

/** Reads a setting that is true, false or a template for one of those. */
export const isOn = (setting: Settings, fields: Fields): boolean =>
  configValue(setting, fields) === 'true';
