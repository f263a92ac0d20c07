import { lazyChunk } from '../../../common/editing/lazy-chunk';

export const useTools = lazyChunk(
	() => import( /* webpackChunkName: "table/tools" */ './tools' )
);

export type Tools = ReturnType< typeof useTools >;
