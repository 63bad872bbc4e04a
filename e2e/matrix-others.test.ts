import { runCells } from './matrix/run';

runCells('pnpm', 'yarn', 'bun');
