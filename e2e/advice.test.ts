// A user who does what the last command said gets to an end, for every library.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { causeway } from '../packages/cli/test/causeway';
import { createProject, run } from '../test/kit/project';

const PROGRAMS = [
  ['verror', '1.10.1', 'removed', "new (require('verror'))('m')"],
  ['rerror', '2.0.0', 'removed', "new (require('rerror'))({ name: 'A', message: 'm' })"],
  ['zerr', '1.0.4', 'removed', "require('zerr')('A', 'a %')('m')"],
  ['errr', '2.7.0', 'removed', "require('errr').newError('m').get()"],
  ['error', '7.2.1', 'removed', "require('error/typed')({ type: 'a', message: 'm' })()"],
  ['error', '10.4.0', 'table', "require('error').errorf('m')"],
  ['cannot', '2.4.3', 'table', "require('cannot')('read', 'it')"],
  ['berrors', '0.2.3', 'table', "new (require('berrors').BError)('m')"],
];
const MOST_STEPS = 6;

/** Follows the first piece of advice in each output, and asks `status` where a command gives none. */
function follow(project, first, isPublished) {
  const tried = [];
  for (let command = first; tried.length < MOST_STEPS;) {
    tried.push(command);
    const words = command.split(' ');
    const writes = words[0] === 'migrate' && !words.includes('--write');
    const { stdout, stderr } = causeway(project, writes ? [...words, '--write'] : words);
    const output = isPublished
      ? (stdout + stderr).replace(/If you never publish it, .*? If you do/, '')
      : stdout + stderr;
    const [, removal, table, next = 'status'] =
      /^ {2}(npm remove .*)|(the table for)|(?:[rR]un|as with) "causeway ((?:migrate|swap)[^"]*)"/m.exec(
        output.replace(/^Limit: .*/gm, ''),
      ) ?? [];
    if (removal) run(project, removal.split(' '));
    if (removal || table) return removal ? 'removed' : 'table';
    command = next;
  }
  return `a circle: ${tried.join(', ')}`;
}

describe.each(PROGRAMS)('%s %s', (name, version, end, code) => {
  it.each([
    ['private', 'scan'],
    ['published', 'scan'],
    ['published', 'swap'],
  ])(`a %s package that starts with %s ends at: ${end}`, (kind, first) => {
    // berrors needs tslib, and doesn't say so.
    const dependencies = { [name]: version, ...(name === 'berrors' && { tslib: '2' }) };
    const project = createProject({
      'package.json': { name: 'lib', version: '1.0.0', private: kind === 'private', dependencies },
      'index.js': `console.log((${code}).message);`,
    });
    run(project, ['npm', 'install', '--ignore-scripts']);
    const before = run(project, ['node', 'index.js']);
    expect(follow(project, first, kind === 'published')).toBe(end);
    expect(run(project, ['node', 'index.js'])).toBe(before);
    if (kind === 'published')
      expect(readFileSync(join(project, 'index.js'), 'utf8')).not.toContain('/native');
  });
});
