import type { Situation } from '../situation.js';
import type { Step } from '../steps.js';
import { planAccounts } from './accounts.js';
import { planEntity } from './entity.js';
import { planMail } from './mail.js';
import { planObjects } from './objects.js';
import { planRelations } from './relations.js';

/**
 * The steps that can be taken now. Pure. A step that needs another's result appears only once that is there, so
 * whatever depends on a step that failed is simply never planned.
 */
export function plan(situation: Situation): Step[] {
  if (!situation.organisation.adopted) return [];
  // Relations first: where a body's list is written back to its members, any write would send the old list along.
  return [
    ...planRelations(situation),
    ...planObjects(situation),
    ...planEntity(situation),
    ...planAccounts(situation),
    ...planMail(situation),
  ];
}
