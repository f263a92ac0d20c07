import { Path, SVG } from '@wordpress/primitives';

/**
 * Draws an icon on core's 24-pixel grid.
 *
 * @param path Its outline.
 */
export const icon = ( path: string ) => (
	<SVG viewBox="0 0 24 24" width="24" height="24">
		<Path fillRule="evenodd" d={ path } />
	</SVG>
);
