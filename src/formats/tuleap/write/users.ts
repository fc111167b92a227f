import { element, type XmlElement } from '../../../documents/xml/element.js';
import { below } from '../document.js';
import type { User } from '../schema.js';
import { NOBODY } from '../terms.js';

/** Tuleap reserves the user ids up to 100 for its own accounts. */
const FIRST_ID = 101;

/**
 * Builds the entries that users.xml lacks. If the config mentions a user several times, the details
 * from all mentions are merged.
 */
export function missingUsers(mentions: readonly User[], users?: XmlElement): XmlElement[] {
  const listed = (key: string) => (users ? below(users, 'user', key) : []).map((it) => it.text);
  const logins = new Set([NOBODY, ...listed('username')]);
  const ids = new Set([...listed('id').map(Number), ...mentions.map(({ id }) => id)]);
  let free = FIRST_ID;
  const nextId = () => {
    while (ids.has(free)) free++;
    return free++;
  };
  return mentions.flatMap((user) => {
    if (logins.has(user.username)) return [];
    logins.add(user.username);
    const fields = (['id', 'username', 'realname', 'email', 'ldapid'] as const).map((key) => {
      const giver = mentions.find((it) => it.username === user.username && it[key] !== undefined);
      const value = giver?.[key] ?? (key === 'id' ? nextId() : '');
      return element((giver ?? user).at(key), key, {}, String(value));
    });
    return element(user.at(), 'user', {}, fields);
  });
}
