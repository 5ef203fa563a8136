// Jest's `testRunner`. By itself Jest loads every package again for each test file, into a `vm` context whose globals
// are slow. Here Node loads the file, so a worker loads and optimises the packages and src/ once. Jest's circus still
// runs the tests.
import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';
import circus from 'jest-circus/runner';
import { jest, setGlobals } from './jest-globals.js';

register('./module-hooks.js', import.meta.url);
process.setSourceMapsEnabled(true);

/** The descriptions of the symbols under which circus keeps one file's state on the global object. */
const CIRCUS_STATE = ['JEST_STATE_SYMBOL', 'EVENT_HANDLERS', 'TEST_TIMEOUT_SYMBOL'];
const require = createRequire(import.meta.url);
const { prepareStackTrace } = Error;
let filesRun = 0;

/** As much of Jest's runtime as circus uses. */
const nodeRuntime = {
  requireInternalModule(path) {
    delete require.cache[path];
    return require(path);
  },
  requireModule: require,
  unstable_shouldLoadAsEsm: () => true,
  unstable_importModule: (path) => import(`${pathToFileURL(path)}?file=${++filesRun}`),
  setGlobalsForRuntime: setGlobals,
  enterTestCode() {},
  leaveTestCode() {},
};

/** Takes back what one file may leave behind for the next. */
function restore(globals, environment) {
  jest.restoreAllMocks();
  const state = Object.getOwnPropertySymbols(globalThis).filter(({ description }) =>
    CIRCUS_STATE.includes(description),
  );
  for (const key of [...state, ...Object.keys(globals)]) delete globalThis[key];
  for (const name of Object.keys(process.env)) if (!(name in environment)) delete process.env[name];
  Object.assign(process.env, environment);
}

export default async function runFile(globalConfig, config, _environment, _runtime, path, sendMessage) {
  const environment = { ...process.env };
  Object.assign(globalThis, config.globals);
  // Jest has put in its own, which knows only the source maps of what Jest loaded.
  Error.prepareStackTrace = prepareStackTrace;
  try {
    return await circus.default(globalConfig, config, { global: globalThis }, nodeRuntime, path, sendMessage);
  } finally {
    restore(config.globals, environment);
  }
}
