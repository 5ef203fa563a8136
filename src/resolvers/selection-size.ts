import { Kind, type FragmentDefinitionNode, type SelectionSetNode } from 'graphql';

/** How many fields are selected at any depth, with fragments written out. For a valid query, within its limits. */
export function fieldsIn(set: SelectionSetNode | undefined, fragments: Record<string, FragmentDefinitionNode>): number {
  let count = 0;
  for (const selection of set?.selections ?? []) {
    const inner = selection.kind === Kind.FRAGMENT_SPREAD ? fragments[selection.name.value] : selection;
    count += Number(selection.kind === Kind.FIELD) + fieldsIn(inner?.selectionSet, fragments);
  }
  return count;
}
