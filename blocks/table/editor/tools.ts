// What only an author at work on a table needs. A table shows and takes text without it.
export { showLosses } from '../exchange/core-losses';
export { ImportDialog } from '../import/import-dialog';
export { LinkDialog } from '../source/link-dialog';
export { Linked } from '../source/linked';
export { FindReplace } from './find-replace';
export { Handles } from './handles';
export { Sidebar } from './sidebar';
export { Toolbar } from './toolbar';
export { TotalProblems } from './total-problems';
