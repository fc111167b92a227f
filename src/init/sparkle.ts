import { posix } from 'node:path';
import { PUBLIC_KEY } from '../formats/sparkle/schema.js';
import { type Detector, type ProjectFolder, shellWord } from './build.js';
import { openIfReadable } from './manifests.js';
import type { FeedEntryData } from './migrate/migration.js';

/** What a project's files say about its appcast. */
export interface SparkleSetup {
  /** The appcast's path below the folder that `feed` names. */
  readonly path: string;
  readonly publicKey: string | undefined;
  /** The address at which the application looks for updates. */
  readonly url: string | undefined;
  /** Where the appcast lives. Undefined if it is attached to releases. */
  readonly feed: FeedEntryData | undefined;
}

/** Xcode, XcodeGen and Tuist keep the keys of an Info.plist in these files. */
const SETTINGS = '**/{*.plist,*.xcconfig,project.pbxproj,project.yml,Project.swift}';
/** A dependency's own sample application has a feed too. */
const DEPENDENCIES = ['Pods', 'Carthage', 'vendor', '*.framework', 'test', 'tests', 'examples'];

const valueOf = (text: string, key: string, value: string) =>
  new RegExp(String.raw`${key}(?:</key>\s*<string>|"?\s*[:=])\s*"?(${value})`).exec(text)?.[1];

async function findKeys(project: ProjectFolder) {
  for (const path of await project.find(SETTINGS, DEPENDENCIES)) {
    const text = (await openIfReadable(project, path))?.plain ?? '';
    if (!text.includes('SUFeedURL')) continue;
    const url = valueOf(text, 'SUFeedURL', String.raw`https?://[^\s"<;$?#]+\.\w+`);
    const key = valueOf(text, 'SUPublicEDKey', '[\\w+/=]+');
    return {
      url: url && URL.canParse(url) ? url : undefined,
      publicKey: key && PUBLIC_KEY.test(key) ? key : undefined,
    };
  }
  return undefined;
}

function homeOf(url: string | undefined, local: string | undefined) {
  const formats = ['sparkle'];
  if (url === undefined)
    return { path: local ?? 'appcast.xml', feed: local ? { formats } : undefined };
  const { hostname, pathname } = new URL(url);
  const name = posix.basename(pathname);
  if (pathname.includes('/releases/latest/download/'))
    return { path: local?.endsWith(name) ? local : name, feed: undefined };
  const raw = hostname === 'raw.githubusercontent.com' ? '' : 'raw/';
  const [, branch, path] =
    new RegExp(`^/[^/]+/[^/]+/${raw}(?:refs/heads/)?([^/]+)/(.+)`).exec(pathname) ?? [];
  if (path !== undefined) return { path, feed: { formats, branch } };
  // Any other address is a web site, which is served from the checkout's folder or from gh-pages.
  const served = url.slice(0, url.lastIndexOf('/'));
  const folder = local?.includes('/') ? posix.dirname(local) : undefined;
  const feed = {
    formats,
    branch: local === undefined ? 'gh-pages' : undefined,
    folder,
    url: served,
  };
  return { path: local === undefined ? name : posix.basename(local), feed };
}

/** `appcasts` are the paths of the checkout's appcasts, the likeliest first. */
export async function findSparkle(
  project: ProjectFolder,
  appcasts: readonly string[],
): Promise<SparkleSetup | undefined> {
  const keys = await findKeys(project);
  if (!keys && appcasts.length === 0) return undefined;
  const local = appcasts.find((it) => keys?.url?.endsWith(`/${posix.basename(it)}`)) ?? appcasts[0];
  return { publicKey: keys?.publicKey, url: keys?.url, ...homeOf(keys?.url, local) };
}

export const xcode: Detector = async (project) => {
  const [path] = await project.find('{,*/}*.xcodeproj/project.pbxproj', DEPENDENCIES);
  // A project without Sparkle may be for iOS, or only one port of a program with another build.
  if (path === undefined || !(await findKeys(project))) return undefined;
  const name = posix.basename(posix.dirname(path), '.xcodeproj');
  const [workspace] = await project.find('*.xcworkspace/contents.xcworkspacedata');
  const source = `-${workspace ? 'workspace' : 'project'} ${shellWord(posix.dirname(workspace ?? path))}`;
  const app = shellWord(`build/Build/Products/Release/${name}.app`);
  return {
    name,
    commands: [
      `xcodebuild ${source} -scheme ${shellWord(name)} -configuration Release -derivedDataPath build`,
      `mkdir -p dist && ditto -c -k --keepParent ${app} ${shellWord(`dist/${name}.zip`)}`,
    ],
    files: ['dist/*.zip'],
    matrix: [{ runner: 'macos-latest', target: 'macos' }],
    advice: [
      [
        `The workflow builds the scheme ${name}, and neither installs a certificate nor notarises.`,
        'Check the scheme, and add those steps before the application is packed.',
      ],
    ],
  };
};
