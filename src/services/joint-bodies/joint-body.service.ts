import { all } from '../../datasources/cache/loaders.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import { rejectIfAny, Rejection } from '../../domain/errors.js';
import { deelnamesOf } from '../../domain/joint-bodies.js';
import { findContact, isActive, usernameOf } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { Caller } from '../access/caller.js';
import {
  findOrganisation,
  noSuchOrganisation,
  requireAdopted,
  requireChangeable,
  visibleOrganisation,
} from '../access/guards.js';
import {
  NO_ORGANISATION,
  organisationResult,
  type ChangeRunner,
  type OrganisationResult,
} from '../changes/change-runner.js';
import type { Change } from '../changes/change.js';
import { objectionsOf, orUserErrors } from '../changes/user-errors.js';
import type { InputChecker } from '../input/input-checker.js';
import { addDeelnemer, objectionsToBody, objectionsToDeelnemer, removeDeelnemer } from './participation.js';

const MEMBER = ['deelnemerId'];

export class JointBodyService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly checker: InputChecker,
    private readonly upstream: Upstream,
  ) {}

  add(caller: Caller, id: string, deelnemerId: string): Promise<OrganisationResult> {
    return this.change(caller, id, deelnemerId, async (change) => {
      const { tx, rights } = change;
      const body = await visibleOrganisation(tx, rights, id);
      rights.requireIn('manageDeelnemers', body);
      const member = await ifFound(visibleOrganisation(tx, rights, deelnemerId));
      const [members = []] = await tx.deelnemersOf([body.id]);
      const isNew = !members.includes(member?.id ?? '');
      rejectIfAny([
        ...objectionsOf(() => requireChangeable(body, ['id'])),
        ...objectionsToBody(body, members.length + Number(isNew), this.upstream.layout, ['id']),
        ...(member ? objectionsToDeelnemer(body, member, MEMBER) : noSuchOrganisation(MEMBER).userErrors),
      ]);
      if (member && isNew) {
        addDeelnemer(change, body, member);
        tellOwner(change, body, member);
      }
      return { body, shown: body };
    });
  }

  /** Also where the caller cannot see the other side, because that is no longer active. */
  remove(caller: Caller, id: string, deelnemerId: string): Promise<OrganisationResult> {
    return this.change(caller, id, deelnemerId, async (change) => {
      const { tx, rights } = change;
      let [body, member] = [await findOrganisation(tx, id), await findOrganisation(tx, deelnemerId)];
      const manages = (record?: OrganisationRecord) => !!record && rights.mayIn('manageDeelnemers', record);
      const takesPart =
        !!body && !!member && (deelnamesOf(member).includes(body.id) || !!body.seen?.deelnemers?.includes(member.id));
      if (!body || !member || !takesPart || !(manages(body) || manages(member))) {
        body = await visibleOrganisation(tx, rights, id);
        member = await visibleOrganisation(tx, rights, deelnemerId, MEMBER);
        if (!manages(member)) rights.requireIn('manageDeelnemers', body);
      } else {
        requireAdopted(member, MEMBER);
        removeDeelnemer(change, body, member);
      }
      return { body, shown: rights.mayIn('seeInside', body) ? body : member };
    });
  }

  /** `shown` is the side whose sync the caller is told. */
  private change(
    caller: Caller,
    id: string,
    deelnemerId: string,
    work: (change: Change) => Promise<{ body: OrganisationRecord; shown: OrganisationRecord }>,
  ): Promise<OrganisationResult> {
    return orUserErrors(async () => {
      if (!this.upstream.layout?.stores.includes('deelnames')) await this.checker.rereadSchemas();
      for (const each of [id, deelnemerId]) await this.changes.discover(caller, each);
      const {
        result: { body, shown },
        touched,
      } = await this.changes.record(caller, work);
      // The member first: its side is the one that counts.
      await this.changes.finishInTurn(
        caller,
        touched.map((each) => [each]),
      );
      const { sync } = await organisationResult(caller, shown.id);
      const sides = await all(touched.map((each) => caller.loaders.organisation(each)));
      const isPending = sides.some((side) => side?.sync.state === 'PENDING');
      return {
        ...(await organisationResult(caller, body.id)),
        sync: sync && isPending ? { ...sync, state: 'PENDING' as const } : sync,
      };
    }, NO_ORGANISATION);
  }
}

const ifFound = <Value>(finding: Promise<Value>) =>
  finding.catch((error: unknown) => {
    if (error instanceof Rejection) return undefined;
    throw error;
  });

/** To the member, another organisation's manager is a stranger, and so causes no more mail than one. */
function tellOwner(change: Change, body: OrganisationRecord, member: OrganisationRecord): void {
  const owner = findContact(member, member.ownerContactId ?? '');
  const to = owner?.approved?.address;
  if (!to || !isActive(member) || !isActive(body) || usernameOf(owner) === change.rights.actor) return;
  const about = { organisationId: member.id, otherOrganisationId: body.id, contactId: owner.id };
  change.tx.mail({ template: 'deelnemer-added', to, ...about, cause: change.causeIn(member) });
}
