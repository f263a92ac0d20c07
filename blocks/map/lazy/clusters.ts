import { cluster } from '../provider/cluster';

window.ashlarMapClusters = cluster;
