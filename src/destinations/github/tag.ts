import * as v from 'valibot';
import { encodePath } from '../../io/paths.js';
import type { ForgeTag } from '../connection.js';
import type { GithubApi } from './api.js';

const Pointer = v.object({
  object: v.object({ type: v.string(), sha: v.string() }),
});
type Pointer = v.InferOutput<typeof Pointer>;

export const hasTag = async (api: GithubApi, tag: string): Promise<boolean> =>
  (await api.peek(Pointer, `/git/ref/tags/${encodePath(tag)}`)) !== undefined;

export function githubTag(api: GithubApi, tag: string): ForgeTag {
  const ref = `tags/${encodePath(tag)}`;
  return {
    async commit() {
      const target = (await api.peek(Pointer, `/git/ref/${ref}`))?.object;
      if (target?.type !== 'tag') return target?.sha;
      return (await api.peek(Pointer, `/git/tags/${target.sha}`))?.object.sha;
    },
    lacks: (target) =>
      api.lacks([
        `/git/commits/${encodeURIComponent(target)}`,
        `/git/ref/heads/${encodePath(target)}`,
      ]),
    async isOlder(commit, other) {
      const route = `/compare/${other}...${commit}?per_page=1`;
      return (await api.peek(v.object({ status: v.string() }), route))?.status === 'behind';
    },
    async move(sha) {
      const reply = await api.send('PATCH', `/git/refs/${ref}`, { json: { sha, force: true } });
      if (!reply.ok) {
        throw reply.userError(
          `Let the token update the tag ${tag} in the repository's rules. A commit that changes workflow files needs a token with the workflows permission.`,
        );
      }
      reply.json(v.object({ object: v.object({ sha: v.literal(sha) }) }));
    },
  };
}
