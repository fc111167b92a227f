const DAY = String.raw`(\d{4})(?:-?(\d\d)(?:-?(\d\d)`;
const TIME = String.raw`(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?`;
/**
 * A space is accepted before the zone's offset, because a `+` in a URL's query arrives as a space.
 */
const ZONE = String.raw`(?: ?Z|(?: ?([-+])| )([01]\d|2[0-3])(?::?([0-5]\d))?)?`;
const ISO_8601 = new RegExp(`^${DAY}${TIME}${ZONE})?)?)?$`, 'i');

/**
 * Parses an ISO 8601 date or time into milliseconds since 1970. A time without a zone is UTC, as
 * the client intends.
 */
export function parseDate(text: string): number | undefined {
  const match = ISO_8601.exec(text.trim());
  if (!match) return undefined;
  const [, year = '', month = '01', day = '01', hour = '00', minute = '00', second = '00'] = match;
  const [fraction = '0', sign = '+', hours = '0', minutes = '0'] = match.slice(7);
  const local = `${year}-${month}-${day}T${hour}:${minute}:${second}`;
  const time = Date.parse(`${local}Z`);
  // The date is printed again and compared, because JavaScript would turn 30 February into a day in
  // March.
  if (Number.isNaN(time) || !new Date(time).toISOString().startsWith(local)) return undefined;
  const ahead = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  return time + Number(fraction.padEnd(3, '0').slice(0, 3)) - ahead;
}
