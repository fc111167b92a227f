import * as v from 'valibot';
import { error, type Finding, warning } from '../../io/findings.js';
import { MIB } from '../../io/limits.js';
import { formatSize } from '../../io/wording.js';
import type { Asset } from '../../release/release.js';
import type { ForgeApi } from '../forge/api.js';
import type { ForgeAddress } from '../forge/keys.js';
import { permissionRemedy } from './api.js';
import { SIZE_REMEDY } from './attachments.js';
import type { Repository } from './repository.js';

/**
 * Checks the planned uploads against the repository's state and the server's attachment settings.
 */
export async function checkServer(
  api: ForgeApi,
  address: ForgeAddress,
  source: Repository,
  uploads: readonly Asset[],
  needsPermission: boolean,
): Promise<Finding[]> {
  const { label, apiUrl } = address;
  const [repository, reply] = await Promise.all([
    source.read(),
    api.send('GET', '', { url: `${apiUrl}/settings/attachment` }),
  ]);
  const findings = [];
  if (repository.empty) {
    findings.push(error(`${label} is empty, so it cannot have a release.`, 'Push a commit first.'));
  }
  if (repository.archived) findings.push(error(`${label} is archived.`, 'Unarchive it first.'));
  if (needsPermission && repository.permissions?.push === false) {
    findings.push(error(`The token may not write to ${label}.`, permissionRemedy(address)));
  }
  // A token that is limited to one repository may not be allowed to read the server's settings.
  if (!reply.ok) return findings;
  const settings = reply.json(v.object({ enabled: v.boolean(), max_size: v.number() }));
  if (!settings.enabled) {
    const remedy = "Have [attachment] ENABLED turned on in the server's settings.";
    findings.push(error(`The server of ${label} takes no attachments.`, remedy));
  }
  // A file above the size limit gets only a warning, since some Gitea versions do not apply the
  // limit to releases.
  const most = settings.max_size * MIB;
  for (const { name, content, place } of uploads) {
    if (!(most > 0 && content.size > most)) continue;
    const message = `${name} is ${formatSize(content.size)}, and ${label} may refuse attachments over ${formatSize(most)}.`;
    findings.push(warning(message, SIZE_REMEDY, place));
  }
  return findings;
}
