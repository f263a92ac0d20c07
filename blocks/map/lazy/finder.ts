import { startFinder } from '../page/finder';

window.ashlarMapFinder = startFinder;
