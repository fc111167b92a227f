import { TextFile } from '../../../documents/text.js';
import { element, type XmlElement } from '../../../documents/xml/element.js';
import { type ParsedElement, readXml } from '../../../documents/xml/read.js';
import { XmlEditor } from '../../../documents/xml/write.js';
import { type Place, UserError } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import { rules } from '../rules.js';
import type { FeedList, FeedNode, FeedTree, NewField } from './tree.js';

const NAME = /^@?(?:([\p{L}_][\p{L}\d_.-]*):)?[\p{L}_][\p{L}\d_.-]*$/u;

const isAttribute = (name: string | undefined) => name?.startsWith('@') === true;

function textOf({ value, place }: NewField): string | undefined {
  if (!value || value.kind === 'text') return value?.value;
  const remedy = 'Name each element or attribute as a field of its own, such as tags/tag.';
  throw new UserError(
    rules.finding('value', place, 'XML has no place for a list or an empty map.', remedy),
  );
}

function assertNames({ text }: TextFile, { names, place }: NewField): void {
  for (const [i, name] of names.entries()) {
    const [valid, prefix = 'xml'] = NAME.exec(name) ?? [];
    const fault = !valid
      ? `${quote(name)} cannot be a name in XML.`
      : isAttribute(name) && i < names.length - 1
        ? `The attribute ${name} can hold no field.`
        : !/^xml(ns)?$/.test(prefix) && !text.includes(`xmlns:${prefix}`)
          ? `The feed declares no namespace for the prefix ${prefix}.`
          : undefined;
    if (fault) throw new UserError(rules.finding('path', place, fault));
  }
}

/**
 * Builds the child elements for these fields. Fields that start with the same name share one
 * element.
 */
function childrenOf(fields: readonly NewField[]): XmlElement[] {
  const firsts = fields.filter(
    ({ names: [name] }, i) =>
      name !== undefined &&
      !isAttribute(name) &&
      fields.findIndex((it) => it.names[0] === name) === i,
  );
  return firsts.map(({ names: [name = ''], place }) =>
    elementOf(
      name,
      place,
      fields
        .filter((it) => it.names[0] === name)
        .map((it) => ({ ...it, names: it.names.slice(1) })),
    ),
  );
}

function elementOf(name: string, place: Place, fields: readonly NewField[]): XmlElement {
  const attributes = fields
    .filter((it) => isAttribute(it.names[0]))
    .map((it) => [it.names[0]?.slice(1) ?? '', textOf(it)] as const);
  const own = fields.find((it) => it.names.length === 0);
  const children = childrenOf(fields);
  if (own && children.length > 0) {
    throw new UserError(
      rules.finding('value', own.place, `<${name}> cannot get both text and elements.`),
    );
  }
  return element(place, name, Object.fromEntries(attributes), (own && textOf(own)) ?? children);
}

export function xmlTree(source: TextFile): FeedTree {
  const editor = new XmlEditor(readXml(source));
  const added = new Map<ParsedElement, NewField[]>();

  function write(node: ParsedElement, field: NewField): void {
    const [name] = field.names;
    const text = textOf(field);
    if (name === undefined) {
      if (text === undefined) editor.remove(node);
      else editor.setText(node, text);
    } else if (isAttribute(name)) editor.setAttribute(node, name.slice(1), text);
    else added.set(node, [...(added.get(node) ?? []), field]);
  }

  /**
   * Children are grouped by name once and cached, because walking an element looks up every name in
   * turn.
   */
  const groups = new Map<ParsedElement, Map<string, ParsedElement[]>>();
  function childrenByName(parent: ParsedElement): Map<string, ParsedElement[]> {
    const known = groups.get(parent);
    if (known) return known;
    const byName = new Map<string, ParsedElement[]>();
    for (const it of parent.children)
      if (byName.get(it.name)?.push(it) === undefined) byName.set(it.name, [it]);
    groups.set(parent, byName);
    return byName;
  }

  function listIn(parent: ParsedElement, name: string): FeedList {
    const run = childrenByName(parent).get(name) ?? [];
    return {
      items: run.map((it) => wrap(it)),
      insertCopy(index, from) {
        if (run[from]) editor.insertCopy(run, index, run[from]);
      },
      insertNew(index, fields, place) {
        for (const field of [{ names: [name], value: undefined, place }, ...fields])
          assertNames(source, field);
        const made = [elementOf(name, place, fields)];
        const [previous, next] = [run[index - 1], run[index]];
        if (previous) editor.after(previous, made);
        else if (next) editor.before(next, made);
        else editor.append(parent, made);
      },
    };
  }

  const leaf = { names: () => undefined, field: () => undefined, list: () => undefined };

  function fieldOf(node: ParsedElement, name: string): FeedNode | undefined {
    if (isAttribute(name)) {
      const text = node.attributes[name.slice(1)];
      if (text === undefined) return undefined;
      return {
        ...leaf,
        text,
        get place() {
          return node.at(name.slice(1));
        },
        write: (field) => write(node, { ...field, names: [name] }),
      };
    }
    const run = childrenByName(node).get(name) ?? [];
    const list = () => listIn(node, name);
    if (!run[0] || run.length === 1) return run[0] && wrap(run[0], list);
    // Several elements with the same name cannot be given a value, but they can be removed
    // together.
    const remove = () => run.forEach((it) => editor.remove(it));
    return { ...leaf, text: undefined, place: run[0].at(), list, write: remove };
  }

  const wrap = (node: ParsedElement, list?: () => FeedList): FeedNode => ({
    get place() {
      return node.at();
    },
    text: node.children.length === 0 ? node.text.trim() : undefined,
    names: () => [
      ...Object.keys(node.attributes).map((it) => `@${it}`),
      ...childrenByName(node).keys(),
    ],
    field: (name) => fieldOf(node, name),
    list: list ?? leaf.list,
    emptyList: (name) => listIn(node, name),
    assertWritable(field) {
      textOf(field);
      assertNames(source, field);
    },
    write: (field) => write(node, field),
  });

  const { root } = editor.document;
  return {
    source,
    root: wrap(root),
    rootName: root.name,
    result() {
      for (const [parent, fields] of added) editor.append(parent, childrenOf(fields));
      return xmlTree(new TextFile(source.file, editor.toString()));
    },
  };
}
