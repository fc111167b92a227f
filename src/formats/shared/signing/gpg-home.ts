import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Bytes } from '../../../io/content.js';
import { type Place, userError } from '../../../io/findings.js';
import { codeOf } from '../../../io/paths.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/**
 * gpg-agent creates its sockets in the home folder, and macOS limits a socket's path to 103 bytes.
 */
const LONGEST_PARENT = 60;
/**
 * gpg runs inside its home folder and gets `.` as the path, because the gpg in Git for Windows
 * misreads drive letters.
 */
const HOME = ['--homedir', '.'];
const OPTIONS = ['--batch', '--no-tty', '--no-options', '--status-fd', '2'];

export interface GpgResult {
  readonly ok: boolean;
  readonly output: string;
  /**
   * Returns the words after a keyword in gpg's status output, which is the same in every locale.
   */
  status(keyword: string): string[] | undefined;
  /** The last human-readable message that gpg printed. */
  readonly complaint: string;
}

/**
 * A temporary GnuPG home folder, so that the user's own keys and agent are neither used nor
 * changed.
 */
export class GpgHome {
  readonly #folder: string;
  readonly #running = new Set<{ kill(): unknown }>();
  #hasAgent = false;
  #files = 0;

  /** `place` is where the config asks for gpg. */
  constructor(readonly place: Place) {
    const tooLong = Buffer.byteLength(tmpdir()) > LONGEST_PARENT && process.platform !== 'win32';
    for (const signal of SIGNALS) process.on(signal, this.#onSignal);
    process.on('exit', this.close);
    this.#folder = mkdtempSync(join(tooLong ? '/tmp' : tmpdir(), 'waybill-gpg-'));
    // Without a fixed s2k-count, gpg-agent spends a second calibrating the protection of a key that
    // is about to be deleted.
    writeFileSync(join(this.#folder, 'gpg-agent.conf'), 's2k-count 65536\ndisable-scdaemon\n');
  }

  /** Saves data that is not secret in the home folder, and returns the file name to pass to gpg. */
  save(bytes: Buffer): string {
    const name = `file-${this.#files++}`;
    writeFileSync(join(this.#folder, name), bytes);
    return name;
  }

  /** Runs gpg and lets it start gpg-agent, which every operation on a secret key needs. */
  runWithAgent(args: readonly string[], input?: Bytes): Promise<GpgResult> {
    this.#hasAgent = true;
    return this.#run(args, input);
  }

  run(args: readonly string[], input?: Bytes): Promise<GpgResult> {
    return this.#run(['--no-autostart', ...args], input);
  }

  /**
   * Stops the agent and deletes the home folder. This is synchronous, so that it can run while the
   * process exits.
   */
  readonly close = (): void => {
    for (const child of this.#running) child.kill();
    const gpgconf = (...args: string[]) =>
      spawnSync('gpgconf', [...HOME, ...args], { cwd: this.#folder, stdio: 'ignore' });
    if (this.#hasAgent) gpgconf('--kill', 'gpg-agent');
    // Where /run/user exists, gpg makes a folder for sockets there.
    gpgconf('--remove-socketdir');
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 });
    for (const signal of SIGNALS) process.off(signal, this.#onSignal);
    process.off('exit', this.close);
  };

  readonly #onSignal = (signal: NodeJS.Signals): void => {
    this.close();
    process.kill(process.pid, signal);
  };

  async #run(args: readonly string[], input: Bytes | undefined): Promise<GpgResult> {
    const child = spawn('gpg', [...HOME, ...OPTIONS, ...args], { cwd: this.#folder });
    await once(child, 'spawn').catch((thrown: unknown) => {
      throw userError(
        `The program gpg could not be started (${codeOf(thrown) ?? 'unknown cause'}).`,
        'Install GnuPG 2.2 or later, or sign with minisign, which needs no program.',
        this.place,
      );
    });
    this.#running.add(child);
    let [output, messages] = ['', ''];
    child.stdout.setEncoding('utf8').on('data', (text: string) => (output += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (messages += text));
    const closed = once(child, 'close');
    // A write error is ignored, because gpg closes its input when it fails and reports the cause
    // itself.
    child.stdin.on('error', () => undefined);
    try {
      for await (const chunk of input?.chunks() ?? []) {
        if (await new Promise((written) => child.stdin.write(chunk, written))) break;
      }
    } finally {
      child.stdin.end();
      await closed;
      this.#running.delete(child);
    }
    const lines = messages.split(/\r?\n/);
    const statuses = lines.map((it) => it.split(' ')).filter(([mark]) => mark === '[GNUPG:]');
    return {
      ok: child.exitCode === 0,
      output,
      status: (keyword) => statuses.find((words) => words[1] === keyword)?.slice(2),
      complaint: lines.findLast((it) => it.startsWith('gpg: '))?.slice('gpg: '.length) ?? '',
    };
  }
}
