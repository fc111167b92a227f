import { error, type Finding } from '../../io/findings.js';
import { Client } from '../../io/http/client.js';
import type { Access } from '../contract.js';
import { noTag } from '../forge/tags.js';
import { type GitlabApi, permissionRemedy, ProjectJson } from './api.js';

const DEVELOPER = 30;

/**
 * Finds out whether the project is private by listing its releases without a token, as an update
 * client would. CI_JOB_TOKEN cannot read the project's visibility.
 */
export async function isPrivate(api: GitlabApi, { network }: Access): Promise<boolean> {
  const visitor = new Client(network, 'GitLab');
  const { status } = await visitor.request({ url: api.url('/releases?per_page=1') });
  return status === 401 || status === 403 || status === 404;
}

/**
 * Reports a project that has neither the tag nor its commit, since no release could be created
 * there. A dry run only warns.
 */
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

/**
 * Reports a token whose user has a role below Developer. CI_JOB_TOKEN passes, since no route tells
 * what it may do. So does a user with no membership, who may be an administrator.
 */
export async function checkRole(
  api: GitlabApi,
  project?: ProjectJson,
  remedy = permissionRemedy(api.address),
): Promise<Finding[]> {
  if (!api.personal) return [];
  const { permissions = {} } = project ?? (await api.get(ProjectJson, ''));
  const levels = Object.values(permissions).flatMap((it) => it?.access_level ?? []);
  if (levels.length === 0 || Math.max(...levels) >= DEVELOPER) return [];
  return [error(`The token may not write to ${api.address.label}.`, remedy)];
}
