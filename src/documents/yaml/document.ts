import { UserError } from '../../io/findings.js';
import type { DataDocument } from '../data/document.js';
import { jsonDocument } from '../json/document.js';
import type { TextFile } from '../text.js';
import { yamlEdits } from './edit.js';
import { readYaml } from './read.js';

/**
 * Opens a YAML document. A document that is also valid JSON is edited as JSON, since some of its
 * readers may be JSON parsers.
 */
export function yamlDocument(source: TextFile): DataDocument {
  if (/^\s*[[{]\s*["[{]/.test(source.text)) {
    try {
      return jsonDocument(source);
    } catch (thrown) {
      if (!(thrown instanceof UserError)) throw thrown;
    }
  }
  const root = readYaml(source);
  return { source, root, edits: (wanted) => yamlEdits(source, root, wanted), read: yamlDocument };
}
