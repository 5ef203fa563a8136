// Runs Jest's test files for Stryker, with Jest's `expect` and `each` but without Jest. Jest loads every module anew
// for each mutant, which costs far more than these tests do. Here that happens only for a mutant in top-level code.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, relative, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from '@swc/core';
import { expect } from 'expect';
import { bind as eachOf } from 'jest-each';
import { globSync } from 'tinyglobby';

const requirePackage = createRequire(import.meta.url);
const compiled = new Map();

/** As CommonJS, since an ES module cannot be loaded a second time. */
function compile(filename) {
  if (!compiled.has(filename)) {
    const { code } = transformSync(readFileSync(filename, 'utf8'), {
      jsc: { target: 'es2022', parser: { syntax: 'typescript' }, transform: { useDefineForClassFields: false } },
      module: { type: 'commonjs' },
    });
    compiled.set(filename, compileFunction(code, ['exports', 'require'], { filename }));
  }
  return compiled.get(filename);
}

/** Loads the files, and the sources that they import, afresh. Gives their tests. */
function loadTests(files) {
  const [tests, titles, modules] = [[], [], new Map()];
  const test = (title, run) => tests.push({ id: String(tests.length), name: [...titles, title].join(' › '), run });
  const describe = (title, declare) => {
    titles.push(title);
    declare();
    titles.pop();
  };
  test.each = eachOf(test, false);
  describe.each = eachOf(describe, false);

  function load(file) {
    if (modules.has(file)) return modules.get(file);
    modules.set(file, {});
    compile(file)(modules.get(file), (name) => {
      if (name === '@jest/globals') return { describe, expect, test };
      return name.startsWith('.') ? load(resolve(dirname(file), name.replace(/\.js$/, '.ts'))) : requirePackage(name);
    });
    return modules.get(file);
  }
  for (const file of files) describe(relative('tests/unit', file), () => load(resolve(file)));
  return tests;
}

async function failureOf(run) {
  try {
    await run();
    return null;
  } catch (error) {
    return String(error);
  }
}

function createRunner({ inProcess }) {
  // The instrumented sources read the active mutant from this object, and count their hits in it.
  const stryker = (globalThis.__stryker__ ??= {});
  const files = globSync(inProcess.tests).sort();
  let tests;

  return {
    capabilities: () => ({ reloadEnvironment: true }),

    async dryRun() {
      const results = [];
      for (const { id, name, run } of loadTests(files)) {
        stryker.currentTestId = id;
        const start = performance.now();
        const failureMessage = await failureOf(run);
        const status = failureMessage === null ? 0 : 1;
        results.push({ id, name, status, failureMessage, timeSpentMs: performance.now() - start });
      }
      stryker.currentTestId = undefined;
      return { status: 'complete', tests: results, mutantCoverage: stryker.mutantCoverage };
    },

    async mutantRun({ activeMutant, mutantActivation, reloadEnvironment, testFilter, hitLimit }) {
      const atLoad = mutantActivation === 'static';
      Object.assign(stryker, { activeMutant: atLoad ? activeMutant.id : undefined, hitCount: 0, hitLimit });
      if (reloadEnvironment || !tests) {
        tests = undefined;
        const failureMessage = await failureOf(() => (tests = loadTests(files)));
        if (failureMessage !== null) return { status: 'killed', killedBy: [], failureMessage, nrOfTests: 0 };
      }
      stryker.activeMutant = activeMutant.id;
      // The first failure ends the run, and the file's own tests are the likeliest to fail.
      const isOwn = ({ name }) => name.includes(`/${basename(activeMutant.fileName, '.ts')}.test.ts`);
      const chosen = (testFilter?.map((id) => tests[id]) ?? tests).toSorted((a, b) => isOwn(b) - isOwn(a));
      for (const [index, { id, run }] of chosen.entries()) {
        const failureMessage = await failureOf(run);
        if (stryker.hitCount > hitLimit) return { status: 'timeout', reason: 'The mutant loops.' };
        if (failureMessage !== null) return { status: 'killed', killedBy: [id], failureMessage, nrOfTests: index + 1 };
      }
      return { status: 'survived', nrOfTests: chosen.length };
    },
  };
}
createRunner.inject = ['options'];

export const strykerPlugins = [{ kind: 'TestRunner', name: 'in-process', factory: createRunner }];
export const strykerValidationSchema = { properties: { inProcess: { type: 'object' } } };
