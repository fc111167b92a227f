import { error, type Finding } from '../../io/findings.js';
import { Client } from '../../io/http/client.js';
import type { Access } from '../contract.js';
import { noTag } from '../forge-tags.js';
import { type GitlabApi, permissionRemedy, type ProjectJson } from './api.js';

const DEVELOPER = 30;

/** A job's token cannot read the project's visibility, so this asks as a client would: with none. */
export async function isPrivate(api: GitlabApi, { network }: Access): Promise<boolean> {
  const visitor = new Client(network, 'GitLab');
  const { status } = await visitor.request({ url: api.url('/releases?per_page=1') });
  return status === 401 || status === 403 || status === 404;
}

/** Without the tag or its commit, the uploads could never become a release. A dry run only warns. */
export async function checkTag(
  api: GitlabApi,
  tag: string,
  commit: string | undefined,
  writes: boolean,
): Promise<Finding[]> {
  const routes = [`/repository/tags/${encodeURIComponent(tag)}`];
  if (commit !== undefined) routes.push(`/repository/commits/${encodeURIComponent(commit)}`);
  if (!(await api.lacks(routes))) return [];
  return [{ ...noTag(api.address.label, tag), severity: writes ? 'error' : 'warning' }];
}

/** No route tells what a job's token may do, and an administrator needs no membership. */
export async function checkRole(
  api: GitlabApi,
  project?: ProjectJson,
  remedy = permissionRemedy(api.address),
): Promise<Finding[]> {
  if (!api.personal) return [];
  const { permissions = {} } = project ?? (await api.get<ProjectJson>(''));
  const levels = Object.values(permissions).flatMap((it) => it?.access_level ?? []);
  if (levels.length === 0 || Math.max(...levels) >= DEVELOPER) return [];
  return [error(`The token may not write to ${api.address.label}.`, remedy)];
}
