import type { Secrets } from '../release/forge.js';
import type { Job, Variables } from './systems.js';

/** The names of the environment variables that the formats and destinations say they read. */
export interface DeclaredVariables {
  readonly secrets: readonly string[];
  /** User names and other settings, which logs do not hide. */
  readonly settings: readonly string[];
}

/** Secrets of the CI job itself, which belong to no format or destination. */
const JOB_SECRETS = ['ACTIONS_RUNTIME_TOKEN'];
/** Secrets shorter than this are not hidden, since hiding them would garble ordinary words. */
const SHORTEST_SECRET = 4;

/**
 * Creates the function that hands out tokens. `input` is the action's `token` input, which is valid
 * only at the forge that runs the action.
 */
export function secretReader(env: Variables, job: Job, input: string | undefined): Secrets {
  const { forge } = job;
  const onGiteaRunner = forge?.kind === 'gitea' && job.system !== 'woodpecker';
  const find: Secrets = (name, serverUrl) => {
    const own =
      forge !== undefined && new URL(forge.serverUrl).origin === new URL(serverUrl).origin;
    switch (name) {
      case 'GITHUB_TOKEN':
        return onGiteaRunner ? env.GH_TOKEN : (input ?? env.GITHUB_TOKEN ?? env.GH_TOKEN);
      case 'CI_JOB_TOKEN':
        return own || forge?.kind !== 'gitlab' ? env.CI_JOB_TOKEN : undefined;
      case 'GITEA_TOKEN': {
        if (!onGiteaRunner) return env.GITEA_TOKEN ?? env.FORGEJO_TOKEN;
        // The runners of Gitea and Forgejo also put the job's own token in GITEA_TOKEN, unless the
        // workflow sets that variable.
        const jobTokens = [input, env.GITHUB_TOKEN, env.FORGEJO_TOKEN];
        if (env.GITEA_TOKEN && !jobTokens.includes(env.GITEA_TOKEN)) return env.GITEA_TOKEN;
        return own ? jobTokens.find(Boolean) : undefined;
      }
      default:
        return env[name];
    }
  };
  // No secret is handed out on a pull request, because its config could name any server.
  return (name, serverUrl) => {
    const secret = job.pullRequest ? undefined : find(name, serverUrl);
    // A password may begin or end with a space, but a token cannot.
    return name.endsWith('_PASSWORD') ? secret : secret?.trim() || undefined;
  };
}

/** The values that logs must not show: those of the named variables, and those in `more`. */
export function listSecrets(
  env: Variables,
  secretNames: readonly string[],
  more: readonly (string | undefined)[],
): string[] {
  const values = [...JOB_SECRETS, ...secretNames].map((name) => env[name]);
  // A log is written line by line, so each line of a private key must be hidden by itself.
  const keyLines = values.flatMap((value) => value?.match(/^[\w+/=]{20,}(?=\s*$)/gm) ?? []);
  const secrets = [...values, ...keyLines, ...more].map((secret) => secret?.trim() ?? '');
  return [...new Set(secrets)].filter((secret) => secret.length >= SHORTEST_SECRET);
}

/** Returns a function that hides each secret in a text, also where a server echoes it escaped. */
export function redactor(secrets: readonly string[]): (text: string) => string {
  const forms = secrets
    .flatMap((secret) => [secret, encodeURIComponent(secret), JSON.stringify(secret).slice(1, -1)])
    .sort((a, b) => b.length - a.length);
  return (text) => forms.reduce((hidden, form) => hidden.replaceAll(form, '***'), text);
}
