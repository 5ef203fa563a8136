import { objectLock } from '../../datasources/store/locks.js';
import type { Store } from '../../datasources/store/store.js';
import type { UpstreamApis } from '../../datasources/upstream/upstream.js';
import type { Extra } from '../../domain/catalogue.js';
import { isRefusal } from '../../domain/errors.js';
import type { StepReply } from '../../domain/plan/effects.js';
import { subjectOf, takesAccessAway, type Step } from '../../domain/steps.js';
import type { Attempts } from './attempts.js';
import type { EditBudget } from './edit-budget.js';

export interface Outcome {
  step: Step;
  reply: StepReply;
}

interface Round {
  beforeEach: () => void;
  /** The organisations that this one's object refers to. */
  related: string[];
}

const isMembershipStep = ({ kind }: Step) => kind === 'ADD_MEMBER' || kind === 'REMOVE_MEMBER';

/** Steps on the same thing are taken one after another. */
const targetOf = (step: Step) =>
  isMembershipStep(step) || step.kind.endsWith('_ENTITY') ? 'entity' : `object or account:${subjectOf(step)}`;

/** Takes steps, and gives the outcomes of those that succeeded. */
export class Applier {
  constructor(
    private readonly upstream: UpstreamApis,
    private readonly id: string,
    private readonly attempts: Attempts,
    private readonly store: Pick<Store, 'largeValues' | 'locks'>,
    private readonly edits: EditBudget,
  ) {}

  async apply(steps: Step[], round: Round): Promise<Outcome[]> {
    const entity = steps.find(({ kind }) => kind === 'CREATE_ENTITY');
    if (entity && steps.length > 1 && (await this.upstream.connected()).register.needsEntityFirst) {
      const others = steps.filter((step) => step !== entity);
      return [...(await this.apply([entity], round)), ...(await this.apply(others, round))];
    }
    const rows = new Map<string, Step[]>();
    for (const step of steps) rows.set(targetOf(step), [...(rows.get(targetOf(step)) ?? []), step]);

    // The organisation's row comes before its contacts', so it has begun when theirs do.
    let creation: Promise<Outcome[]> | undefined;
    const outcomes = await this.attempts.inParallel([...rows.values()], async (row) => {
      if (row[0]?.kind === 'CREATE_ORGANISATION') return (creation = this.applyInARow(row, round));
      const lacksOrganisation = row[0]?.kind === 'CREATE_CONTACT' && (await creation)?.length === 0;
      return lacksOrganisation ? [] : this.applyInARow(row, round);
    });
    return outcomes.flat();
  }

  private async applyInARow(steps: Step[], round: Round): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (const step of steps) {
      if (this.attempts.cutOff && !takesAccessAway(step)) continue;
      const reply = await this.attempts.take(step, () =>
        this.store.locks.holding(this.objectsWritten(step, round).map(objectLock), async () => {
          round.beforeEach();
          return (await this.perform(step)) ?? {};
        }),
      );
      if (reply) outcomes.push({ step, reply });
    }
    // A join that is lost to somebody else's answers 200 all the same.
    const last = outcomes.at(-1);
    if (last && isMembershipStep(last.step)) {
      last.reply.entity = (await this.attempts.read(() => this.upstream.entities.find(this.id))) ?? undefined;
    }
    return outcomes;
  }

  /** OpenRegister 1.0.1 also rewrites the objects that a written one refers to, which can undo another sync's write. */
  private objectsWritten(step: Step, { related }: Round): string[] {
    if (step.kind === 'MOVE_OBJECT') return [step.objectId];
    return step.kind.endsWith('_ORGANISATION') ? [this.id, ...related] : [];
  }

  private async perform(step: Step): Promise<StepReply | void> {
    const { id } = this;
    const { accounts, entities } = this.upstream;
    const { register, serviceAccount } = await this.upstream.connected();
    const ownership = { entityId: id, owner: 'owner' in step && step.newOwner ? step.owner : null };
    const filled = <Fields extends { extra?: Extra }>(fields: Fields) => this.store.largeValues.fill(id, fields);
    switch (step.kind) {
      case 'CREATE_ORGANISATION':
        return { organisation: await register.createOrganisation(id, await filled(step.fields)) };
      case 'UPDATE_ORGANISATION': {
        const { status, ...details } = await filled(step.patch);
        const all = { ...details, ...(step.standing ?? (status && { status })) };
        return { organisation: await asMuchAsIsTaken(all, (patch) => register.updateOrganisation(id, patch)) };
      }
      case 'LINK_ORGANISATION':
        return { organisation: await register.linkOrganisation(id, ownership, step.contactIds) };
      case 'RELATE_ORGANISATION':
        return { organisation: await register.relateOrganisation(id, step.relations) };
      case 'MOVE_OBJECT':
        return { referrer: await register.referrers.move(step, id) };
      case 'DELETE_ORGANISATION':
        return register.organisations.delete(id);
      case 'CREATE_CONTACT':
        return { contact: await register.createContact(step.contactId, id, await filled(step.fields), step.username) };
      case 'UPDATE_CONTACT':
        return {
          contact: await asMuchAsIsTaken(await filled(step.patch), (patch) =>
            register.updateContact(step.contactId, patch, step.otherRoles),
          ),
        };
      case 'LINK_CONTACT':
        return { contact: await register.linkContact(step.contactId, ownership, step.username) };
      case 'RETURN_CONTACT':
        return { contact: await register.moveContact(step.contactId, id) };
      case 'DELETE_CONTACT':
        return step.blankFirst
          ? register.eraseContact(step.contactId, serviceAccount)
          : register.contacts.delete(step.contactId);
      case 'CREATE_ENTITY':
        return { entity: await entities.create(id) };
      case 'RENAME_ENTITY':
        return { entity: await entities.rename(id, step.name) };
      case 'SWITCH_ENTITY':
        return { entity: await entities.setActive(id, step.active) };
      case 'ADD_MEMBER':
        return entities.join(id, step.username);
      case 'REMOVE_MEMBER':
        return entities.leave(id, step.username);
      case 'CREATE_ACCOUNT':
        return accounts.create(step.username, step.displayName, step.groups);
      case 'ENABLE_ACCOUNT':
      case 'DISABLE_ACCOUNT':
        return accounts.setEnabled(step.username, step.kind === 'ENABLE_ACCOUNT');
      case 'RENAME_ACCOUNT':
        return this.edits.spend(step, () => accounts.setDisplayName(step.username, step.displayName));
      case 'SET_ACCOUNT_ADDRESS':
        return this.edits.spend(step, () => accounts.setAddress(step.username, step.address));
      case 'SET_ACCOUNT_MANAGER':
        return this.edits.spend(step, () => accounts.setManager(step.username, step.manager));
      case 'ADD_TO_GROUP':
        return accounts.addToGroup(step.username, step.group);
      case 'REMOVE_FROM_GROUP':
        return accounts.removeFromGroup(step.username, step.group);
      default:
        throw new Error(`${step.kind} is no upstream call`);
    }
  }
}

/** One value that the register refuses must not hold up the others, least of all a status or a role. */
async function asMuchAsIsTaken<Patch extends Extra, Reply>(patch: Patch, write: (patch: Patch) => Promise<Reply>) {
  try {
    return await write(patch);
  } catch (refusal) {
    if (!isRefusal(refusal) || Object.keys(patch).length < 2) throw refusal;
    let last: Reply | undefined;
    for (const [field, value] of Object.entries(patch)) {
      last = await write({ [field]: value } as Patch).catch((error: unknown) => {
        if (isRefusal(error)) return last;
        throw error;
      });
    }
    if (last === undefined) throw refusal;
    return last;
  }
}
