/** A third schema in the sandbox's register, whose objects refer to organisations singly and in a list. */
import { randomUUID } from 'node:crypto';
import type { SandboxState } from '../../../src/sandbox/index.js';
import { reference, references, string } from '../../../src/sandbox/schema-parts.js';

export interface Contract {
  naam: string;
  leverancier: string;
  afnemers: string[];
}

function placeOfContracts({ registers, schemas }: SandboxState) {
  const register = registers.get('voorzieningen')!;
  let schema = schemas.get('contract');
  if (!schema) {
    const properties = { naam: string(), leverancier: reference('organisatie'), afnemers: references('organisatie') };
    const rules = { required: [], hardValidation: false, configuration: null };
    schema = schemas.add({ slug: 'contract', title: 'Contract', version: '0.0.1', properties, ...rules });
    registers.update(register.id, { schemas: [...register.schemas, schema.id] });
  }
  return { register: register.id, schema: schema.id };
}

/** Without `entity` it is in OpenRegister's default one. */
export function addContract(state: SandboxState, contract: Contract, entity?: string): string {
  const changes = { data: { ...contract, afnemers: [...contract.afnemers] }, ...(entity && { organisation: entity }) };
  return state.objects.save(placeOfContracts(state), randomUUID(), changes).id;
}

export const contractsIn = (state: SandboxState) =>
  state.schemas.get('contract') ? state.objects.in(placeOfContracts(state)) : [];
