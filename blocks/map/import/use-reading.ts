import { useEffect, useState } from '@wordpress/element';
import { config } from '../../../common/config/config';
import { localeOf } from '../../../common/text/locale';
import {
	blankReading,
	MAX_BYTES,
	type Choices,
	type Reading,
	type Request,
} from './types';

// Not in a worker, which has no parser for XML.
async function read(
	file: File,
	choices: Choices,
	room: Request[ 'room' ]
): Promise< Reading > {
	if ( file.size > MAX_BYTES ) {
		return { ...blankReading(), problem: 'too-large' };
	}
	try {
		const { readFile } = await import(
			/* webpackChunkName: "map/reader" */ './read-file'
		);
		const bytes = new Uint8Array( await file.arrayBuffer() );
		return readFile( {
			bytes,
			choices,
			room,
			languages: [ localeOf(), config( 'map' )?.siteLocale ?? '' ],
		} );
	} catch {
		return { ...blankReading(), problem: 'unreadable' };
	}
}

/**
 * Reads a file, and again whenever the choices change. It never leaves the browser.
 *
 * @param file    The file.
 * @param choices What the author has chosen instead of what was detected.
 * @param room    How many more the map can take.
 */
export function useReading(
	file: File,
	choices: Choices,
	room: Request[ 'room' ]
) {
	const [ result, setResult ] = useState< {
		reading: Reading;
		choices: Choices;
	} >();
	const { places, shapes } = room;

	useEffect( () => {
		let isWanted = true;
		void read( file, choices, { places, shapes } ).then(
			( reading ) => isWanted && setResult( { reading, choices } )
		);
		return () => {
			isWanted = false;
		};
	}, [ file, choices, places, shapes ] );

	return { reading: result?.reading, isReading: result?.choices !== choices };
}
