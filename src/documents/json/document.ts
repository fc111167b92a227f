import type { DataDocument } from '../data/document.js';
import type { TextFile } from '../text.js';
import { jsonEdits } from './edit.js';
import { readJson } from './read.js';

export function jsonDocument(source: TextFile): DataDocument {
  const root = readJson(source);
  return { source, root, edits: (wanted) => jsonEdits(source, root, wanted), read: jsonDocument };
}
