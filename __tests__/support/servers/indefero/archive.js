import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { withOneByteChanged } from '../core/content.js';
import { unzip } from '../core/zip.js';
import {
  addFile,
  deprecatedLabel,
  fileNamed,
  labelsFor,
  predefinedLabels,
  removeFile,
  repeatedClass,
  requireStorable,
} from './catalog.js';

const EXTENSIONS = `png jpg jpeg gif bmp psd tif aiff asf avi bz2 css doc eps gz jar mdtext mid mov
  mp3 mpg ogg pdf ppt ps qt ra ram rm rtf sdd sdw sit sxi sxw swf tgz txt wav xls xml war wmv
  zip`.split(/\s+/);
const MOST_LABELS = 6;

/** This error carries the reason that the upload form shows. Nothing was published. */
export class Rejection extends Error {}

function reject(reason) {
  throw new Rejection(reason);
}

const parser = new XMLParser({
  trimValues: false,
  parseTagValue: false,
  ignoreDeclaration: true,
  ignorePiTags: true,
  htmlEntities: true,
  isArray: () => true,
});

const textOf = (node) => (typeof node === 'object' ? String(node['#text'] ?? '') : (node ?? ''));
const isFalseInPhp = (text) => text === '' || text === '0';

function parseManifest(bytes) {
  const isLatin1 = /^<\?xml[^>]*encoding=["'](iso-8859-1|latin-?1)/i.test(
    bytes.toString('latin1', 0, 100),
  );
  const source = bytes.toString(isLatin1 ? 'latin1' : 'utf8').replace(/^\uFEFF/, '');
  const verdict = XMLValidator.validate(source);
  if (verdict !== true) reject(`The manifest is invalid:\n${verdict.err.msg}`);
  const [, [root]] = Object.entries(parser.parse(source)).find(([key]) => key !== '#text');
  return (root.file ?? []).map((file) => ({
    name: textOf(file.name?.[0]),
    summary: textOf(file.summary?.[0]),
    description: textOf(file.description?.[0]).trim(),
    replaces: textOf(file.replaces?.[0]),
    labels: (file.labels?.[0].label ?? []).map((label) => textOf(label).trim()),
  }));
}

async function readArchive(options, bytes) {
  if (bytes.length > options.uploadMaxFilesize) reject('The upload is too large for this server.');
  if (bytes.length > options.maxArchiveSize) reject('The upload is to big.');
  const members = await unzip(bytes).catch(() => reject('The archive could not be read.'));
  const manifest =
    members.get('manifest.xml') ?? reject('The archive does not contain a manifest.xml.');
  const entries = new Map();
  for (const entry of parseManifest(manifest)) {
    const { name, summary, labels } = entry;
    if (isFalseInPhp(name)) reject('Entry 0 is missing a file name.');
    if (isFalseInPhp(summary)) reject('Entry 0 is missing a summary.');
    if (name === 'manifest.xml') reject('A manifest may not reference itself.');
    if (!members.has(name)) reject(`Entry ${name} does not exist in the archive.`);
    if (labels.length > MOST_LABELS) reject(`Entry ${name} has more labels than the six allowed.`);
    entries.set(name, { ...entry, summary: summary.trim(), bytes: members.get(name) });
  }
  return [...entries.values()];
}

function checkAgainstProject(call, entries) {
  const allowed = [...EXTENSIONS, ...call.options.extraExtensions];
  for (const { name } of entries) {
    const isAllowed = allowed.some((it) => name.toLowerCase().endsWith(`.${it.toLowerCase()}`));
    if (!isAllowed) reject(`For security reasons, the extension of ${name} is refused.`);
  }
  for (const { name, labels, replaces } of entries) {
    const repeated = repeatedClass(call.options, labels);
    if (repeated) reject(`A download takes no more than label of the ${repeated} class.`);
    if (fileNamed(call, name) && replaces !== name) reject(`"${name}" has already been uploaded.`);
  }
}

/** Publishes file by file, so a failure midway leaves the earlier ones. */
export async function publishArchive(call, archive) {
  const { state, options, fault } = call;
  const entries = await readArchive(options, archive?.bytes ?? reject('Choose a file.'));
  checkAgainstProject(call, entries);
  if (fault.corrupt && entries.length) entries[0].bytes = withOneByteChanged(entries[0].bytes);
  for (const entry of entries) {
    const old = entry.replaces ? fileNamed(call, entry.replaces) : undefined;
    const isAcrossNames = old && entry.replaces !== entry.name;
    if (isAcrossNames) old.labels = [...new Set([...old.labels, deprecatedLabel(state)])];
    else if (old) removeFile(state, old);
    requireStorable(options, entry);
    // The real server reuses one variable for the new file's labels and the predefined ones.
    const labels =
      isAcrossNames && options.labelBug ? predefinedLabels(state) : labelsFor(state, entry.labels);
    addFile(state, { ...entry, labels });
  }
}
