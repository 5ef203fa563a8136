import { ID, InterfaceType } from 'type-graphql';
import { nodeTypeOf } from '../domain/nodes.js';
import { Required } from './fields.js';

@InterfaceType({ description: 'What `node` finds by its id.', resolveType: nodeTypeOf })
export abstract class Node {
  @Required(() => ID, 'It never changes.') id!: string;
}
