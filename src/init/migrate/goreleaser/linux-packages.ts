import { posix } from 'node:path';
import type { Data, DataMap } from '../../yaml-text.js';
import type { Settings } from '../settings.js';
import {
  type Checkout,
  PLATFORM_TEMPLATE,
  selectedBuilds,
  targetsOfBuilds,
  willExist,
} from './archives.js';
import type { GoBuild } from './builds.js';
import { nameFor, sharedName } from './names.js';
import { aboutOf } from './package-managers.js';
import type { Target } from './targets.js';
import type { Fields } from './template.js';
import { configValue, ifReadable, withFields } from './values.js';

const SCRIPTS = ['preinstall', 'postinstall', 'preremove', 'postremove'];
const CONVENTIONAL = /^\s*\{\{-? *\.ConventionalFileName *-?\}\}\s*$/;

async function contentsOf(list: Settings, format: string, fields: Fields, checkout: Checkout) {
  const contents: Data[] = [];
  for (const item of list.items) {
    const [type = 'file', packager = format] = ['type', 'packager'].map((it) => item.at(it).text);
    if (!/^(file|tree|doc|licen[cs]e|readme|config(\|noreplace)?)$/.test(type)) {
      item.omit(`contents has no ${type} entries. Make it in a postinstall script.`);
      continue;
    }
    const [from, to] = ['src', 'dst'].map((key) => configValue(item.at(key), fields));
    const mode = item.at('file_info').at('mode').text;
    if (packager !== format || from === undefined || to === undefined) continue;
    if (!(await willExist(posix.normalize(from), checkout))) {
      item.omit('It matches no file here. If the build makes it, add it to contents.');
      continue;
    }
    contents.push({
      from: posix.normalize(from),
      to: posix.join('/', to, from.includes('*') ? '/' : ''),
      config: type.startsWith('config') || undefined,
      // YAML reads a mode without a leading zero as a decimal number.
      mode:
        mode &&
        (mode.startsWith('0') ? mode.replace(/^0o?(?=\d{3})/, '') : Number(mode).toString(8)),
    });
  }
  return contents;
}

function namesOf(setting: Settings, format: string, targets: readonly Target[], fields: Fields) {
  const template = setting.text ?? `{{.PackageName}}_{{.Version}}_${PLATFORM_TEMPLATE}`;
  if (CONVENTIONAL.test(template)) return {};
  const own = withFields(fields, { Format: format, ConventionalExtension: `.${format}` });
  return ifReadable(setting, () => {
    const { name, spelling, exceptions } = sharedName(template, targets, own, true);
    for (const target of exceptions) {
      const what = `The name ${nameFor(template, target, own).replaceAll('\0', '')}.${format}`;
      setting.omit('Each processor gets one package, whose name may differ.', what);
    }
    const extension = name.endsWith(`.${format}`) ? '' : `.${format}`;
    return { name: name + extension, 'platform-names': spelling };
  });
}

/** Reads `nfpms` into the options of `deb` and `rpm`. */
export async function readLinuxPackages(
  section: Settings,
  {
    name,
    builds,
    onlyFor,
  }: { name: string; builds: readonly GoBuild[]; onlyFor: (builds: readonly GoBuild[]) => Data },
  project: Fields,
  checkout: Checkout,
): Promise<Map<string, DataMap[]>> {
  const entries = new Map<string, DataMap[]>();
  for (const item of section.items) {
    const selected = selectedBuilds(item, builds);
    const targets = targetsOfBuilds(selected).filter(({ goos }) => goos === 'linux');
    const formats = item.at('formats').items.filter((it) => {
      const { text = '' } = it;
      if (!['deb', 'rpm'].includes(text))
        it.omit('Waybill makes .deb and .rpm packages.', `The package format ${text}`);
      else if (entries.has(text))
        it.omit(`A config makes one ${text} package. Use a second config for this one.`);
      else return true;
      return false;
    });
    if (targets.length === 0 || formats.length === 0) {
      item.omit('It makes no .deb or .rpm that init can describe.');
      continue;
    }
    item.ignore('id');
    if (item.at('bindir').value === '/usr/bin') item.ignore('bindir');
    for (const { text: format = '' } of formats) {
      const overrides = item.at('overrides').at(format);
      const setting = (key: string) => (overrides.at(key).exists ? overrides : item).at(key);
      const packageName = configValue(setting('package_name'), project) ?? name;
      const fields = withFields(project, {
        PackageName: packageName,
        Binary: selected[0]?.binary ?? name,
      });
      const values = (key: string) =>
        setting(key).items.flatMap((it) => configValue(it, fields) ?? []);
      const debianSection = item.at('section').text;
      const options = {
        package: packageName === name ? undefined : packageName.toLowerCase(),
        ...aboutOf(item, fields, 'maintainer'),
        ...namesOf(setting('file_name_template'), format, targets, fields),
        section:
          format === 'deb' && debianSection !== 'utils' ? debianSection?.toLowerCase() : undefined,
        contents: await contentsOf(setting('contents'), format, fields, checkout),
        depends: values('dependencies'),
        ...Object.fromEntries(
          ['recommends', 'conflicts', 'replaces', 'provides'].map((it) => [it, values(it)]),
        ),
        scripts: scriptsOf(setting('scripts'), fields),
        only: onlyFor(selected),
      };
      entries.set(format, [options]);
    }
  }
  return entries;
}

function scriptsOf(section: Settings, fields: Fields): Data {
  if (!section.exists) return undefined;
  return Object.fromEntries(SCRIPTS.map((key) => [key, configValue(section.at(key), fields)]));
}
