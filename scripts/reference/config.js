import { configField } from '../../src/config/schema.js';
import { code, linkTo, prose, table } from './markdown.js';

const TOP = 'Top-level';

const formsOf = (schema) => schema.anyOf?.flatMap(formsOf) ?? [schema];
const isOfType = (name) => (form) => [form.type].flat()[0] === name;

/** Returns a table for each section of the config. Sections with the same keys share one. */
export function configTables() {
  const sections = new Map();

  function headingOf(section, path) {
    const shape = JSON.stringify(section.properties);
    if (!sections.has(shape)) {
      const entry = { heading: path.join('.') || TOP };
      sections.set(shape, entry);
      entry.text = sectionText(section, path);
    }
    return sections.get(shape).heading;
  }

  function valueOf(schema, path) {
    const forms = formsOf(schema);
    const list = forms.find(isOfType('array'));
    if (list) return `list: ${valueOf(list.items, path)}`;
    const section = forms.find((it) => it.properties);
    if (section) {
      const keys = linkTo(headingOf(section, path), 'keys');
      const short = schema.anyOf?.[1].title;
      return short ? `${keys}, or ${code(short)} alone` : keys;
    }
    const map = forms.find(isOfType('object'));
    if (map) return `map: ${valueOf(map.additionalProperties, path)}`;
    if (forms.some(isOfType('boolean'))) return '`true`, `false`';
    if (forms.some(isOfType('integer'))) return 'number';
    return forms[0].enum?.map(code).join(', ') ?? 'text';
  }

  function sectionText({ properties, required = [] }, path) {
    const rows = Object.entries(properties).map(([name, key]) => {
      const preset = [key.default ?? []].flat().map(code).join(', ');
      const note = required.includes(name) ? ' Required.' : preset && ` Default: ${preset}.`;
      return [code(name), valueOf(key, [...path, name]), prose(key.description) + note];
    });
    return table(['Key', 'Value', 'Meaning'], rows);
  }

  headingOf(configField.schema, []);
  return [...sections.values()].map(({ heading, text }) => `## ${heading}\n\n${text}`).join('\n\n');
}
