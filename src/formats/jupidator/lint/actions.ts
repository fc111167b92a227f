import { childNamed, type XmlElement } from '../../../documents/xml/element.js';
import type { Finding } from '../../../io/findings.js';
import { nearest, quote } from '../../../io/wording.js';
import { rules } from '../rules.js';
import { destinationOf, plainPath } from '../updatelist/list.js';
import { type Clients, lintFile } from './file.js';

const VARIABLES = ['APPHOME', 'JAVABIN', 'WORKDIR', 'RELEASE', 'VERSION'];
/** Java defines these system properties on every machine. */
const JAVA_PROPERTY = /^((user|java|os)\.|(file|path|line)\.separator$)/;
const ABSOLUTE = /^([/\\]|[a-z]:[/\\])/i;

export function* lintSection(
  arch: XmlElement,
  clients: Clients,
  windowsOnly: boolean,
): Iterable<Finding> {
  const seen = new Set<string>();
  for (const action of arch.children) {
    const { name, attributes } = action;
    if (name === 'file') yield* lintFile(action, clients);
    if (/^(file|rm|chmod|chown)$/.test(name)) yield* lintPath(action, clients, windowsOnly);
    if (attributes.time !== undefined) yield* lintTime(action, attributes.time, clients);
    yield* lintVariables(action, clients);
    if (name !== 'file' && name !== 'rm') continue;
    const path = name === 'file' ? destinationOf(action) : plainPath(attributes.file ?? '');
    // An `rm` followed by a `file` for the same path is a normal way to replace that file.
    if (seen.has(path))
      yield rules.finding(
        'path-repeated',
        action.at(),
        `${quote(path)} is already listed in this section.`,
      );
    if (name === 'file') seen.add(path);
  }
}

function* lintPath(action: XmlElement, { old }: Clients, windowsOnly: boolean): Iterable<Finding> {
  const key = action.name === 'file' ? 'destdir' : 'file';
  const path = action.attributes[key];
  const place = action.at(key);
  if (!path?.trim()) {
    if (key === 'file' || childNamed(action, 'destination')) return;
    yield old
      ? rules.finding(
          'relative-path',
          place,
          'This file has no destdir. Only client 0.9 takes that for ${APPHOME}.',
          'Add destdir="${APPHOME}".',
        )
      : rules.finding('structure', place, '<file> has no destdir.', 'Add destdir="${APPHOME}".');
    return;
  }
  if (ABSOLUTE.test(path)) {
    if (key === 'destdir')
      yield rules.finding('absolute-path', place, `${quote(path)} is a fixed folder.`);
  } else if (!path.startsWith('${'))
    yield rules.finding('relative-path', place, `${quote(path)} is relative.`);
  if (path.includes('\\') && !windowsOnly)
    yield rules.finding('backslash', place, `${quote(path)} has a backslash.`);
}

function* lintTime(action: XmlElement, time: string, { old }: Clients): Iterable<Finding> {
  if (/^(BEFORE|MID|AFTER)$/.test(time)) return;
  const finding = rules.finding(
    'time',
    action.at('time'),
    `Clients before 0.9 cannot load a list with time=${quote(time)}.`,
  );
  yield !old && /^(before|mid|after)$/i.test(time) ? { ...finding, severity: 'warning' } : finding;
}

export function* lintVariables(node: XmlElement, clients: Clients): Iterable<Finding> {
  for (const [key, value = ''] of Object.entries(node.attributes)) {
    for (const [, name = ''] of value.includes('${') ? value.matchAll(/\$\{([^{}]*)\}/g) : []) {
      if (
        VARIABLES.includes(name) ||
        JAVA_PROPERTY.test(name) ||
        (name === 'APPEXEC' && !clients.old)
      )
        continue;
      const near = name === 'APPEXEC' ? undefined : nearest(name, VARIABLES);
      const message = `${quote(`\${${name}}`)} is no variable of ${name === 'APPEXEC' ? 'clients before 0.9' : 'the client'}.`;
      const finding = rules.finding(
        'variable',
        node.at(key),
        message,
        near && `Did you mean \${${near}}?`,
      );
      yield near ? { ...finding, severity: 'error' } : finding;
    }
  }
  for (const child of node.children) yield* lintVariables(child, clients);
}
