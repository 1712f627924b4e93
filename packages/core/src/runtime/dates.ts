// `Date.parse` differs between engines and rolls impossible dates over, so it is not used.
import { type Coercer, refuse } from "./coercers.ts";

type Day = [year: number, month: number, day: number];

const MONTHS = "january february march april may june july august september october november december";
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday";
/** What the `date` command prints has its year last. */
const YEAR_LAST = /^([a-z]{3} \d\d?) (\d\d:.*) (\d{4})$/i;
const NUMERIC_DAY = /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)/;
const MONTH_FIRST = /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/i;
const DAY_FIRST = /^(?<day>\d\d?)(?:st|nd|rd|th)?[ -](?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{4})/i;
const CLOCK =
  /^(\d\d?):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?(?: ?([ap])m)?(?: ?(z|utc|gmt|(?:gmt|utc)?([-+])(\d\d?)(?::?(\d\d))?)(?: \([^()]*\))?)?$/i;
const NOT_A_DATE = "is not a date such as 2014-03-26";
const NOT_A_TIME = "is not a time such as 14:00 or 2014-03-26T14:00Z";

function utcMidnight([year, month, day]: Day): Date {
  const midnight = new Date(0);
  midnight.setUTCFullYear(year, month, day);
  return midnight;
}

function indexOfName(names: string, start: string): number {
  return names.split(" ").findIndex((name) => name.startsWith(start.toLowerCase()));
}

/** Splits off the date that the text starts with, if it has one. */
function leadingDay(input: string): [Day | undefined, rest: string] {
  const spaced = input.replace(/\s+/g, " ");
  const [lead = "", word] = /^([a-z]{3,9})\.?,? /i.exec(spaced) ?? [];
  const weekday = word ? indexOfName(WEEKDAYS, word) : -1;
  const text = spaced.slice(weekday < 0 ? 0 : lead.length).replace(YEAR_LAST, "$1 $3 $2");
  if (/^\d\d?[-/.]\d\d?[-/.]\d/.test(text)) refuse("is ambiguous: start with the year, as in 2014-03-26");
  const match = NUMERIC_DAY.exec(text) ?? MONTH_FIRST.exec(text) ?? DAY_FIRST.exec(text);
  if (!match) return [undefined, spaced];

  const { year, month = "", day } = match.groups ?? {};
  const named = indexOfName(MONTHS, month);
  const parts: Day = [Number(year), named < 0 ? Number(month) - 1 : named, Number(day)];
  if (utcMidnight(parts).getUTCMonth() !== parts[1]) refuse("is not a day of the calendar");
  if (weekday >= 0 && utcMidnight(parts).getUTCDay() !== weekday)
    refuse("does not fall on the weekday that it names");
  return [parts, text.slice(match[0].length)];
}

/** Reads a clock time as milliseconds since midnight, with its zone's offset in minutes. */
function readClock(text: string): [elapsed: number, offset: number | undefined] {
  const [, hourText, minutes, seconds = 0, fraction = "", half, zone, sign, zoneHours = 0, zoneMinutes = 0] =
    CLOCK.exec(text) ?? refuse(NOT_A_TIME);
  const hour = Number(hourText);
  const fitsDay = half ? hour >= 1 && hour <= 12 : hour < 24;
  if (!fitsDay || Number(zoneHours) > 23 || [minutes, seconds, zoneMinutes].some((n) => Number(n) > 59)) {
    refuse("is not a time of day");
  }
  const hours = half ? (hour % 12) + (half.toLowerCase() === "p" ? 12 : 0) : hour;
  const wholeSeconds = (hours * 60 + Number(minutes)) * 60 + Number(seconds);
  const offset = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return [wholeSeconds * 1000 + Number(fraction.padEnd(3, "0").slice(0, 3)), zone ? offset : undefined];
}

function today(offset: number): Day {
  const now = new Date(Date.now() + offset * 60_000);
  return [now.getUTCFullYear(), now.getUTCMonth(), now.getUTCDate()];
}

/** The instant at which local clocks show `wall`, a wall-clock time counted as if it were UTC. */
function localInstant(wall: number): Date {
  const offsetAt = (instant: number): number => new Date(instant).getTimezoneOffset() * 60_000;
  const candidates = new Set([-1, 1].map((days) => wall + offsetAt(wall + days * 86_400_000)));
  const [instant, second] = [...candidates].filter((candidate) => candidate - offsetAt(candidate) === wall);
  if (instant === undefined || second !== undefined) {
    refuse("is skipped or repeated by a clock change: add a zone, as in +01:00");
  }
  return new Date(instant);
}

/** Reads a date, a time of today, or both. Without a zone it uses `defaultOffset`, else local time. */
export function parseTime(text: string, defaultOffset?: number): Date {
  const [day, rest] = leadingDay(text);
  const clock = day ? (/^(?:T|,? (?:at )?)(.*)/i.exec(rest || " 0:00") ?? refuse(NOT_A_TIME))[1] : rest;
  const [elapsed, offset = defaultOffset] = readClock(clock ?? "");
  const wall = utcMidnight(day ?? today(offset ?? -new Date().getTimezoneOffset())).getTime() + elapsed;
  return offset === undefined ? localInstant(wall) : new Date(wall - offset * 60_000);
}

function adoptDate(fallback: object): Date {
  return fallback instanceof Date ? fallback : refuse(NOT_A_DATE);
}

export const date: Coercer<Date> = {
  parse(text: string): Date {
    const [day, rest] = leadingDay(text);
    return day && !rest ? utcMidnight(day) : refuse(NOT_A_DATE);
  },
  adopt: adoptDate,
};

export const time: Coercer<Date> = { parse: (text: string): Date => parseTime(text), adopt: adoptDate };
