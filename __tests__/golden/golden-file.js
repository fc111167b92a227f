import { isUtf8 } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { sha256 } from '../support/promises.js';
import { startNode } from '../support/runner.js';

/** WAYBILL_RECORD=source rewrites the golden files from src/. Any other value is a bundle's folder. */
const RECORD = process.env.WAYBILL_RECORD;

/** The bundle to record from, if one is named. */
export const recordedBundle = RECORD && RECORD !== 'source' ? resolve(RECORD) : undefined;

/** Runs the command line under test, and returns `{ code, output }`. */
export const runWaybill = (project, args) =>
  recordedBundle
    ? startNode([`${recordedBundle}/cli.js`, ...args.split(' ')], {
        cwd: project.root,
        env: project.env,
      }).ended
    : project.run(args);

/** Shows each file's size and digest, and below them the content of a text file. */
export const showFiles = (files) =>
  [...files]
    .map(([path, bytes]) => {
      const heading = `--- ${path} (${bytes.length} bytes, SHA-256 ${sha256(bytes)})\n`;
      const isText = isUtf8(bytes) && !bytes.includes(0);
      return isText ? `${heading}${String(bytes).replaceAll('\r', '␍').trimEnd()}\n` : heading;
    })
    .join('');

export function expectGolden(name, text) {
  const file = new URL(`expected/${name}.txt`, import.meta.url);
  if (RECORD) writeFileSync(file, text);
  expect(text).toBe(readFileSync(file, 'utf8'));
}
