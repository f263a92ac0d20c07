import { lazyChunk } from '../../../common/editing/lazy-chunk';

export const loadTools = () =>
	import( /* webpackChunkName: "table/tools" */ './tools' );

export const useTools = lazyChunk( loadTools );

export type Tools = ReturnType< typeof useTools >;
