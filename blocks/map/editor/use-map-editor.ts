import { speak } from '@wordpress/a11y';
import { flushSync, useEffect, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { RefObject } from 'react';
import type { ControlProps } from '../../../common/controls/control-props';
import { useErrorNotice } from '../../../common/editing/use-error-notice';
import { useUndoStep } from '../../../common/editing/use-undo-step';
import { escapeText } from '../../../common/text/rich-text';
import { pointOf, storedPoint, type Attributes } from '../attributes';
import type { Location } from '../geo/parse-location';
import type { Kind } from '../geo/path';
import { tidy, type Point } from '../geo/point';
import { countsText } from '../import/preview';
import { tooManyPlaces, tooManyShapes } from '../import/wording';
import { MAX_PLACES, MAX_SHAPES } from '../limits';
import { PAGE_SIZE, usePages } from '../list/use-pages';
import { hasBoundPlace, keepingPlace } from './bound-place';
import { useDrawing } from './use-drawing';
import { useView } from './use-view';

/** Near enough to see the streets. */
const PLACE_ZOOM = 15;

/**
 * What an author can do on the map. Its pins are the routes and areas, the places, and then the points being drawn.
 *
 * @param props   The block's attributes and their setter.
 * @param isOpen  Whether the block is selected.
 * @param rootRef The block's element.
 */
export function useMapEditor(
	props: ControlProps< Attributes >,
	isOpen: boolean,
	rootRef: RefObject< HTMLElement >
) {
	const { attributes } = props;
	const { markers, shapes } = attributes;
	const commit = useUndoStep( props.setAttributes );
	const showError = useErrorNotice();
	const sight = useView( attributes, isOpen );
	const { view, peek } = sight;
	const pages = { shapes: usePages( shapes ), markers: usePages( markers ) };
	const drawing = useDrawing( shapes, ( next ) =>
		commit( { shapes: next } )
	);
	const [ current, setCurrent ] = useState< number >();
	const firstPoint = shapes.length + markers.length;

	const { kind: drawnKind, stop } = drawing;
	useEffect(
		() => void ( drawnKind && ! isOpen && stop() ),
		[ drawnKind, isOpen, stop ]
	);

	function add( location: Location ) {
		if ( markers.length >= MAX_PLACES ) {
			showError( tooManyPlaces() );
			return;
		}
		const [ title = '', ...address ] = escapeText(
			location.label ?? ''
		).split( ', ' );
		commit( {
			markers: [
				...markers,
				{
					...storedPoint( location ),
					title,
					text: address.join( ', ' ),
				},
			],
		} );
		pages.markers.show( markers.length );
		speak( __( 'Marker added.', 'ashlar-blocks' ) );
	}

	// Puts the caret in the name of a pin's entry.
	function edit( pin: number ) {
		const isShape = pin < shapes.length;
		const index = isShape ? pin : pin - shapes.length;
		flushSync( () =>
			pages[ isShape ? 'shapes' : 'markers' ].show( index )
		);
		const lists = [
			...( rootRef.current?.querySelectorAll( '.ashlar-repeater' ) ??
				[] ),
		];
		const field = lists
			.at( isShape ? 0 : -1 )
			?.children[ index % PAGE_SIZE ]?.querySelector< HTMLElement >(
				'.ashlar-link-field'
			);
		field?.focus();
		return field;
	}

	function finishDrawing() {
		const { index = Infinity } = drawing;
		stop();
		if ( index < shapes.length ) {
			// What is typed next replaces “Route”.
			const field = edit( index );
			field?.ownerDocument.getSelection()?.selectAllChildren( field );
		} else {
			rootRef.current?.focus();
		}
	}

	// A click on the first point closes the line, and one on the last ends it.
	function pressWhileDrawing( pin: number ) {
		const { points } = drawing;
		const at = pin - firstPoint;
		const marker = markers[ pin - shapes.length ];
		if (
			at === points.length - 1 ||
			( at === 0 && drawnKind === 'area' )
		) {
			if ( shapes[ drawing.index ?? -1 ] ) {
				finishDrawing();
			}
			return;
		}
		const point = marker ? pointOf( marker ) : points[ at ];
		if ( point ) {
			click( point );
		}
	}

	// The map stays as it is under the pointer, and fits itself again once the block is left.
	function click( point: Point ) {
		peek( view );
		( drawnKind ? drawing.add : add )( point );
	}

	return {
		...sight,
		pages,
		drawing,
		current: isOpen ? current : undefined,
		setCurrent,
		finishDrawing,
		addCenter: () => click( view ),
		fit: () =>
			keepingPlace(
				attributes,
				commit
			)( { ...sight.own, fitMarkers: true } ),

		// A search sets no view. On an empty map it only says where to start.
		showResult( location: Location ) {
			const next = {
				...tidy( location ),
				zoom: location.zoom ?? PLACE_ZOOM,
			};
			if ( firstPoint && ! hasBoundPlace( attributes ) ) {
				peek( next );
			} else {
				commit( {
					...next,
					fitMarkers: ! hasBoundPlace( attributes ),
				} );
			}
		},
		addResult( location: Location ) {
			add( location );
			peek();
		},

		startDrawing( kind: Kind ) {
			if ( shapes.length >= MAX_SHAPES ) {
				showError( tooManyShapes() );
			} else {
				drawing.start( kind );
			}
		},

		addEntries( added: Pick< Attributes, 'markers' | 'shapes' > ) {
			commit( {
				markers: [ ...markers, ...added.markers ],
				shapes: [ ...shapes, ...added.shapes ],
				fitMarkers: true,
			} );
			stop();
			peek();
			speak(
				sprintf(
					/* translators: %s: what was added, such as “3 places”. */
					__( 'Added to the map: %s', 'ashlar-blocks' ),
					countsText( added )
				)
			);
		},

		handlers: {
			onClick: click,
			onPeek: peek,
			onSelect: drawnKind ? pressWhileDrawing : edit,
			// Looking for the next point of a line says nothing about what visitors should see.
			onMove: ( next: typeof view ) =>
				drawnKind
					? peek( next )
					: keepingPlace(
							attributes,
							commit
						)( { ...next, fitMarkers: false } ),
			onDrag( pin: number, point: Point ) {
				const index = pin - shapes.length;
				const marker = markers[ index ];
				if ( ! hasBoundPlace( attributes ) ) {
					peek( view );
				}
				if ( marker ) {
					commit( {
						markers: markers.with( index, {
							...marker,
							...storedPoint( point ),
						} ),
					} );
				} else {
					drawing.move( pin - firstPoint, point );
				}
			},
		},
	};
}

export type MapEditor = ReturnType< typeof useMapEditor >;
