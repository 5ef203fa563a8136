const PREFIX = 'graphiql:';

// GraphiQL's history keeps each request's headers, and those may hold a credential.
function withoutHeaders(text) {
  if (!text.startsWith('{')) return text;
  try {
    return JSON.stringify(JSON.parse(text), (key, value) => (key === 'headers' ? null : value));
  } catch {
    return text;
  }
}

const ownKeys = () => Object.keys(sessionStorage).filter((key) => key.startsWith(PREFIX));

/** Work survives a reload, and is gone with the browser's tab. So a new one starts with the examples. */
export const storage = {
  getItem: (key) => sessionStorage.getItem(key),
  setItem(key, text) {
    if (key !== `${PREFIX}headers`) sessionStorage.setItem(key, withoutHeaders(text));
  },
  removeItem: (key) => sessionStorage.removeItem(key),
  clear: () => ownKeys().forEach((key) => sessionStorage.removeItem(key)),
  get length() {
    return ownKeys().length;
  },
};
