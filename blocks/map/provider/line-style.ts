// A line is drawn twice. The white one behind sets it off from a map of any color.

export const CASING = { color: '#fff', weight: 8, opacity: 0.8, fill: 0 };

export const strokeOf = ( color: string ) => ( {
	color,
	weight: 4,
	opacity: 1,
	fill: 0.2,
} );
