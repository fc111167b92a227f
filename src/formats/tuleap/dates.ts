const DAY = String.raw`(?!0000)(\d{4}-\d\d-\d\d)`;
const CLOCK = String.raw`(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00)`;
const ZONE = String.raw`(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))`;
const DATE_TIME = new RegExp(`^${DAY}T${CLOCK}${ZONE}?$`);

/** Whether text is an xsd:dateTime, which is narrower than ISO 8601. */
export function isDateTime(text: string): boolean {
  const day = DATE_TIME.exec(text)?.[1];
  if (day === undefined) return false;
  // The date is printed again and compared, because JavaScript would turn 30 February into a day in
  // March.
  const date = new Date(day);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(day);
}

export const hasZone = (dateTime: string): boolean => /(Z|[+-]\d\d:\d\d)$/.test(dateTime);

const LOOSE = /^([\d-]{10})(?:[T ](\d\d:\d\d)(:[\d.]+)?)? ?(?:Z|([+-]\d\d):?(\d\d)?)?$/i;

/**
 * Converts a loosely written date into an xsd:dateTime. A missing time means midnight, and a
 * missing zone means UTC.
 */
export function completeDate(typed: string): string | undefined {
  const [, day = '', clock = '00:00', seconds = ':00', hours, minutes = '00'] =
    LOOSE.exec(typed.trim()) ?? [];
  const whole = `${day}T${clock}${seconds}${hours ? `${hours}:${minutes}` : 'Z'}`;
  return isDateTime(whole) ? whole : undefined;
}
