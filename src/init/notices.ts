import { type Finding, notice, type Place } from '../io/findings.js';
import { listOf } from '../io/wording.js';
import type { Advice } from './build.js';
import { isUsable } from './changelog.js';
import type { DetectedProject } from './detect.js';

/** Returns a notice for each thing that `init` has guessed and the user should check. */
export function configNotices(
  { build, changelog, jupidator, minecraft, sparkle, charts }: DetectedProject,
  place: Place,
): Finding[] {
  const { migration, files } = build;
  const notices: Advice[] = [];
  if (files.length > 0) {
    notices.push([
      `The release will hold ${files.join(', ')}, and fails if the build does not make ${files.length > 1 ? 'them all' : 'that'}.`,
      'Build the project as the workflow does, then try "waybill build --tag vVERSION". It writes waybill-out/, which git should ignore.',
    ]);
  }
  notices.push(...(build.advice ?? []));
  if (!changelog && !migration?.topLevel['commit-notes']) {
    notices.push([
      'No changelog was found, so releases have no notes.',
      "Write one, and name it in notes; or turn on commit-notes. Or, on GitHub, give Waybill's step generate-notes: true.",
    ]);
  } else if (changelog && !changelog.hasVersions) {
    notices.push([
      `No heading in ${changelog.path} names a version, so ${isUsable(changelog) ? 'the whole file becomes the notes' : 'it is not used for the notes'}.`,
      'Give each version a heading such as "## 1.2.0" in the file that notes names.',
    ]);
  }
  if (jupidator) {
    const { clients } = jupidator;
    notices.push([
      clients.length > 0
        ? `Jupidator is on, for the client that the project has now (${clients.join(', ')}).`
        : "Jupidator is on, but the client's version was not found.",
      'List under clients every version that users still run, and check what install names.',
    ]);
  }
  if (minecraft) {
    notices.push([
      `There is a Minecraft repository in ${minecraft.feed}, which the workflow lints.`,
      'To release into it, fill in the commented minecraft keys, and set feed-branch under publish.',
    ]);
  }
  if (sparkle) {
    notices.push([
      sparkle.url === undefined
        ? 'Sparkle is on, but the address at which the application looks for updates was not found.'
        : `Sparkle is on, for the appcast at ${sparkle.url}.`,
      'Check that "waybill info" prints the address in SUFeedURL. For a .dmg or .pkg, set app.',
    ]);
  }
  if (build.toolchain === 'helm') {
    notices.push([
      "Helm is on, with the repository's index on the branch gh-pages. A chart whose version is already in it stops a release.",
      'Raise each version in Chart.yaml before you tag, or set on-conflict: keep.',
    ]);
  } else if (charts.length > 0) {
    notices.push([
      `There are Helm charts in ${listOf(charts)}, which the workflow does not package.`,
      'To release them, run helm package in the build, add its .tgz files to files, and uncomment helm.',
    ]);
  }
  const omissions = migration?.omissions ?? [];
  return [
    ...notices.map(([message, remedy]) => notice(message, remedy, place)),
    ...omissions.map((it) => notice(`${it.what} is not carried over.`, it.remedy, it.place)),
  ];
}
