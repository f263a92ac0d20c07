import { Button } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Drawing } from './use-drawing';

interface Props {
	drawing: Drawing;
	/** Adds the middle of the map, which is how the keyboard draws. */
	onAddCenter: () => void;
	onDone: () => void;
}

export function DrawingBar( { drawing, onAddCenter, onDone }: Props ) {
	const ref = useRef< HTMLButtonElement >( null );
	const hint =
		drawing.kind === 'area'
			? __( 'Click the map at each corner of the area.', 'ashlar-blocks' )
			: __( 'Click the map at each turn of the route.', 'ashlar-blocks' );
	// After the menu that started the drawing has taken its focus back.
	useEffect( () => {
		const timer = setTimeout( () =>
			ref.current?.focus( { preventScroll: true } )
		);
		return () => clearTimeout( timer );
	}, [] );

	return (
		<div className="ashlar-map-drawing" role="group" aria-label={ hint }>
			<p>{ hint }</p>
			<Button
				ref={ ref }
				size="compact"
				variant="tertiary"
				onClick={ onAddCenter }
			>
				{ __( 'Add the center', 'ashlar-blocks' ) }
			</Button>
			<Button
				size="compact"
				variant="tertiary"
				accessibleWhenDisabled
				disabled={ ! drawing.canRemove }
				onClick={ drawing.removeLast }
			>
				{ __( 'Remove last point', 'ashlar-blocks' ) }
			</Button>
			<Button size="compact" variant="primary" onClick={ onDone }>
				{ __( 'Done', 'ashlar-blocks' ) }
			</Button>
		</div>
	);
}
