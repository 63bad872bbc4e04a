// The matrix runs as two files, so that it takes two cores.
import { runCells } from './matrix/run';

runCells('npm');
