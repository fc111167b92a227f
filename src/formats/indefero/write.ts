import { printXml } from '../../documents/xml/write.js';
import { writeZip } from '../../io/archive/format-archives.js';
import { Content } from '../../io/content.js';
import { warning } from '../../io/findings.js';
import type { BuildInput, Built } from '../contract.js';
import { lintManifest, lintSize, MANIFEST } from './lint.js';
import { manifestOf } from './manifest.js';
import { archiveName, type IndeferoOptions } from './schema.js';

export async function build(input: BuildInput<IndeferoOptions>): Promise<Built> {
  const { options, release, target, packing, findings } = input;
  if (release.files.length === 0) {
    findings.add(
      warning(
        'No file is left for the InDefero archive, so there is none.',
        'Check files and only.',
        options.at(),
      ),
    );
    return {};
  }
  const manifest = manifestOf(options, release.files);
  const problems = findings.fork();
  problems.add(lintManifest(manifest, options));
  findings.add(problems.all);
  if (problems.failed) return {};

  const members = release.files.map(({ name, content, entry }) => ({
    name,
    content,
    place: entry.at('path'),
  }));
  const zip = await writeZip(
    [{ name: MANIFEST, content: Content.of(printXml(manifest)) }, ...members],
    packing,
  );
  findings.add(lintSize(zip.size, options, options.at()));
  return { assets: [target.asset(archiveName(options, release), zip, options.at('name'))] };
}
