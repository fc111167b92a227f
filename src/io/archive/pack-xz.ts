import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { toStream } from '../bytes.js';
import type { Bytes } from '../content.js';
import { type Place, userError } from '../findings.js';
import { codeOf } from '../paths.js';

/**
 * xz writes the same bytes with any number of threads above one. Each thread takes about 170 MiB of
 * memory, so there are at most four.
 */
const threadCount = () => Math.min(Math.max(availableParallelism(), 2), 4);

/** Every setting is spelled out, to override those in the variables XZ_DEFAULTS and XZ_OPT. */
const OPTIONS = [
  '--compress',
  '--stdout',
  '--format=xz',
  '--check=crc64',
  // A preset clears the filters that the variables set, and the filter then overrides `--extreme`.
  '-6',
  '--lzma2=preset=6',
  '--block-size=24MiB',
  '--memlimit-compress=0',
];

/**
 * Compresses with the installed xz, since Node has no xz encoder. `folder` must be Waybill's own,
 * because Windows looks for a program in the working folder first.
 */
export async function* xzChunks(
  input: Bytes,
  folder: string,
  place: Place | undefined,
  threads = threadCount(),
): AsyncIterable<Buffer> {
  const remedy = 'Install XZ Utils 5.2 or later, or use pack: tar.gz, which needs no program.';
  const child = spawn('xz', [...OPTIONS, `--threads=${threads}`], { cwd: folder });
  await once(child, 'spawn').catch((thrown: unknown) => {
    const message = `The program xz could not be started (${codeOf(thrown) ?? 'unknown cause'}).`;
    throw userError(message, remedy, place);
  });
  const [closed, messages] = [once(child, 'close'), text(child.stderr)];
  const written = pipeline(toStream(input), child.stdin);
  // A failed write is thrown below. Until then, Node must not report it as an unhandled rejection.
  written.catch(() => undefined);
  try {
    yield* child.stdout;
    await closed;
    if (child.exitCode !== 0) {
      const [complaint] = (await messages).trim().split(/\r?\n/);
      const cause = complaint || (child.signalCode ?? `exit code ${child.exitCode}`);
      throw userError(`The program xz failed (${cause}).`, remedy, place);
    }
    await written;
  } finally {
    child.kill();
  }
}
