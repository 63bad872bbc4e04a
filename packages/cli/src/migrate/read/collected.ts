// The folders in which every file is loaded, so that a new one would be run as a test or a route.
import { basename, dirname } from 'node:path';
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
const OWN_FOLDER =
  /\((?:__dirname|import\.meta\.dirname|module|['"]\.\/?['"])\s*[,)]|dirname: *__dirname\s*[,}]|requireDir\(\)/;
const TEST_RUNNERS = 'mocha|ava|tape?|lab|jasmine|nodeunit|--test';
// What may follow a folder's name in a pattern that takes in all of its scripts.
const ALL_SCRIPTS = String.raw`(?:/\*\*)?(?:/\*(?:\.(?:[cm]?[jt]s|\{[\w,]+\}))?)?/?`;

export function isCollected(project: ProjectFiles, folder: string): boolean {
  const own = project.packageOf(`${folder}/any`);
  const name = basename(folder);
  const isTop = folder === own.folder;
  if (!isTop && (TEST_FOLDER.test(name) || CONVENTIONAL.test(name))) return true;

  const pattern = name.replace(/\W/g, '\\$&') + ALL_SCRIPTS;
  const inCommand = new RegExp(
    `(?:${TEST_RUNNERS})(?: [^&|;\\n]*)? (?:\\W|\\./)*${pattern}(?![\\w/.*-])`,
  );
  const inString = new RegExp(`['"\`/]${pattern}/?(?:['"\`]|\\$\\{)`);
  const settings = isTop ? [] : [...settingsFor(project, `${folder}/any`).values()];
  // A command may name `src` or `lib` to watch it, or to measure its coverage.
  if (!SOURCE_FOLDER.test(name) && settings.some((text) => inCommand.test(text))) return true;
  for (const [path, text] of project.texts) {
    if (!isLoader(text) || project.packageOf(path) !== own || isForDevelopment(own, path)) continue;
    if (dirname(path) === folder ? OWN_FOLDER.test(text) : !isTop && inString.test(text))
      return true;
  }
  return false;
}

function isLoader(text: string): boolean {
  return (LISTS_FILES.test(text) && LOADS_BY_VARIABLE.test(text)) || LOADER.test(text);
}
