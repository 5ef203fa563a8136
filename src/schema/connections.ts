import { Int, ObjectType, Root, type ClassType } from 'type-graphql';
import type { CountedPage, Page } from '../domain/views.js';
import { AuditEvent } from './audit-event.type.js';
import { Contactpersoon } from './contactpersoon.type.js';
import { plain, Required, Text } from './fields.js';
import { Organisation } from './organisation.type.js';

@ObjectType(plain('Where a page stands in its list.'))
export class PageInfo {
  @Required(() => Boolean, 'Whether there is more after this page.') hasNextPage!: boolean;
  @Required(() => Boolean, 'Whether there is more before this page.') hasPreviousPage!: boolean;
  @Text('Pass it as `before`, with `last`, for the previous page.') startCursor?: string;
  @Text('Pass it as `after` for the next page.') endCursor?: string;
}

function pageOf(Node: ClassType) {
  @ObjectType(`${Node.name}Edge`, plain('A row, with its place in the list.'))
  class Edge {
    @Required(() => String, 'Pass it as `after` for the rows behind this one, or as `before` for those in front.')
    cursor!: string;
    @Required(() => Node, 'The row.') node!: unknown;
  }

  @ObjectType()
  abstract class Connection {
    @Required(() => [Node], 'The rows of this page.') nodes!: unknown[];

    @Required(() => [Edge], 'The rows of this page, each with its cursor.')
    edges(@Root() { nodes, cursors }: Page<unknown>) {
      return nodes.map((node, index) => ({ node, cursor: cursors[index] }));
    }

    @Required(() => PageInfo, 'Where this page stands.')
    pageInfo(@Root() page: Page<unknown>) {
      return page;
    }
  }
  return Connection as ClassType;
}

function countedPageOf(Node: ClassType) {
  @ObjectType()
  abstract class Connection extends pageOf(Node) {
    @Required(() => Int, 'How many rows the caller can see in all pages together.')
    totalCount(@Root() page: CountedPage<unknown>) {
      return page.count();
    }
  }
  return Connection as ClassType;
}

@ObjectType({ description: 'A page of organisations.' })
export class OrganisationConnection extends countedPageOf(Organisation) {}

@ObjectType({ description: 'A page of contacts.' })
export class ContactpersoonConnection extends countedPageOf(Contactpersoon) {}

@ObjectType({ description: 'A page of audit events. Its `endCursor` is set on an empty page too.' })
export class AuditEventConnection extends pageOf(AuditEvent) {}
