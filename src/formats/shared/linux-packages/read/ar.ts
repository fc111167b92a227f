import { cutOff } from '../../../../io/archive/chunk-reader.js';
import type { Content } from '../../../../io/content.js';

const MAGIC = '!<arch>\n';
const HEADER_BYTES = 60;
/** A .deb has three members, and a few more if a tool such as debsigs has signed it. */
export const AR_MEMBERS = 64;

export interface ArMember {
  readonly name: string;
  readonly content: Content;
}

/** Lists the members of an ar archive without reading them. Damaged data throws a plain error. */
export async function readAr(archive: Content): Promise<ArMember[]> {
  const textAt = async (start: number, length: number) =>
    (await archive.slice(start, length).bytes()).toString('latin1');
  if ((await textAt(0, MAGIC.length)) !== MAGIC) throw new Error('it does not start like a .deb');
  const members: ArMember[] = [];
  for (let position = MAGIC.length; position < archive.size;) {
    if (members.length === AR_MEMBERS) throw new Error(`it has more than ${AR_MEMBERS} members`);
    const header = await textAt(position, HEADER_BYTES);
    if (header.length < HEADER_BYTES) throw cutOff();
    const digits = /^(\d+) *`\n$/.exec(header.slice(48))?.[1];
    if (digits === undefined) throw new Error(`the header at byte ${position} is damaged`);
    const [start, size] = [position + HEADER_BYTES, Number(digits)];
    if (start + size > archive.size) throw cutOff();
    // GNU ar ends each name with a slash.
    const name = header.slice(0, 16).trimEnd().replace(/\/$/, '');
    members.push({ name, content: archive.slice(start, size) });
    position = start + size + (size % 2);
  }
  return members;
}
