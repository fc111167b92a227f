import { parseXml, XmlElement } from '@rgrove/parse-xml';
import * as v from 'valibot';
import type { Reply, Shape } from '../../io/http/reply.js';

function toData(element: XmlElement): unknown {
  const children = element.children.filter((it) => it instanceof XmlElement);
  if (children.length === 0) return element.text;
  const data = new Map<string, unknown[]>();
  for (const child of children) {
    const siblings = data.get(child.name) ?? [];
    siblings.push(toData(child));
    data.set(child.name, siblings);
  }
  return Object.fromEntries([...data].map(([name, all]) => [name, all.length > 1 ? all : all[0]]));
}

/**
 * Parses a response into plain data, with the root element as its only key. While AWS assembles an
 * upload, it sends white space ahead of the XML declaration.
 */
function parse(text: string): unknown {
  const { root } = parseXml(text.trimStart());
  return root && { [root.name]: toData(root) };
}

export const readXml = <T>(shape: Shape<T>, reply: Reply): T => reply.parsed(shape, 'XML', parse);

/** The shape of an element that may occur any number of times. */
export const repeated = <T>(item: Shape<T>): Shape<T[]> =>
  v.optional(
    v.pipe(
      v.unknown(),
      v.transform((it) => [it].flat()),
      v.array(item),
    ),
    [],
  );

const ErrorXml = v.object({
  Error: v.object({
    Code: v.string(),
    Message: v.optional(v.string()),
    Region: v.optional(v.string()),
  }),
});

/** Returns the error in a response's body. A response with the status 200 can have one too. */
export function errorIn(reply: Reply): v.InferOutput<typeof ErrorXml>['Error'] | undefined {
  if (!reply.text.includes('<Error')) return undefined;
  try {
    return readXml(ErrorXml, reply).Error;
  } catch {
    return undefined;
  }
}
