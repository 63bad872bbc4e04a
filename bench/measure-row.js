// Measures one row and prints it as JSON. A process of its own keeps one row from slowing the next.
import { MEASURED } from './rows.js';

const [section = '', row] = process.argv.slice(2);
console.log(JSON.stringify(MEASURED[section]?.rows[Number(row)]?.[1]()));
