import { expect, it } from 'vitest';
import { createProject } from '../../../test/kit/project';
import { additionsToDockerfiles, isDockerIgnored } from '../src/swap/report/dockerfiles';

const LINE = 'COPY vendor/causeway vendor/causeway';

const additionsIn = (root, name = 'npm') =>
  additionsToDockerfiles(root, { name, lockfiles: ['package-lock.json'] }, ['vendor/causeway']);

function linesFor(files, name = 'npm') {
  const root = `${createProject(Object.fromEntries(Object.entries({ 'package.json': {}, ...files }).map(([path, text]) => [`app/${path}`, text])))}/app`;
  return additionsIn(root, name).flatMap(({ lines }) => lines);
}

it.each([
  ['COPY package*.json ./\nRUN npm ci', [LINE]],
  ['COPY ["package.json", "package-lock.json", "./"]\nRUN ["npm", "ci"]', [LINE]],
  [
    'COPY --chown=node package.json /app/\nRUN cd /app && \\\n  npm install',
    ['COPY vendor/causeway /app/vendor/causeway'],
  ],
  ['COPY package.json package.json\nRUN npm i -g npm@11 && CI=1 npm ci', [LINE]],
  ['RUN --mount=type=bind,source=package.json,target=package.json npm ci', [LINE]],
  ['COPY package.json .\nRUN npm ci\nCOPY . .', [LINE]],
  [
    'COPY . .\nRUN npm ci\nFROM node\nCOPY --from=build /app/package*.json ./\nRUN npm ci --omit=dev',
    [LINE],
  ],
  ['COPY . .\nRUN npm ci', []],
  ['COPY . .\nFROM build\nRUN npm ci', []],
  [`COPY package.json .\n${LINE}\nRUN npm ci`, []],
  ['COPY package.json .\nCOPY vendor/ vendor/\nRUN npm ci', []],
  ['COPY package.json .\nRUN npm install -g serve', []],
  ['COPY package.json .\n# RUN npm ci\nRUN pip install flask', []],
  ['COPY client/package.json .\nRUN npm ci', []],
])('a Dockerfile with %j needs %j', (text, lines) => {
  expect(linesFor({ Dockerfile: `FROM node AS build\n${text}\n` })).toEqual(lines);
});

it.each([
  ['yarn', [LINE]],
  ['yarn --frozen-lockfile', [LINE]],
  ['yarn build', []],
  ['apk add yarn', []],
])('"RUN %s" needs %j', (command, lines) => {
  const Dockerfile = `FROM node\nCOPY package.json .\nRUN ${command}`;
  expect(linesFor({ Dockerfile }, 'yarn')).toEqual(lines);
});

it('passes over the Dockerfile of a project inside this one', () => {
  const text = 'FROM node\nCOPY package.json .\nRUN npm ci';
  expect(linesFor({ 'server/package.json': {}, 'server/Dockerfile': text })).toEqual([]);
  expect(linesFor({ 'docker/Dockerfile': text })).toEqual([LINE]);
});

it('follows a build whose context is the folder above, and names each install by its line', () => {
  const stage = (folder) => `FROM node\nCOPY ${folder}package.json .\nRUN npm ci\n`;
  const repository = createProject({
    'package.json': {},
    Dockerfile: stage('') + stage('api/') + stage(''),
    'api/package.json': {},
    'api/Dockerfile': stage('api/'),
  });
  const lines = ['COPY api/vendor/causeway vendor/causeway'];
  expect(additionsIn(`${repository}/api`)).toEqual([
    { file: 'Dockerfile', line: 3, lines },
    { file: '../Dockerfile', line: 6, lines },
  ]);
  expect(additionsIn(repository).map(({ line }) => line)).toEqual([3, 9]);
});

it.each([
  ['vendor', true],
  ['**/*.tgz', true],
  ['*\n!src', true],
  ['*.tgz', false],
  ['*\n!vendor/causeway', false],
])('a .dockerignore of %j hides a tarball: %s', (text, isHidden) => {
  const root = createProject({ '.dockerignore': text });
  expect(isDockerIgnored(root, 'vendor/causeway/a.tgz')).toBe(isHidden);
});
