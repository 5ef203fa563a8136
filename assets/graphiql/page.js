import { headersWith, isSubscription, post, subscription } from './fetcher.js';
import { caller } from './sign-in.js';
import { storage } from './storage.js';

const { GraphiQL, React, ReactDOM } = window;
const root = document.getElementById('graphiql');

const NO_ID = 'the id of an organisation';
const defaultTabs = JSON.parse(root.dataset.examples).map((query) => ({
  query,
  variables: query.includes('$id') ? JSON.stringify({ id: NO_ID }, null, 2) : null,
}));

// Stored, since signing in through Nextcloud leaves this page.
const [REGISTERED_ID, FILLED_IN_ID] = ['graphiql:registeredId', 'graphiql:filledInId'];

async function fetcher(operation, { headers: typed, documentAST } = {}) {
  const headers = headersWith(caller.authorization, typed);
  if (isSubscription(operation, documentAST)) return subscription(operation, headers, caller.signal);
  const result = await post(operation, headers);
  const registeredId = result.data?.registerOrganisation?.organisationId;
  if (registeredId) storage.setItem(REGISTERED_ID, registeredId);
  return result;
}

/** Saves copying the id of what was just registered into the next example. An id that was typed stays. */
function FillInId() {
  const { activeTabIndex, variableEditor } = GraphiQL.React.useEditorContext({ nonNull: true });
  React.useEffect(() => {
    const variables = variableEditor?.getValue() ?? '';
    const registeredId = storage.getItem(REGISTERED_ID);
    const old = [NO_ID, storage.getItem(FILLED_IN_ID)].find((id) => id && variables.includes(id));
    if (!registeredId || !old) return;
    variableEditor.setValue(variables.replace(old, registeredId));
    storage.setItem(FILLED_IN_ID, registeredId);
  }, [activeTabIndex, variableEditor]);
  return null;
}

const props = { fetcher, storage, defaultTabs, shouldPersistHeaders: false, defaultEditorToolsVisibility: 'variables' };
// The logo's place is the only one inside GraphiQL's context that takes no room.
const logo = React.createElement(GraphiQL.Logo, null, React.createElement(FillInId));
ReactDOM.createRoot(root).render(React.createElement(GraphiQL, props, logo));
