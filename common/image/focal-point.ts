export type FocalPoint = { x: number; y: number };

type Holder = { focalPoint?: FocalPoint };

export const focalPointOf = ( { focalPoint }: Holder ) =>
	Number.isFinite( focalPoint?.x ) && Number.isFinite( focalPoint?.y )
		? focalPoint
		: undefined;

const percent = ( fraction: number ) => `${ Math.round( fraction * 100 ) }%`;

export function objectPositionOf( attributes: Holder ) {
	const point = focalPointOf( attributes );
	return point && `${ percent( point.x ) } ${ percent( point.y ) }`;
}
