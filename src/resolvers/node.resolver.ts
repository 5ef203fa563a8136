import { Resolver } from 'type-graphql';

@Resolver()
export class NodeResolver {}
