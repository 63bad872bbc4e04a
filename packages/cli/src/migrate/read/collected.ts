// The folders in which every file is loaded, so that a new one would be run as a test or a route.
import { basename, dirname } from 'node:path';
import { isInside, shownPath } from '../../project/files';
import type { ProjectFiles } from './project-files';
import { isForDevelopment, SOURCE_FOLDER, TEST_FOLDER } from './roles';
import { settingsFor } from './settings';

// Frameworks and their tools load these by convention.
const CONVENTIONAL =
  /^(?:routes?|pages|api|controllers|models|handlers|resolvers|plugins|middlewares?|commands|cmds|events|jobs|tasks|functions|migrations|seed(?:er)?s|initializers|hooks|policies|config|bin)$/;
const LISTS_FILES = /\b(?:readdir(?:Sync)?|[gG]lob(?:by)?(?:Sync|\.sync)?)\(/;
const LOADS_BY_VARIABLE = /\b(?:require|import)\(\s*(?!['"][^'"]*['"]\s*\))\S/;
const LOADER =
  /\brequire\.context\(|\bimport\.meta\.glob\(|\.commandDir\(|['"](?:require-(?:all|dir(?:ectory)?)|import-all|(?:@fastify\/|fastify-)autoload|consign)['"]/;
// `__dirname` with no subfolder after it, or '.' as what is listed.
const OWN_FOLDER =
  /\((?:__dirname|import\.meta\.dirname|module)\s*(?:\)|,(?!\s*['"`][\w.]))|dirname: *__dirname\s*[,}]|requireDir\(\)|(?:readdir(?:Sync)?|context|[dD]ir(?:ectory)?|new URL)\(['"]\.\/?['"]/;
const DECLARES_TESTS = /^(?:describe|suite|it|test)(?:\.\w+)?\(['"`]/m;
const TEST_RUNNERS = 'mocha|ava|tape?|lab|jasmine|nodeunit|--test';
// What may follow a folder's name in a pattern that takes in all of its scripts.
const ALL_SCRIPTS = String.raw`(?:/\*\*)?(?:/\*(?:\.(?:[cm]?[jt]s|\{[\w,]+\}))?)?/?`;

/** Why every file in the folder may get loaded, if it may. */
export function whyCollected(project: ProjectFiles, folder: string): string | undefined {
  const own = project.packageOf(`${folder}/any`);
  const name = basename(folder);
  const isTop = folder === own.folder;
  if (!isTop && (TEST_FOLDER.test(name) || CONVENTIONAL.test(name)))
    return `a folder named ${name} is often loaded whole`;

  const pattern = name.replace(/\W/g, '\\$&') + ALL_SCRIPTS;
  const inCommand = new RegExp(
    `(?:${TEST_RUNNERS})(?: [^&|;\\n]*)? (?:\\W|\\./)*${pattern}(?![\\w/.*-])`,
  );
  const inString = new RegExp(`['"\`/]${pattern}/?(?:['"\`]|\\$\\{)`);
  // A command may name `src` or `lib` to watch it, or to measure its coverage.
  const mayHoldTests = !isTop && !SOURCE_FOLDER.test(name);
  for (const [path, text] of mayHoldTests ? settingsFor(project, `${folder}/any`) : []) {
    const line = lineWith(inCommand, path, text);
    if (line) return `${line} may run every file there`;
  }
  for (const path of project.filesOf(own).filter((file) => !isForDevelopment(own, file))) {
    const text = project.texts.get(path) ?? '';
    // A runner has found this test by its folder, since its name doesn't say that it is one.
    const test = mayHoldTests && isInside(folder, path) && lineWith(DECLARES_TESTS, path, text);
    if (test) return `${test} is a test, so a runner may collect every file there`;
    const sign = dirname(path) === folder ? OWN_FOLDER : !isTop && inString;
    const loader = sign && isLoader(text) && lineWith(sign, path, text);
    if (loader) return `${loader} may load every file there`;
  }
  return undefined;
}

function isLoader(text: string): boolean {
  return (LISTS_FILES.test(text) && LOADS_BY_VARIABLE.test(text)) || LOADER.test(text);
}

/** Such as 'src/app.js:12'. */
function lineWith(pattern: RegExp, path: string, text: string): string | undefined {
  const offset = text.search(pattern);
  return offset < 0 ? undefined : `${shownPath(path)}:${text.slice(0, offset).split('\n').length}`;
}
