import { printDocument } from '../../documents/yaml/print.js';
import { mapValue } from '../../documents/yaml/values.js';
import { writeGzip } from '../../io/archive/format-archives.js';
import { Content } from '../../io/content.js';
import type { FeedWithdrawal, WithdrawInput } from '../contract.js';
import { INDEX, METADATA, nameFault, PACKED_INDEX, versionFiles, versionFolder } from './layout.js';
import { readIndex } from './repository/package-index.js';
import type { MinecraftOptions } from './schema.js';
import { editIndex } from './write/edit-index.js';

export async function withdraw(input: WithdrawInput<MinecraftOptions>): Promise<FeedWithdrawal[]> {
  const { options, release, packing } = input;
  const { version } = release;
  const id = options.id ?? release.name;
  const effect = `Clients no longer find ${id} ${version}, and the highest version that is left is the current one. Those that have it installed keep it.`;
  // The version's folder is deleted too, since `lint --fix` would put its metadata back into the
  // index.
  const folder = versionFolder(id, version);
  const isFolderName = (nameFault(id) ?? nameFault(version)) === undefined;
  const removed = isFolderName ? [`${folder}/${METADATA}`, ...versionFiles(folder)] : [];

  const results: FeedWithdrawal[] = [];
  for (const { feed, document } of input.feeds) {
    if (!document) continue;
    const index = readIndex(document);
    const files = new Map<string, Content>();
    if (index.packages.get(id)?.versions.has(version)) {
      const text = await editIndex(index, [id], () => new Map([[version, undefined]]));
      const content = Content.of(text.trim() === '' ? printDocument(mapValue([])) : text);
      files.set(PACKED_INDEX, await writeGzip(content, packing)).set(INDEX, content);
    }
    results.push({ feed, files, removed, effect });
  }
  return results;
}
