import { speak } from '@wordpress/a11y';
import { useEvent } from '@wordpress/compose';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentType, SyntheticEvent } from 'react';
import { Repeater, type ItemProps } from '../../../toolkit';
import { useUndoStep } from '../../../common/editing/use-undo-step';
import { toPlainText } from '../../../common/text/plain-text';
import type { Entry, Marker, Units } from '../attributes';
import type { BadgeProps } from '../editor/badges';
import { part } from '../markup';
import { ListContext, type List } from './list-context';
import { Pager } from './pager';
import { PAGE_SIZE, type Pages } from './use-pages';

interface Props< Item > {
	entries: Item[];
	badges: BadgeProps[];
	pages: Pages;
	defaults: Item;
	item: ComponentType< ItemProps< Item > >;
	/** Names the search of a long list. */
	label: string;
	units: Units;
	isOpen: boolean;
	onChange: ( entries: Item[] ) => void;
	/** An entry has the focus, or was pressed. */
	onEnter: ( index: number ) => void;
	onRedraw?: ( index: number ) => void;
}

const lookOf = ( { color, symbol, iconId, iconUrl }: Partial< Marker > ) => ( {
	color,
	symbol,
	iconId,
	iconUrl,
} );

// The places, or the routes and areas, a page at a time.
export function EntryList< Item extends Entry >( props: Props< Item > ) {
	const { entries, badges, pages, units, onChange } = props;
	const commit = useUndoStep( onChange );
	const shown = pages.shown.flatMap( ( index ) => entries[ index ] ?? [] );

	// The page comes back with one entry changed, moved or removed.
	function merge( next: Item[] ) {
		const removed =
			next.length < shown.length
				? shown.findIndex( ( entry, at ) => entry !== next[ at ] )
				: -1;
		const all = [ ...entries ];
		if ( removed >= 0 ) {
			all.splice( pages.shown[ removed ] ?? 0, 1 );
		} else {
			next.forEach(
				( entry, at ) => ( all[ pages.shown[ at ] ?? 0 ] = entry )
			);
		}
		onChange( all );
	}

	const categories = useEvent( () =>
		[ ...new Set( entries.map( ( { category } ) => category ) ) ]
			.map( toPlainText )
			.filter( Boolean )
	);
	const shareLook = useEvent( ( index: number ) => {
		const model = entries[ index ];
		const isAlike = ( { category }: Item ) =>
			toPlainText( category ) === toPlainText( model?.category );
		commit(
			entries.map( ( entry ) =>
				model && entry !== model && isAlike( entry )
					? { ...entry, ...lookOf( model ) }
					: entry
			)
		);
		speak( __( 'The whole category has this look now.', 'ashlar-blocks' ) );
	} );
	const move = useEvent( ( from: number, to: number ) => {
		commit(
			entries
				.toSpliced( from, 1 )
				.toSpliced( to, 0, ...entries.slice( from, from + 1 ) )
		);
		pages.show( to );
	} );
	const redraw = useEvent( ( index: number ) => props.onRedraw?.( index ) );
	// As text, so that it is the same for as long as it says the same.
	const slots = JSON.stringify(
		pages.shown.map( ( index ) => ( { index, badge: badges[ index ] } ) )
	);
	const count = entries.length;
	const list = useMemo(
		(): List => ( {
			slots: JSON.parse( slots ),
			count,
			units,
			categories,
			shareLook,
			move,
			redraw,
		} ),
		[ slots, count, units, categories, shareLook, move, redraw ]
	);

	// A press on a badge or a picture gives no field the focus.
	function enter( { target }: SyntheticEvent ) {
		const item = ( target as Element ).closest( '.ashlar-item' );
		const index =
			item &&
			pages.shown[
				[ ...( item.parentElement?.children ?? [] ) ].indexOf( item )
			];
		if ( typeof index === 'number' ) {
			props.onEnter( index );
		}
	}

	return (
		count > 0 && (
			<div onFocus={ enter } onMouseDownCapture={ enter }>
				{ count > PAGE_SIZE && (
					<Pager pages={ pages } label={ props.label } />
				) }
				<ListContext.Provider value={ list }>
					<Repeater
						className={ part( 'places' ) }
						addLabel={ false }
						showControls={ props.isOpen }
						defaults={ props.defaults }
						item={ props.item }
						value={ shown }
						onChange={ merge }
					/>
				</ListContext.Provider>
			</div>
		)
	);
}
