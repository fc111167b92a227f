import type { Context } from '../ci/context.js';
import type { Config, UsedFormat } from '../config/config.js';
import type { Project } from '../config/project.js';
import type { StoredAsset } from '../destinations/connection.js';
import type { Destination } from '../destinations/contract.js';
import type { AssetSigning, FormatOptions, PublishedFile } from '../formats/contract.js';
import { collect } from '../io/bytes.js';
import type { Content } from '../io/content.js';
import { error, warning } from '../io/findings.js';
import { tooLarge } from '../io/rules.js';
import { retry } from '../publish/retry.js';

/** Checks a downloaded asset against its signature, and reports what is wrong. */
export type SignatureCheck = (content: Content) => Promise<void>;

/** Finds the configured format that signs assets. */
async function findSigningFormat({
  formats,
}: Config): Promise<(UsedFormat & { signing: AssetSigning<FormatOptions> }) | undefined> {
  for (const used of formats) {
    const { assetSigning } = await used.format.load();
    if (assetSigning) return { ...used, signing: assetSigning };
  }
  return undefined;
}

/**
 * Reports the signatures that a release lacks. Returns a check for each signed asset, by the
 * asset's name.
 */
export async function signatureChecks(
  { config, workspace, tag }: Project,
  destination: Destination,
  assets: ReadonlyMap<string, StoredAsset>,
  files: readonly PublishedFile[],
  context: Context,
): Promise<Map<string, SignatureCheck>> {
  const { findings } = context;
  const checks = new Map<string, SignatureCheck>();
  const used = await findSigningFormat(config);
  if (!used || destination.assetBase === undefined) return checks;
  const { options, outputs, signing } = used;
  const place = options.at();
  const signatureName = (name: string) =>
    destination.storedName(signing.signatureName(name, options));

  const ofRequiredFormats = config.formats
    .filter(({ format }) => outputs.requiredFormats?.includes(format.key))
    .flatMap((it) => it.outputs.assetNames ?? [])
    .map((name) => destination.storedName(name));
  const { required, checked } = signing.signedAssets(
    { all: [...assets.keys()], ofRequiredFormats, files },
    options,
  );
  for (const name of required) {
    if (!assets.has(name) || assets.has(signatureName(name))) continue;
    const message = `${destination.label} has no ${signatureName(name)} in ${tag}.`;
    findings.add(error(message, 'Run publish for this tag again.', place));
  }

  const verifier = await signing.openVerifier(options, workspace);
  context.defer(() => {
    verifier.close();
    return Promise.resolve();
  });
  const { check } = verifier;
  if (!check) {
    const message = 'Signatures are not checked, since there is no public key.';
    findings.add(warning(message, 'Set public-key.', place));
    return checks;
  }
  for (const name of checked) {
    const signature = assets.get(signatureName(name));
    if (!signature) continue;
    const refuse = () => tooLarge(signature.name, signing.maxSignatureBytes);
    checks.set(name, async (content) => {
      const bytes = await retry(context, () =>
        signature.download((it) => collect(it, signing.maxSignatureBytes, refuse)),
      );
      const fault = await check(content, bytes);
      const remedy = 'Find out who changed the release. If the file is right, publish it again.';
      if (fault) findings.add(error(`${name} at ${destination.label} ${fault}.`, remedy, place));
    });
  }
  return checks;
}
