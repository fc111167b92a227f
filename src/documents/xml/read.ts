import * as parser from '@rgrove/parse-xml';
import { type Place, UserError } from '../../io/findings.js';
import { DOCUMENT_TOKENS, MIB, NESTING } from '../../io/limits.js';
import { fileRules, tooDeep, tooManyTokens } from '../../io/rules.js';
import type { TextFile } from '../text.js';
import type { XmlElement } from './element.js';

/** An element with its offsets, so that a document can be edited without being printed again. */
export class ParsedElement implements XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: ParsedElement[] = [];
  readonly text: string = '';
  readonly cdata: boolean = false;
  readonly start: number;
  readonly end: number;

  constructor(
    readonly source: TextFile,
    node: parser.XmlElement,
    shift: number,
  ) {
    this.name = node.name;
    this.attributes = node.attributes;
    this.start = node.start + shift;
    this.end = node.end + shift;
    for (const child of node.children) {
      if (child instanceof parser.XmlElement) {
        this.children.push(new ParsedElement(source, child, shift));
      } else if (child instanceof parser.XmlText) {
        this.text += child.text;
        this.cdata ||= child instanceof parser.XmlCdata;
      }
    }
  }

  at(attribute?: string): Place {
    const next = /(\s+)([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/y;
    next.lastIndex = this.start + 1 + this.name.length;
    for (let found; attribute !== undefined && (found = next.exec(this.source.text));) {
      if (found[2] === attribute) return this.source.place(found.index + (found[1]?.length ?? 0));
    }
    return this.source.place(this.start);
  }
}

export interface XmlDocument {
  readonly source: TextFile;
  readonly root: ParsedElement;
  readonly doctype?: { readonly place: Place; readonly external: boolean } | undefined;
  /** True if whitespace comes before the XML declaration, which most readers refuse. */
  readonly indentedDeclaration: boolean;
}

/**
 * Checks a document's depth and size before parsing, since the parser would run out of stack or
 * memory on an extreme document.
 */
function checkBounds(source: TextFile): void {
  const { text } = source;
  let tokens = 0;
  let depth = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    const closer = text.startsWith('<!--', at)
      ? '-->'
      : text.startsWith('<![CDATA[', at)
        ? ']]>'
        : undefined;
    if (text[at + 1] === '/') depth--;
    else if (text[at + 1] === '!' || text[at + 1] === '?') {
      tokens++;
      if (closer) at = text.indexOf(closer, at);
    } else {
      if (depth >= NESTING) throw tooDeep(source.place(at), 'Elements are');
      const { end, attributes } = scanTag(text, at);
      tokens += 1 + attributes;
      at = end;
      if (text[at - 1] !== '/') depth++;
    }
    if (at < 0) break;
    if (tokens > DOCUMENT_TOKENS) throw tooManyTokens(source.place(at));
  }
}

/**
 * Scans a start tag and counts its attributes. `end` is the offset of the tag's closing `>`, or -1
 * if there is none.
 */
function scanTag(text: string, start: number): { end: number; attributes: number } {
  const marks = /["'>]/g;
  marks.lastIndex = start;
  let attributes = 0;
  for (let mark; (mark = marks.exec(text)); attributes++) {
    if (mark[0] === '>') return { end: mark.index, attributes };
    marks.lastIndex = text.indexOf(mark[0], mark.index + 1) + 1 || text.length;
  }
  return { end: -1, attributes };
}

/** Parses XML strictly. No DTD or external entity is ever loaded. */
export function readXml(source: TextFile): XmlDocument {
  checkBounds(source);
  const shift = /^\s+(?=<\?xml\s)/.exec(source.text)?.[0].length ?? 0;
  let document;
  try {
    document = parser.parseXml(source.text.slice(shift), {
      includeOffsets: true,
      preserveCdata: true,
      preserveDocumentType: true,
      resolveUndefinedEntity: plainEntities(source),
    });
  } catch (thrown) {
    if (!(thrown instanceof parser.XmlError)) throw thrown;
    // The library appends its own line, column and excerpt to the reason.
    const cause = thrown.message.replace(/ \(line \d+, column \d+\)\n[^]*/, '').slice(0, 200);
    const place = source.place(shift + offsetOfCharacter(source.text, shift, thrown.pos));
    throw new UserError(fileRules.finding('xml', place, `The XML is not well-formed: ${cause}.`));
  }
  const doctype = document.children.find((node) => node instanceof parser.XmlDocumentType);
  return {
    source,
    root: new ParsedElement(source, document.root as parser.XmlElement, shift),
    doctype: doctype && {
      place: source.place(doctype.start + shift),
      external: doctype.systemId !== null,
    },
    indentedDeclaration: shift > 0,
  };
}

/**
 * Says why a standard XML reader would refuse or garble a document that Waybill can read. Returns
 * undefined if it would not.
 */
export function declarationFault({ source, indentedDeclaration }: XmlDocument): string | undefined {
  const { encoding, declared, guessed, bom } = source.form;
  if (indentedDeclaration) return 'White space stands before the XML declaration.';
  if (guessed) return 'The bytes are not UTF-8, and no other encoding is declared.';
  if (declared === undefined)
    return encoding.startsWith('utf-16') && !bom
      ? 'This is UTF-16 with no byte-order mark.'
      : undefined;
  const family = /^utf-(8|16)/.exec(encoding)?.[1];
  if (family === undefined || new RegExp(`^utf-?${family}`, 'i').test(declared)) return undefined;
  return `The file is saved as ${encoding}, and declares ${declared}.`;
}

/**
 * Converts the parser's error position, which counts Unicode characters, into a string offset,
 * which counts UTF-16 units.
 */
function offsetOfCharacter(text: string, from: number, characters: number): number {
  let offset = from;
  for (let seen = 0; seen < characters && offset < text.length; seen++) {
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }
  return offset - from;
}

/**
 * Resolves the entities that the document defines as plain text. Entities that refer to other
 * entities are not resolved, since they could expand exponentially.
 */
function plainEntities(source: TextFile): (reference: string) => string | undefined {
  let defined: Map<string, string | undefined> | undefined;
  let expanded = 0;
  return (reference) => {
    const definitions = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"&<]*)"|'([^'&<]*)')/g;
    defined ??= new Map(
      Array.from(source.text.matchAll(definitions), (it) => [`&${it[1] ?? ''};`, it[2] ?? it[3]]),
    );
    const value = defined.get(reference);
    expanded += value?.length ?? 0;
    if (expanded <= MIB) return value;
    const message = 'Entities add more than 1 MiB to this document.';
    const remedy = 'Use fewer or shorter entities.';
    throw new UserError(fileRules.finding('limit', source.place(0), message, remedy));
  };
}
