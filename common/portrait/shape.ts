import { lookOf } from '../attributes/look';

const SHAPES = [ 'round', 'square' ] as const;

export const portraitShapeIn = ( style: unknown ) =>
	SHAPES.find( ( shape ) => shape === lookOf( style, 'portraitShape' ) );
