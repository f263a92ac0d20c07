import {
	Button,
	CheckboxControl,
	Popover,
	TextControl,
} from '@wordpress/components';
import { flushSync, useMemo, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { chevronDown, chevronUp, closeSmall } from '@wordpress/icons';
import type { KeyboardEvent } from 'react';
import { FIELD } from '../../../common/controls/control-props';
import type { Attributes } from '../attributes';
import { patternOf, type Search } from '../content/find';
import { NOTE_CLASS } from '../markup';
import { placeName } from './cell-name';
import { findMatches, replaceMatches, type Match } from './matches';
import type { TableEditor } from './use-table-editor';

interface Props {
	attributes: Attributes;
	editor: TableEditor;
	onClose: () => void;
}

const sum = ( matches: Match[] ) =>
	matches.reduce( ( all, { count } ) => all + count, 0 );

// A place's position in reading order, which outlasts a replacement.
function orderOf( { place }: Match ): number {
	if ( typeof place === 'string' ) {
		return place === 'caption' ? -1 : Number.MAX_SAFE_INTEGER;
	}
	return place.top * 2 ** 20 + place.left;
}

// The foot of the canvas. As a browser's own search, it stays there while the table scrolls.
const cornerOf = ( rootRef: TableEditor[ 'rootRef' ] ) => ( {
	getBoundingClientRect() {
		const root = rootRef.current;
		const box = root?.ownerDocument.defaultView?.frameElement ?? root;
		const {
			left = 0,
			width = 0,
			bottom = 0,
		} = box?.getBoundingClientRect() ?? {};
		const foot = box === root ? window.innerHeight - 24 : bottom;
		return new DOMRect( left + 24, foot - 16, width - 48, 0 );
	},
} );

// Steps through the cells that match. The focus stays here, and the table's selection shows the cell.
export function FindReplace( { attributes, editor, onClose }: Props ) {
	const [ search, setSearch ] = useState< Search >( { text: '' } );
	const [ replacement, setReplacement ] = useState( '' );
	const [ at, setAt ] = useState( -1 );
	const [ replaced, setReplaced ] = useState( 0 );

	const [ corner ] = useState( () => cornerOf( editor.rootRef ) );

	const matches = useMemo(
		() =>
			search.text ? findMatches( attributes, patternOf( search ) ) : [],
		[ attributes, search ]
	);
	const index = Math.max(
		0,
		matches.findIndex( ( match ) => orderOf( match ) >= at )
	);
	const current = matches[ index ];

	function show( match: Match | undefined ) {
		if ( ! match ) {
			return;
		}
		const { place } = match;
		flushSync( () => {
			setAt( orderOf( match ) );
			if ( typeof place === 'object' ) {
				editor.select( {
					anchor: { row: place.top, column: place.left },
				} );
			}
		} );
		const named = place === 'note' ? `.${ NOTE_CLASS }` : 'caption';
		editor.rootRef.current
			?.querySelector( typeof place === 'object' ? '.is-active' : named )
			?.scrollIntoView( { block: 'center', inline: 'nearest' } );
	}

	function change( part: Partial< Search > ) {
		const next = { ...search, ...part };
		setSearch( next );
		setReplaced( 0 );
		show(
			next.text
				? findMatches( attributes, patternOf( next ) )[ 0 ]
				: undefined
		);
	}

	function step( by: 1 | -1 ) {
		setReplaced( 0 );
		show( matches.at( ( index + by ) % matches.length ) );
	}

	function replace( chosen: Match[] ) {
		editor.commit(
			replaceMatches(
				attributes,
				chosen,
				patternOf( search ),
				replacement
			)
		);
		setReplaced( sum( chosen ) );
	}

	function replaceCurrent() {
		if ( current ) {
			replace( [ current ] );
			show( matches[ ( index + 1 ) % matches.length ] );
		}
	}

	function status() {
		if ( replaced ) {
			return sprintf(
				/* translators: %d: number of matches. */
				_n(
					'%d match replaced.',
					'%d matches replaced.',
					replaced,
					'ashlar-blocks'
				),
				replaced
			);
		}
		if ( ! current ) {
			return search.text && __( 'No matches.', 'ashlar-blocks' );
		}
		const { place } = current;
		const name =
			place === 'note'
				? __( 'Table note', 'ashlar-blocks' )
				: __( 'Table caption', 'ashlar-blocks' );
		return sprintf(
			/* translators: 1: a match's number, 2: how many there are, 3: where it is, such as "Row 2, column 1". */
			__( '%1$d of %2$d: %3$s', 'ashlar-blocks' ),
			sum( matches.slice( 0, index ) ) + 1,
			sum( matches ),
			typeof place === 'object' ? placeName( place ) : name
		);
	}

	const button = {
		size: 'compact',
		disabled: ! current,
		accessibleWhenDisabled: true,
	} as const;
	const onEnter =
		( act: ( event: KeyboardEvent ) => void ) =>
		( event: KeyboardEvent ) => {
			if ( event.key === 'Enter' && ! event.nativeEvent.isComposing ) {
				act( event );
			}
		};

	return (
		<Popover
			className="ashlar-table-find"
			role="dialog"
			aria-label={ __( 'Find and replace', 'ashlar-blocks' ) }
			anchor={ corner }
			placement="top-end"
			flip={ false }
			resize={ false }
			shift
			onClose={ onClose }
			// It stays open while the author mends a cell by hand.
			onFocusOutside={ () => {} }
		>
			<TextControl
				{ ...FIELD }
				label={ __( 'Find', 'ashlar-blocks' ) }
				value={ search.text }
				onChange={ ( text ) => change( { text } ) }
				onKeyDown={ onEnter( ( { shiftKey } ) =>
					step( shiftKey ? -1 : 1 )
				) }
			/>
			{ ! editor.isLinked && (
				<TextControl
					{ ...FIELD }
					label={ __( 'Replace with', 'ashlar-blocks' ) }
					value={ replacement }
					onChange={ setReplacement }
					onKeyDown={ onEnter( replaceCurrent ) }
				/>
			) }
			{ editor.isLinked && <span /> }
			<CheckboxControl
				__nextHasNoMarginBottom
				label={ __( 'Match case', 'ashlar-blocks' ) }
				checked={ !! search.isCaseSensitive }
				onChange={ ( isCaseSensitive ) =>
					change( { isCaseSensitive } )
				}
			/>
			<CheckboxControl
				__nextHasNoMarginBottom
				label={ __( 'Whole cells only', 'ashlar-blocks' ) }
				checked={ !! search.isWhole }
				onChange={ ( isWhole ) => change( { isWhole } ) }
			/>
			<div className="ashlar-table-find__actions">
				{ ! editor.isLinked && (
					<>
						<Button
							{ ...button }
							variant="secondary"
							onClick={ replaceCurrent }
						>
							{ __( 'Replace', 'ashlar-blocks' ) }
						</Button>
						<Button
							{ ...button }
							variant="secondary"
							onClick={ () => replace( matches ) }
						>
							{ __( 'Replace all', 'ashlar-blocks' ) }
						</Button>
					</>
				) }
				<Button
					{ ...button }
					icon={ chevronUp }
					label={ __( 'Previous match', 'ashlar-blocks' ) }
					onClick={ () => step( -1 ) }
				/>
				<Button
					{ ...button }
					icon={ chevronDown }
					label={ __( 'Next match', 'ashlar-blocks' ) }
					onClick={ () => step( 1 ) }
				/>
				<p role="status">{ status() }</p>
				<Button
					size="compact"
					icon={ closeSmall }
					label={ __( 'Close', 'ashlar-blocks' ) }
					onClick={ onClose }
				/>
			</div>
		</Popover>
	);
}
