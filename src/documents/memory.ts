import { getHeapStatistics } from 'node:v8';
import { UserError } from '../io/findings.js';
import { fileRules } from '../io/rules.js';
import type { TextFile } from './text.js';

/** The rest of the heap is for young objects, the text itself and what is made of the tree. */
const SHARE_OF_HEAP = 0.4;

/**
 * Returns a function to call with the bytes that each part of a document will take once it is
 * parsed. That refuses the document before Node would end with no message of ours.
 */
export function treeBudget(source: TextFile): (bytes: number, offset: number) => void {
  let left = getHeapStatistics().heap_size_limit * SHARE_OF_HEAP;
  return (bytes, offset) => {
    left -= bytes;
    if (left >= 0) return;
    const message = 'From here on, this document does not fit in the memory that Node may use.';
    const remedy = 'Split it, or raise --max-old-space-size in NODE_OPTIONS.';
    throw new UserError(fileRules.finding('limit', source.place(offset), message, remedy));
  };
}
