import { useEffect, useState } from '@wordpress/element';
import type { ReactNode } from 'react';
import { useNearness } from './use-nearness';

/** How long typing has to pause, in milliseconds. */
const PAUSE = 500;

interface Props {
	/** Changes with anything but the text. */
	version: object;
	children: ReactNode;
}

// A new total has the whole table laid out once more. So while the footer is out of view, it is drawn
// anew only when typing pauses. What is saved is never behind.
export function Foot( { version, children }: Props ) {
	const [ isNear, setIsNear ] = useState( true );
	const [ held, setHeld ] = useState( { version, children } );
	const ref = useNearness( ( { isIntersecting } ) =>
		setIsNear( isIntersecting )
	);
	const isHeld = ! isNear && held.version === version;

	useEffect( () => {
		if ( isNear ) {
			return;
		}
		const timer = setTimeout(
			() => setHeld( { version, children } ),
			isHeld ? PAUSE : 0
		);
		return () => clearTimeout( timer );
	}, [ isNear, isHeld, version, children ] );

	return <tfoot ref={ ref }>{ isHeld ? held.children : children }</tfoot>;
}
