// What an owner does next. After each step, the project must still resolve the shims.
import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { causeway, snapshot } from '../../packages/cli/test/causeway';
import { createProject, REPOSITORY, run, writeFiles } from '../../test/kit/project';
import { MANAGERS } from '../managers';
import { environmentWith } from '../tools';
import { STORE } from './shapes';

const LOCKFILES = 'package-lock.json pnpm-lock.yaml yarn.lock bun.lock';

export const STEPS = {
  'frozen install': (project) => project.cloneAndInstall(),

  'frozen install for macOS'(project) {
    const clone = project.cloneAndInstall(project.manager.forMacOs);
    expect(project.resolve([['.', 'dmg-license', 'verror']], clone)).toEqual(['verror-compat']);
    return clone;
  },

  'frozen install with pnpm 9 to 12'(project) {
    const clones = ['pnpm 9', 'pnpm', 'pnpm 11', 'pnpm 12'].map((title) => {
      const { command, frozen } = MANAGERS[title];
      const clone = project.clone();
      run(clone, ['pnpm', ...frozen], { env: environmentWith('pnpm', command) });
      expect(project.resolve([['.', 'vasync', 'verror']], clone), title).toEqual(['verror-compat']);
      return clone;
    });
    return clones.at(-1);
  },

  /** Installs from what the Dockerfile's own COPY brings, and the lines that `swap` has printed. */
  'follow the Dockerfile'({ folder, output, manage, manager }) {
    const image = createProject();
    const own = readdirSync(folder).filter((name) =>
      /^package\.json|lock|^\.yarnrc|^probe/.test(name),
    );
    const advised = [...output.matchAll(/^ {2}COPY (\S+) (\S+)$/gm)].map(([, ...paths]) => paths);
    for (const [from, to] of [...own.map((name) => [name, name]), ...advised])
      cpSync(join(folder, from), join(image, to), { recursive: true });
    manage(manager.frozen, image);
    return image;
  },

  /** Only a package that can be published loses the shim from the list, and `swap` says so. */
  sbom({ manage, output, filesBefore }) {
    const { components } = JSON.parse(manage(['sbom', '--omit=dev', '--sbom-format=cyclonedx']));
    const isListed = components.some(({ purl }) => purl.includes('verror-compat'));
    const isPrivate = JSON.parse(filesBefore['package.json']).private === true;
    expect([isListed, output.includes('npm sbom')]).toEqual([isPrivate, !isPrivate]);
  },

  add: ({ manage, manager }, { folder }) => void manage([...manager.add, 'cmdln@7.0.0'], folder),
  remove: ({ manage }, { folder }) => void manage(['remove', 'cmdln'], folder),
  update: ({ manage, manager }) => void manage(manager.update),
  dedupe: ({ manage }) => void manage(['dedupe']),

  regenerate({ shell, manage, manager }) {
    shell(`rm -rf ${LOCKFILES} node_modules packages/*/node_modules`);
    manage(manager.install);
  },

  "take another branch's lockfile"({ shell, manage, manager, filesBefore, causeway }) {
    for (const file of LOCKFILES.split(' ').filter((name) => name in filesBefore)) {
      shell(`cat > ${file}`, filesBefore[file]);
    }
    manage(manager.install);
    // npm and the older Buns keep the originals that this lockfile has, as `swap` has said.
    if (manager.keepsLocked) causeway('swap');
  },

  // Its users install with npm, whatever it was packed with.
  pack(project, { folder = '.' }) {
    project.manage(project.manager.pack, folder);
    const cwd = join(project.folder, folder);
    const tarball = readdirSync(cwd).find((name) => name.endsWith('.tgz'));
    const user = createProject({ 'package.json': {} });
    run(user, ['npm', 'install', '--ignore-scripts', join(cwd, tarball)]);
    expect(run(user, ['npm', 'ls', 'verror'])).toMatch(/ verror@1\.10\.\d\n/);
    project.shell(`rm '${join(cwd, tarball)}'`);
  },

  deploy(project) {
    const target = createProject();
    project.manage(['--filter', 'lib', 'deploy', target]);
    expect(project.resolve([[target, 'vasync', 'verror']])).toEqual(['verror-compat']);
  },

  'git clone'({ folder, manage, manager }) {
    const [history, clone] = [createProject(), createProject()];
    const git = (...args) => run(folder, ['git', `--git-dir=${history}`, '--work-tree=.', ...args]);
    git('init', '--quiet');
    git('add', '.');
    git('checkout-index', '--all', `--prefix=${clone}/`);
    manage(manager.frozen, clone);
    return clone;
  },

  'turbo prune'({ folder, env, manage, manager }) {
    const pruned = createProject();
    const turbo = [join(REPOSITORY, 'node_modules/.bin/turbo'), '--no-update-notifier'];
    run(folder, [...turbo, 'prune', 'lib', '--out-dir', pruned], { env });
    for (const file of ['probe.cjs', '.yarnrc'].filter((name) => existsSync(join(folder, name))))
      cpSync(join(folder, file), join(pruned, file));
    manage(manager.frozen, pruned);
    return pruned;
  },

  /** With empty caches, and a registry that refuses connections. */
  'fail to unswap'({ folder, manager }) {
    const before = snapshot(folder);
    const [cache, registry] = [createProject(), 'http://127.0.0.1:1/'];
    const offline = {
      npm: [`--cache=${cache}`, '--fetch-retries=0', '--replace-registry-host=always'],
      pnpm: [`--config.cache-dir=${cache}`, '--config.fetch-retries=0'],
    };
    // pnpm refuses an install from another store, so this project has one of its own to empty.
    rmSync(join(folder, STORE), { recursive: true, force: true });
    const { status, stderr } = causeway(folder, ['unswap', '--', ...(offline[manager.bin] ?? [])], {
      ...environmentWith(manager.bin, manager.command, registry),
      YARN_GLOBAL_FOLDER: cache,
      YARN_HTTP_RETRY: '0',
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/Every file is restored\.\n$/)]);
    expect(snapshot(folder)).toEqual(before);
  },

  /** npm then no longer trusts its record of the install. */
  'touch a package': ({ shell }) => void shell('touch node_modules/vasync'),

  'check integrity': ({ manage }) => void manage(['check', '--integrity']),

  'npm rm verror': ({ manage }) => void manage(['rm', 'verror']),

  'add, and install at the root'(project, shape) {
    STEPS.add(project, shape);
    project.manage(project.manager.install);
  },

  'depend on verror by hand'(project) {
    const manifest = { name: 'new', version: '1.0.0', dependencies: { verror: '^1.10.1' } };
    writeFiles(project.folder, { 'packages/new/package.json': manifest });
    project.causeway('swap');
    project.manage(project.manager.install);
    expect(project.resolve([['packages/new', 'verror']])).toEqual(['verror-compat']);
  },

  /** What the limits that `swap` prints tell the user to do. */
  'swap again'({ causeway }) {
    causeway('swap');
    causeway('scan', '--check');
  },
};
