import { UsageError } from '../io/findings.js';
import type { Proxies } from '../io/http/proxy.js';
import { quote } from '../io/wording.js';
import type { Secrets } from '../release/forge.js';
import type { Keys } from '../release/keys.js';
import { type NamedToken, namedTokens } from './named-tokens.js';
import { type DeclaredVariables, listSecrets, redactor, secretReader } from './secrets.js';
import { branchOf, detectJob, type Job, type Variables } from './systems.js';

const IDLE_SECONDS = 30;
const LONGEST_WAIT_SECONDS = 15 * 60;
/** This Unix time is the last second of the year 9999. */
const LATEST_EPOCH = 253_402_300_799;

/**
 * Everything that commands need from the environment variables. Each setting is validated only when
 * a command uses it.
 */
export interface Environment extends Job {
  readonly branch: string | undefined;
  readonly secrets: Secrets;
  /**
   * Reads a token from a variable that the config names. From then on, `redact` hides that token.
   */
  readonly namedToken: NamedToken;
  readonly keys: Keys;
  /** Reads a variable that a destination declares as a setting, and not as a secret. */
  readonly setting: (name: string) => string | undefined;
  readonly redact: (text: string) => string;
  sourceDate(): Date | undefined;
  network(): { proxies: Proxies; idleMs: number; longestWaitMs: number };
}

/** `onSecret` is called with each secret before that is used, so that a runner can mask it too. */
export function readEnvironment(
  variables: Variables,
  declared: DeclaredVariables,
  tokenInput?: string,
  onSecret?: (secret: string) => void,
): Environment {
  // A workflow sets a variable to the empty string when the secret behind it does not exist.
  const env = Object.fromEntries(Object.entries(variables).filter(([, value]) => value));
  const job = detectJob(env);
  const proxy = (name: string) => env[name] ?? env[name.toUpperCase()];
  const proxies = {
    http: proxy('http_proxy'),
    https: proxy('https_proxy'),
    except: proxy('no_proxy'),
  };
  const proxyPasswords = [proxies.http, proxies.https].map(
    (url) => /:([^:/]+)@/.exec(url ?? '')?.[1],
  );

  const hidden = new Set<string>();
  let redact = redactor([]);
  function hide(more: readonly (string | undefined)[]): void {
    for (const secret of listSecrets(env, declared.secrets, more)) {
      if (!hidden.has(secret)) onSecret?.(secret);
      hidden.add(secret);
    }
    redact = redactor([...hidden]);
  }
  hide([tokenInput, ...proxyPasswords]);

  const findSecret = secretReader(env, job, tokenInput);

  /**
   * Logs would not hide an undeclared secret, so reading one is a bug in its format or destination.
   */
  function requireDeclared(name: string): string {
    if (declared.secrets.includes(name) || declared.settings.includes(name)) return name;
    throw new Error(`No format or destination lists ${name} among its secrets`);
  }

  function seconds(name: string, most: number): number | undefined {
    const value = env[name]?.trim();
    if (value === undefined) return undefined;
    if (/^\d+(\.\d+)?$/.test(value) && Number(value) <= most) return Number(value);
    throw new UsageError(
      `${name} is ${quote(value)}.`,
      `Set it to a number of seconds, up to ${most}.`,
    );
  }

  return {
    ...job,
    branch: branchOf(env),
    secrets: (name, serverUrl) => findSecret(requireDeclared(name), serverUrl),
    keys: (name) => (job.pullRequest ? undefined : env[requireDeclared(name)]),
    setting: (name) => (declared.settings.includes(name) ? env[name] : undefined),
    namedToken: namedTokens(env, job, tokenInput, (token) => hide([token])),
    redact: (text) => redact(text),
    sourceDate() {
      const epoch = seconds('SOURCE_DATE_EPOCH', LATEST_EPOCH);
      return epoch === undefined ? undefined : new Date(Math.floor(epoch) * 1000);
    },
    network() {
      for (const url of [proxies.http, proxies.https]) {
        if (url === undefined || URL.canParse(url.includes('://') ? url : `http://${url}`))
          continue;
        throw new UsageError(
          'HTTP_PROXY or HTTPS_PROXY is no URL.',
          'Write it as http://host:port.',
        );
      }
      const day = 24 * 3600;
      return {
        proxies,
        idleMs: 1000 * (seconds('WAYBILL_IDLE_TIMEOUT', day) ?? IDLE_SECONDS),
        longestWaitMs: 1000 * (seconds('WAYBILL_MAX_WAIT', day) ?? LONGEST_WAIT_SECONDS),
      };
    },
  };
}
