import { jsonDocument } from '../../../documents/json/document.js';
import type { TextFile } from '../../../documents/text.js';
import { yamlDocument } from '../../../documents/yaml/document.js';
import { dataTree } from './data.js';
import type { FeedTree } from './tree.js';
import { xmlTree } from './xml.js';

/**
 * Parses a feed as JSON, YAML or XML. The language follows from the path's extension, or else from
 * the first character.
 */
export function openTree(source: TextFile, path: string): FeedTree {
  const extension = /\.(json|ya?ml|xml)$/i.exec(path)?.[1]?.toLowerCase();
  const first = /\S/.exec(source.text)?.[0] ?? '';
  const language = extension ?? { '<': 'xml', '{': 'json', '[': 'json' }[first];
  if (language === 'xml') return xmlTree(source);
  return dataTree(language === 'json' ? jsonDocument(source) : yamlDocument(source));
}
