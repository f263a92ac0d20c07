import { element } from '../../../common/page/element';
import type { Options } from '../../../common/page/start-blocks';
import { anchorOf, spanOf } from '../geo/outline';
import type { Point } from '../geo/point';
import { fitView } from '../geo/view';
import { MAX_PLACES, MAX_SHAPES } from '../limits';
import { part } from '../markup';
import type { Consent, CreateMap, Line, Pin, Service } from '../provider/types';
import {
	badgeOf,
	copyOf,
	FILTERED,
	isShape,
	itemsOf,
	pointOf,
	shapeReader,
	titleOf,
} from './entries';
import { keepStyles } from './keep-styles';
import { readLook, readView } from './options';
import { showProblem } from './problem';
import { tieList } from './ties';

interface Entry {
	item: HTMLElement;
	pin: Pin;
	/** The points that a view of it has to show. */
	span: Point[];
	shape?: Pick< Line, 'kind' | 'path' >;
}

function readEntries( canvas: HTMLElement ): Entry[] {
	const items = itemsOf( canvas );
	const readShape = shapeReader();
	const left = { shapes: MAX_SHAPES, places: MAX_PLACES };
	const entries = items.flatMap( ( item ) => {
		const kind = isShape( item ) ? 'shapes' : 'places';
		const shape =
			left[ kind ] > 0 && kind === 'shapes'
				? readShape( item )
				: undefined;
		if ( left[ kind ]-- <= 0 || shape?.path.length === 0 ) {
			return [];
		}
		const point = shape
			? anchorOf( shape.kind, shape.path )
			: pointOf( item );
		const pin = {
			...point,
			isAlone: !! shape,
			title: () => titleOf( item ),
			badge() {
				const badge = badgeOf( item );
				return (
					( badge && copyOf( badge ).firstChild ) ??
					element( 'span', { class: part( 'badge' ) } )
				);
			},
		};
		return {
			item,
			pin,
			shape,
			span: shape ? spanOf( shape.path ) : [ point ],
		};
	} );
	// The others are in the list alone.
	if ( entries.length < items.length ) {
		canvas.parentElement?.classList.add( 'is-list-shown' );
	}
	return entries;
}

function withdrawal( canvas: HTMLElement, label: string, consent: Consent ) {
	const button = element(
		'button',
		{ type: 'button', class: 'ashlar-map-withdraw' },
		label
	);
	button.onclick = () => {
		consent.answer( false );
		canvas.querySelector( 'button' )?.focus();
	};
	return button;
}

/**
 * Draws a visitor's map from the saved list.
 *
 * @param create  Makes the map.
 * @param canvas  Its place in the block.
 * @param box     The element to draw in. It leaves the canvas when consent is taken back.
 * @param options The block's options.
 * @param service The site's settings.
 * @param consent Given if the site asks first.
 */
export async function enhance(
	create: CreateMap,
	canvas: HTMLElement,
	box: HTMLElement,
	options: Options,
	service: Service,
	consent?: Consent
): Promise< void > {
	keepStyles( service );
	if ( consent ) {
		canvas.append( withdrawal( canvas, service.labels.withdraw, consent ) );
	}
	const entries = readEntries( canvas );
	const fit = ( some: Entry[] ) =>
		fitView(
			some.flatMap( ( { span } ) => span ),
			box.clientWidth,
			box.clientHeight
		);
	const firstView = () =>
		options.fitMarkers && entries.length
			? fit( entries )
			: readView( options );
	const isShown = ( { item }: Entry ) => ! item.hidden;
	// What a visitor has searched for, or else what the author has chosen.
	function view() {
		const shown = entries.filter( isShown );
		return shown.length && shown.length < entries.length
			? fit( shown )
			: firstView();
	}

	const map = await create( box, service, view(), {
		onSelect: ( index ) => ties.choosePin( index ),
		onHover: ( index ) => ties.highlight( index ),
		onProblem( problem ) {
			if ( canvas.contains( box ) ) {
				// A key that Google rejects is nothing that a visitor can act on. They get the list.
				canvas.hidden ||= problem === 'key';
				canvas.querySelector( ':scope > p' )?.remove();
				if ( problem ) {
					showProblem( canvas, service.labels.tiles );
				}
			}
		},
	} );
	const ties = tieList( canvas, box, map, entries, {
		hasPopups: !! options.hasPopups,
		showWhole( index ) {
			const entry = entries[ index ];
			if ( entry?.shape ) {
				map.setView( fit( [ entry ] ) );
			}
		},
	} );

	const { ashlarMapClusters: cluster } = window;
	function draw() {
		map.setPins(
			entries.map( ( entry ) =>
				isShown( entry ) ? entry.pin : undefined
			),
			options.hasClusters && typeof cluster === 'function'
				? cluster
				: undefined
		);
		map.setLines(
			entries.flatMap( ( entry, index ) => {
				if ( ! entry.shape || ! isShown( entry ) ) {
					return [];
				}
				const badge = badgeOf( entry.item );
				const color = badge
					? window.getComputedStyle( badge ).backgroundColor
					: '#c9302c';
				return {
					...entry.shape,
					color,
					onClick: () => ties.choosePin( index ),
				};
			} )
		);
	}
	map.setLook( readLook( options ) );
	draw();
	canvas.addEventListener( FILTERED, () => {
		if ( canvas.contains( box ) ) {
			map.setPopup();
			draw();
			map.setView( view() );
		}
	} );
}
