import { enhance } from '../page/enhance';
import { withPins } from './live-map';
import type { CreateSurface } from './types';

/**
 * Makes a provider known to the loader and the editor.
 *
 * @param createSurface Makes its maps.
 */
export function provide( createSurface: CreateSurface ): void {
	const create = withPins( createSurface );
	window.ashlarMapProvider = {
		create,
		enhance: ( ...given ) => enhance( create, ...given ),
	};
}
