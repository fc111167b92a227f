import type { Context } from '../ci/context.js';
import type { Project } from '../config/project.js';
import type { Destination, StoredAsset } from '../destinations/contract.js';
import { signatures } from '../formats/signatures/index.js';
import {
  EXTENSIONS,
  isSignatureName,
  type SignatureOptions,
} from '../formats/signatures/schema.js';
import { SIGNATURE_FILE_BYTES } from '../formats/signatures/scheme.js';
import { openScheme } from '../formats/signatures/schemes.js';
import { collect } from '../io/bytes.js';
import type { Content } from '../io/content.js';
import { error, warning } from '../io/findings.js';
import { tooLarge } from '../io/rules.js';
import { retry } from '../publish/retry.js';
import { type FileDescription, selectFiles } from '../release/files.js';

/** Reports what is wrong with a downloaded asset's signature. */
export type SignatureCheck = (content: Content) => Promise<void>;

/** One of the config's files, and the stored names that it stands for. */
export interface FoundFile extends FileDescription {
  readonly storedNames: readonly string[];
}

/** Reports the signatures that a release lacks, and gives a check for each signed asset by name. */
export async function signatureChecks(
  { config, workspace, ...identity }: Project,
  destination: Destination,
  assets: ReadonlyMap<string, StoredAsset>,
  files: readonly FoundFile[],
  context: Context,
): Promise<Map<string, SignatureCheck>> {
  const { findings } = context;
  const checks = new Map<string, SignatureCheck>();
  const used = config.formats.find(({ format }) => format.key === signatures.key);
  if (!used || destination.assetBase === undefined) return checks;
  const options = used.options as SignatureOptions;
  const place = options.at();
  const signatureOf = (name: string) => destination.storedName(name + EXTENSIONS[options.with]);

  const sums = config.formats.find(({ format }) => format.key === signatures.needs);
  const due = [
    ...(sums?.format.assetNames?.(sums.options, identity) ?? []).map((it) =>
      destination.storedName(it),
    ),
    ...(options.all ? selectFiles(files, options.only).flatMap((it) => it.storedNames) : []),
  ];
  for (const name of due.filter((it) => assets.has(it) && !isSignatureName(it))) {
    if (assets.has(signatureOf(name))) continue;
    const message = `${destination.label} has no ${signatureOf(name)} in ${identity.tag}.`;
    findings.add(error(message, 'Run publish for this tag again.', place));
  }

  const scheme = await openScheme(options, workspace);
  context.defer(() => {
    scheme.close();
    return Promise.resolve();
  });
  const { check } = scheme;
  if (!check) {
    const message = 'Signatures are not checked, since there is no public key.';
    findings.add(warning(message, 'Set public-key.', place));
    return checks;
  }
  // Without `all`, a signature beside another file is the user's own, and may be by another key.
  for (const name of options.all && !options.only ? assets.keys() : due) {
    const signature = assets.get(signatureOf(name));
    if (!signature) continue;
    const refuse = () => tooLarge(signature.name, SIGNATURE_FILE_BYTES);
    checks.set(name, async (content) => {
      const bytes = await retry(context, () =>
        signature.download((it) => collect(it, SIGNATURE_FILE_BYTES, refuse)),
      );
      const fault = await check(content, bytes);
      const remedy = 'Find out who changed the release. If the file is right, publish it again.';
      if (fault) findings.add(error(`${name} at ${destination.label} ${fault}.`, remedy, place));
    });
  }
  return checks;
}
