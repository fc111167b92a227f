import { Content } from '../../../io/content.js';
import { userError } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import type { Asset } from '../../../release/release.js';
import type { BuildInput, Built, FeedChange } from '../../contract.js';
import { nothingToInstall } from '../../shared/package-manager/choice.js';
import { packageName } from '../../shared/package-manager/keys.js';
import { type InstallScriptOptions, type Language, LANGUAGES, scriptName } from '../schema.js';
import type { Build, Script } from '../script.js';
import { buildOf } from './builds.js';
import { copyToRoot } from './copies.js';
import { chooseDownloads, SYSTEMS_OF } from './platforms.js';
import { powerShellScript } from './powershell.js';
import { shellScript } from './shell.js';

type Input = BuildInput<InstallScriptOptions>;

const WRITERS: Record<Language, (script: Script) => string> = {
  sh: shellScript,
  ps1: powerShellScript,
};

/** Turns a name such as `foo-cli` into `FOO_CLI`. A variable's name cannot start with a digit. */
const variablePrefix = (name: string) =>
  name
    .toUpperCase()
    .replace(/\W/g, '_')
    .replace(/^(?=\d)/, '_');

function describeRelease({ release, target, options }: Input): Omit<Script, 'builds'> {
  const { version } = release;
  if (!/^[\w.+-]+$/.test(version)) {
    const remedy = 'Use a tag whose version has only letters, digits and . - + _ in it.';
    throw userError(`An install script cannot name ${quote(version)}.`, remedy, options.at());
  }
  const name = packageName(release.name);
  return { name, version, prefix: variablePrefix(name), baseUrl: new URL(target.assetBase).href };
}

export async function build(input: Input): Promise<Built> {
  const { options, target } = input;
  const choices = await chooseDownloads(input);
  if (choices.length === 0)
    throw nothingToInstall('an install script', 'Linux, macOS, a BSD or Windows', input);
  const assets: Asset[] = [];
  const feeds: FeedChange[] = [];
  for (const language of LANGUAGES) {
    const builds: Build[] = [];
    for (const choice of choices.filter(({ os }) => SYSTEMS_OF[language].includes(os)))
      builds.push(await buildOf(choice, input));
    const name = scriptName(options, language);
    const text = builds.length > 0 && WRITERS[language]({ ...describeRelease(input), builds });
    const asset = text ? target.asset(name, Content.of(text), options.at('name')) : undefined;
    if (asset) assets.push(asset);
    const copy = input.feeds.find(({ feed }) => feed.path === name);
    if (copy) feeds.push(...copyToRoot(copy, asset?.content, input));
  }
  return { assets, feeds };
}
