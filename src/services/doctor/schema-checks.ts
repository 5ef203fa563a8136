import { DefinitionsApi, type Definitions } from '../../datasources/openregister/definitions.api.js';
import { RENAMED, type ContactKey, type OrganisationKey } from '../../datasources/openregister/mapping.js';
import { RegisterLayout } from '../../datasources/openregister/register-layout.js';
import { openWrites, RegisterSetup } from '../../datasources/openregister/register-setup.js';
import type { Release } from '../../datasources/openregister/release.js';
import type { SchemaLayout } from '../../datasources/openregister/schema-layout.js';
import { failed, passed, warned, type Verdict } from './check.js';
import type { DoctorSettings, ExaminedNextcloud } from './examined.js';

export async function checkSchemas({ client, settings }: ExaminedNextcloud): Promise<Verdict & { value: Definitions }> {
  const { names, mapping } = settings;
  const api = new DefinitionsApi(client);
  const value = await api.require(names);
  const layout = new RegisterLayout(value, mapping);
  layout.assertUsable();
  const changes = await new RegisterSetup(api, names, mapping).run({ dryRun: true });
  const twins = [...twinsIn(layout.organisation), ...twinsIn(layout.contact)].map((pair) => pair.join(' and '));
  const findings = [
    changes.length > 0 && `Some fields cannot be stored. Run "orgsync setup": ${changes.join('; ')}.`,
    twins.length > 0 &&
      `The register is half renamed: it has both ${twins.join(', both ')}. The gateway writes both, and reads the ` +
        'second where the first is empty, so it misses a value that is cleared in only one. Remove the second once ' +
        'its data is moved.',
  ].filter(Boolean);
  const complete = `Register ${value.register.slug ?? names.register} has every property.`;
  return { ...(findings.length > 0 ? warned(findings.join(' ')) : passed(complete)), value };
}

export function checkAccess(
  { organisation, contact }: Definitions,
  release: Release,
  { rules }: DoctorSettings,
): Verdict {
  const open = [organisation, contact]
    .filter((schema) => openWrites(schema).length > 0)
    .map((schema) => `${schema.slug} (${openWrites(schema).join(', ')})`)
    .join(' and ');
  const openCause = `Others than administrators may write ${open}.`;
  const close = 'Limit these actions to group "admin" in the authorization of each schema';
  const unbound = `OpenRegister ${release.name} is not known to hold everybody to these rules: on 1.0.1, owners can edit their objects, and any account the schemas.`;

  if (rules.trustRegister) {
    if (!release.enforcesRules) return failed(`TRUST_REGISTER: never safe here. ${unbound} Set it to false.`);
    if (open) return failed(`TRUST_REGISTER: not safe here. ${openCause} ${close}, or set it to false.`);
  }
  const held = 'The gateway holds changes that widen access.';
  if (open) return warned(`${openCause} ${held} ${close}.`);
  if (!release.enforcesRules) return warned(`${unbound} ${held} Keep TRUST_REGISTER off.`);
  return passed('Only administrators may write the schemas.');
}

const twinsIn = <Key extends OrganisationKey | ContactKey>(layout: SchemaLayout<Key>) =>
  layout.keys
    .filter((key) => RENAMED[key])
    .map((key) => layout.namesOf(key))
    .filter((names) => names.length > 1);
