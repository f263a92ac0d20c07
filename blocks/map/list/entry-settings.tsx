import { ColorPalette } from '@wordpress/block-editor';
import { BaseControl, Button, TextControl } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import type { ItemProps } from '../../../toolkit';
import { FIELD } from '../../../common/controls/control-props';
import { toPlainText } from '../../../common/text/plain-text';
import { escapeText } from '../../../common/text/rich-text';
import { colorOf, type Entry } from '../attributes';
import { useColors } from '../editor/use-colors';
import { useEntry } from './list-context';
import { PAGE_SIZE } from './use-pages';

interface Props extends Pick< ItemProps< Entry >, 'value' | 'onChange' > {
	slot: number;
	/** More of its look. */
	children?: ReactNode;
}

// The buttons of an entry move it only within its page.
function Position( {
	index,
	count,
	onMove,
}: {
	index: number;
	count: number;
	onMove: ( to: number ) => void;
} ) {
	const [ draft, setDraft ] = useState< string >();
	function apply() {
		const to = Math.round( Number( draft || NaN ) ) - 1;
		setDraft( undefined );
		if ( Number.isFinite( to ) && to !== index ) {
			onMove( Math.max( 0, Math.min( count - 1, to ) ) );
		}
	}
	return (
		<TextControl
			{ ...FIELD }
			type="number"
			min={ 1 }
			max={ count }
			label={ __( 'Position in the list', 'ashlar-blocks' ) }
			value={ draft ?? index + 1 }
			onChange={ setDraft }
			onBlur={ apply }
			onKeyDown={ ( { key } ) => key === 'Enter' && apply() }
		/>
	);
}

// The panel comes after the map's own, a screen further down, where nobody would know of it.
const reveal = ( field: HTMLElement | null ) =>
	field
		?.closest( '.components-panel__body' )
		?.scrollIntoView( { block: 'nearest' } );

// The settings that places, routes and areas all have.
export function EntrySettings( { value, onChange, slot, children }: Props ) {
	const { list, index } = useEntry( slot );
	const { hasChoices, cssOf, storedOf } = useColors();
	const id = useInstanceId( EntrySettings, 'ashlar-map-categories' );
	const [ known, setKnown ] = useState< string[] >( [] );
	const category = toPlainText( value.category );
	const color = __( 'Color', 'ashlar-blocks' );

	return (
		<>
			<TextControl
				{ ...FIELD }
				label={ __( 'Category', 'ashlar-blocks' ) }
				ref={ reveal }
				list={ id }
				value={ category }
				onFocus={ () =>
					setKnown( list?.categories().slice( 0, 200 ) ?? [] )
				}
				onChange={ ( text ) =>
					onChange( { category: escapeText( text ) } )
				}
			/>
			<datalist id={ id }>
				{ known.map( ( name ) => (
					<option key={ name } value={ name } />
				) ) }
			</datalist>
			{ hasChoices && (
				<div>
					<BaseControl.VisualLabel>{ color }</BaseControl.VisualLabel>
					<ColorPalette
						aria-label={ color }
						value={ cssOf( colorOf( value ) ) }
						onChange={ ( css ) =>
							onChange( { color: storedOf( css ) } )
						}
					/>
				</div>
			) }
			{ children }
			{ category.trim() && (
				<Button
					__next40pxDefaultSize
					className="ashlar-map-share"
					variant="secondary"
					onClick={ () => list?.shareLook( index ) }
				>
					{ sprintf(
						/* translators: %s: the name of a category. */
						__( 'Use this look for all of “%s”', 'ashlar-blocks' ),
						category
					) }
				</Button>
			) }
			{ list && list.count > PAGE_SIZE && (
				<Position
					index={ index }
					count={ list.count }
					onMove={ ( to ) => list.move( index, to ) }
				/>
			) }
		</>
	);
}
