import { randomUUID } from 'node:crypto';
import { joinBytes } from '../bytes.js';
import type { Bytes } from '../content.js';

/**
 * Builds a streamed multipart form with one file. Field names and values are not escaped, so they
 * must not come from the user.
 */
export function multipartForm(
  fields: Readonly<Record<string, string>>,
  file: { field: string; name: string; bytes: Bytes },
): { headers: Record<string, string>; body: Bytes } {
  const boundary = randomUUID();
  const part = (name: string) => `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`;
  return {
    headers: { 'content-type': `multipart/form-data; boundary=${boundary}` },
    body: joinBytes([
      ...Object.entries(fields).map(([name, value]) => `${part(name)}\r\n\r\n${value}\r\n`),
      `${part(file.field)}; filename="${file.name}"\r\nContent-Type: application/octet-stream\r\n\r\n`,
      file.bytes,
      `\r\n--${boundary}--\r\n`,
    ]),
  };
}
