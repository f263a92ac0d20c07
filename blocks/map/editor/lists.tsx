import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ControlProps } from '../../../common/controls/control-props';
import type { Attributes } from '../attributes';
import { EntryList } from '../list/entry-list';
import { NEW_MARKER, Place } from '../list/place';
import { NEW_SHAPE, ShapeItem } from '../list/shape';
import type { BadgeProps } from './badges';
import type { MapEditor } from './use-map-editor';

interface Props extends ControlProps< Attributes > {
	badges: BadgeProps[];
	editor: MapEditor;
	isOpen: boolean;
}

export function Lists( {
	attributes,
	setAttributes,
	badges,
	editor,
	isOpen,
}: Props ) {
	const { shapes, markers, units } = attributes;
	// Each list remembers its own entry, and only one entry is being edited.
	const [ entered, setEntered ] = useState< 'shapes' | 'markers' >();
	return (
		<div className="ashlar-map-lists">
			<EntryList
				{ ...{ badges, units } }
				isOpen={ isOpen && entered !== 'markers' }
				entries={ shapes }
				pages={ editor.pages.shapes }
				defaults={ NEW_SHAPE }
				item={ ShapeItem }
				label={ __( 'Find a route or area', 'ashlar-blocks' ) }
				onChange={ ( next ) => {
					// The one that is being drawn may have moved or gone.
					editor.drawing.stop();
					setAttributes( { shapes: next } );
				} }
				onEnter={ ( index ) => {
					setEntered( 'shapes' );
					editor.setCurrent( index );
				} }
				onRedraw={ editor.drawing.resume }
			/>
			<EntryList
				units={ units }
				isOpen={ isOpen && entered !== 'shapes' }
				entries={ markers }
				badges={ badges.slice( shapes.length ) }
				pages={ editor.pages.markers }
				defaults={ NEW_MARKER }
				item={ Place }
				label={ __( 'Find a place', 'ashlar-blocks' ) }
				onChange={ ( next ) => setAttributes( { markers: next } ) }
				onEnter={ ( index ) => {
					setEntered( 'markers' );
					editor.setCurrent( shapes.length + index );
				} }
			/>
		</div>
	);
}
