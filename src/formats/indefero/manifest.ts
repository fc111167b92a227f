import { element, type XmlElement } from '../../documents/xml/element.js';
import type { Finding } from '../../io/findings.js';
import { type FileDescription, selectFiles } from '../../release/files.js';
import { labelsOf } from '../../services/indefero.js';
import { lintManifest } from './lint.js';
import type { IndeferoOptions } from './schema.js';

function fileElement(file: FileDescription): XmlElement {
  const { entry } = file;
  const field = (key: 'summary' | 'replaces' | 'description') =>
    file[key] ? element(entry.at(key), key, {}, file[key]) : undefined;
  const labels = labelsOf(file).map((label) =>
    element(entry.at('labels', file.labels.indexOf(label)), 'label', {}, label),
  );
  return element(entry.at(), 'file', {}, [
    element(entry.at(entry.name === undefined ? 'path' : 'name'), 'name', {}, file.name),
    field('summary'),
    field('replaces'),
    field('description'),
    // The element is called `labels`. InDefero's published DTD says `tags`, but the server ignores
    // that element.
    labels.length > 0 ? element(entry.at('labels'), 'labels', {}, labels) : undefined,
  ]);
}

export const manifestOf = (
  options: IndeferoOptions,
  files: readonly FileDescription[],
): XmlElement => element(options.at(), 'manifest', {}, files.map(fileElement));

/** Checks each entry of `files` separately, since two similar globs may match different files. */
export function review(options: IndeferoOptions, files: readonly FileDescription[]): Finding[] {
  return selectFiles(files, options.only).flatMap((file) => [
    ...lintManifest(manifestOf(options, [file]), options),
  ]);
}
