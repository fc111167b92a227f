import { userError, warning } from '../../io/findings.js';
import { Client } from '../../io/http/client.js';
import type { Reply } from '../../io/http/reply.js';
import type { Access, Job } from '../contract.js';
import { type Dialect, ForgeApi } from '../forge/api.js';
import type { ForgeAddress } from '../forge/keys.js';
import type { GithubOptions } from './schema.js';

/** GitHub returns at most 10,000 items of a listing. */
const PAGING = { sizeKey: 'per_page', size: 100, mostPages: 100 };

const isOwn = ({ headers, text }: Reply) =>
  'x-github-request-id' in headers || /"documentation_url"|Resource not accessible/.test(text);

export class GithubApi extends ForgeApi {
  constructor(
    readonly address: ForgeAddress,
    options: GithubOptions,
    { forge }: Job,
    access: Access,
    remedies?: Dialect['remedies'],
  ) {
    const { apiUrl, repository } = address;
    const elsewhere =
      forge?.repository !== undefined &&
      forge.repository.toLowerCase() !== repository.toLowerCase();
    const otherToken = `A workflow's own token writes only to its own repository. Set the token input (on the command line, GITHUB_TOKEN) to a token with "contents: write" on ${repository}.`;
    super(signIn(address, options, access), {
      base: `${apiUrl}/repos/${repository}`,
      accept: 'application/vnd.github+json',
      paging: PAGING,
      isOwn,
      remedies: remedies ?? {
        401: 'The token is wrong or has expired; give a valid one.',
        403: elsewhere
          ? otherToken
          : `Add "permissions: contents: write" to the job, or give a token with that permission on ${repository}.`,
        404: elsewhere
          ? `Check that ${repository} exists. ${otherToken}`
          : `Check that ${repository} exists and that the token has "contents: write" on it.`,
      },
    });
  }
}

function signIn(address: ForgeAddress, options: GithubOptions, access: Access): Client {
  const token = access.secrets('GITHUB_TOKEN', address.serverUrl);
  const remedy = 'Set GITHUB_TOKEN or the token input; under Gitea or Forgejo Actions, GH_TOKEN.';
  if (token === undefined) {
    const message = `There is no token for ${address.label}`;
    if (access.writes) throw userError(`${message}.`, remedy, options.at());
    access.findings.add(warning(`${message}, so drafts cannot be seen.`, remedy));
  }
  const account = token && {
    url: address.apiUrl,
    headers: { authorization: `Bearer ${token}` },
    allowHttp: options['allow-http'],
  };
  return new Client(access.network, 'GitHub', account || undefined);
}
