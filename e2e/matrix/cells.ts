// A row is a shape of project, the managers to try it with, and what is to come of it:
//   steps    what must work after the swap, in order; `unswap` always follows
//   limit    what `swap` must print, and docs/swap.md lists
//   refusal  what `swap` must say instead, having changed nothing
const NPM = ['npm 10', 'npm', 'npm 12'];
const PNPM = ['pnpm', 'pnpm 11', 'pnpm 12'];
const BERRY = ['Yarn 4', "Yarn 4, Plug'n'Play"];

const EVERYDAY = [
  'add',
  'remove',
  'update',
  'regenerate',
  "take another branch's lockfile",
  'frozen install',
];
const NPM_RM = /After "npm rm verror", or a merge .* run "causeway swap" again/;
const COPIES = /can copy the shim's path into the dependencies of a package that you publish/;

export const ROWS = [
  ['direct and transitive', NPM, { limit: NPM_RM, steps: ['dedupe', ...EVERYDAY] }],
  ['direct and transitive', [...PNPM, 'Yarn 4'], { steps: ['dedupe', ...EVERYDAY] }],
  ['direct and transitive', ['Yarn 1', 'Bun'], { steps: EVERYDAY }],
  ['direct and transitive', ['Bun 1.3'], { limit: /merge/, steps: EVERYDAY }],
  ['direct and transitive', ['Bun 1.2'], { steps: ['frozen install'] }],

  [
    'transitive, with a copy for another OS',
    NPM,
    { steps: ['frozen install', 'frozen install for macOS', 'pack'] },
  ],
  [
    'transitive, with a copy for another OS',
    ['pnpm 11', 'Bun 1.3', 'Bun'],
    { steps: ['frozen install for macOS'] },
  ],
  [
    'transitive, with a copy for another OS',
    ['npm'],
    { limit: NPM_RM, steps: ['npm rm verror', 'frozen install', 'swap again', 'regenerate'] },
  ],
  [
    'transitive, with a copy for another OS',
    ['Yarn 1'],
    { limit: COPIES, steps: ['update', 'swap again', 'pack', 'update'] },
  ],

  [
    'two versions, and an uncovered one',
    ['npm', 'npm 12', 'pnpm 12'],
    { steps: ['dedupe', 'regenerate', 'frozen install'] },
  ],
  [
    'two versions, and an uncovered one',
    ['Bun 1.3'],
    { refusal: /overrides every copy.*Upgrade Bun/ },
  ],
  ['an uncovered direct dependency', ['npm'], { refusal: /depends on verror@1\.3\.7.*Upgrade it/ }],

  ['a library', ['npm', 'Yarn 1'], { refusal: /can be published.*"private": true.*--to local/ }],
  ['a library', ['pnpm 11', 'Yarn 4', 'Bun'], { steps: ['update', 'pack'] }],
  [
    'a library',
    ['pnpm'],
    { limit: COPIES, steps: ['pack', 'update', 'swap again', 'pack', 'update'] },
  ],
  ['a peer', ['npm', 'pnpm', 'pnpm 12', 'Bun'], { steps: ['frozen install'] }],

  [
    'workspaces',
    NPM,
    { steps: ['add', 'update', 'dedupe', 'regenerate', 'frozen install', 'pack'] },
  ],
  [
    'workspaces',
    ['pnpm 11', 'Yarn 4', 'Bun 1.3', 'Bun'],
    { steps: ['add', 'update', 'regenerate', 'frozen install', 'pack'] },
  ],
  [
    'workspaces',
    ['Yarn 1'],
    {
      limit: /"yarn add".*Run "yarn install" in the root/,
      steps: ['add, and install at the root', 'regenerate', 'frozen install', 'pack'],
    },
  ],
  [
    'workspaces',
    ['pnpm 12'],
    { limit: /"pnpm deploy" fails/, steps: ['update', 'frozen install', 'pack'] },
  ],
  [
    'workspaces, and an uncovered version',
    ['npm 10', 'pnpm 11', 'Yarn 1', 'Yarn 4', 'Bun'],
    { steps: ['frozen install'] },
  ],
  [
    'workspaces',
    ['npm', 'Bun'],
    { limit: /add verror" goes wrong.*by hand/, steps: ['depend on verror by hand'] },
  ],
  ['injected workspaces', ['pnpm 11'], { steps: ['deploy'] }],
  ['injected workspaces', ['pnpm'], { refusal: /pnpm deploy.*forceLegacyDeploy/ }],
  ['injected workspaces with the legacy deploy', ['pnpm'], { steps: ['deploy'] }],
  ['injected workspaces', ['pnpm 12'], { refusal: /pnpm deploy.*Use pnpm 11/ }],
  ['a lockfile for each workspace', ['pnpm 11'], { steps: ['frozen install'] }],
  ['a lockfile for each workspace', ['pnpm'], { refusal: /a lockfile for each package/ }],
  ['workspaces with no root package', ['pnpm', 'pnpm 12'], { steps: ['frozen install'] }],
  ['nested workspaces', BERRY, { steps: ['frozen install'] }],

  ['conflicting peers', ['npm'], { steps: [] }],
  ['workspaces', ['npm'], { steps: ['touch a package'] }],
  ['lockfile version 1', ['npm'], { steps: ['frozen install'] }],
  ['a shrinkwrap', ['npm'], { steps: ['frozen install'] }],
  [
    "a dependency's shrinkwrap",
    ['npm'],
    { limit: /Left alone: .*npm-shrinkwrap/, steps: ['frozen install'] },
  ],
  // Any install with npm 12 takes `hasShrinkwrap` out of the lockfile for good.
  ["a dependency's shrinkwrap, which npm 12 ignores", ['npm 12'], { steps: ['dedupe'] }],
  ['a shrinkwrap', ['npm 12'], { refusal: /no longer reads.*Rename it/ }],
  [
    'a stale yarn.lock',
    ['npm'],
    { refusal: /both package-lock\.json and yarn\.lock.*Delete the one/ },
  ],
  ['a patch of patch-package', ['npm'], { refusal: /verror\+1\.10\.0\.patch patches verror/ }],
  ['an app from npm init', ['npm', 'Yarn 1'], { steps: ['frozen install'] }],

  // The install is as usable afterwards as before.
  ['a store of its own', ['npm', ...PNPM, ...BERRY], { steps: ['fail to unswap'] }],
  ['direct and transitive', ['Yarn 1'], { steps: ['check integrity'] }],

  // No other package moves unannounced.
  [
    'a lockfile that is behind',
    ['npm', 'pnpm', 'Yarn 1', 'Yarn 4', 'Bun'],
    { refusal: /asks for ms@\^2\.1\.0, but the lockfile has .* install" first/ },
  ],

  // The project's own settings work, or get a refusal with a way out.
  ['a frozen .yarnrc', ['Yarn 1'], { steps: ['frozen install'] }],
  ['a frozen bunfig.toml', ['Bun 1.3', 'Bun'], { steps: ['frozen install'] }],
  ['package-lock=false', ['npm', 'pnpm'], { steps: [] }],
  ['a yarn.lock that Bun prints', ['Bun'], { steps: ['frozen install'] }],
  ['a bundled dependent', ['npm'], { refusal: /bundles vasync.*Take it out/ }],
  ['a bundled dependent', ['npm 12', 'pnpm', 'Yarn 1', 'Bun'], { steps: ['frozen install'] }],
  ['a workspaces field that pnpm ignores', ['pnpm'], { steps: [] }],
  ['an engines field for Node 10', ['Yarn 1'], { limit: /need Node >=12.*>=10/, steps: [] }],

  // What was not read is never an all-clear, and what was installed is never said to be missing.
  ['a lockfile of format 13', ['pnpm 12'], { refusal: /has format 13\.0.*lockfile\.format/ }],
  ['a binary lockfile', ['Bun 1.2', 'Bun'], { steps: ['frozen install'] }],
  ['a catalog and a resolution with shared ranges', ['Yarn 4'], { steps: ['frozen install'] }],

  // The project's own manager can still install.
  ['Yarn 4 on the PATH', ['Yarn 1'], { refusal: /would be converted\. Use Yarn 1/ }],
  ['Yarn 1 on the PATH', ['Yarn 4'], { refusal: /from a later Yarn.*Use the project's Yarn/ }],
  ['Bun 1.3 on the PATH', ['Bun'], { refusal: /Use Bun 1\.4 or later/ }],
  ['pnpm 11 on the PATH, and a pnpm field', ['pnpm'], { refusal: /"pnpm" field.*Use pnpm 10/ }],
  ['direct and transitive', ['pnpm 12'], { steps: ['frozen install with pnpm 9 to 12'] }],
  ['save=false', ['npm', 'npm 12'], { steps: ['frozen install'] }],
  ['overrides.rules', ['pnpm 12'], { steps: ['frozen install'] }],

  // What gets committed and deployed has the tarball.
  [
    'a Dockerfile',
    ['npm', 'pnpm', 'pnpm 11', 'Yarn 1', 'Yarn 4', 'Bun'],
    { steps: ['follow the Dockerfile'] },
  ],
  ['a Dockerfile', ['npm 10'], { steps: ['sbom'] }],
  ['a library with a dependent', ['npm'], { limit: /"npm sbom --omit dev"/, steps: ['sbom'] }],
  ['tarballs that git ignores', ['npm'], { steps: ['git clone'] }],
  ['a turborepo', ['npm', 'pnpm', 'Yarn 1', 'Yarn 4', 'Bun'], { steps: ['turbo prune'] }],
];
