import { useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import {
	createContext,
	useContext,
	useRef,
	useState,
} from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ButtonWithLink, Repeater, type ItemProps } from '../../toolkit';
import { lazyChunk } from '../../common/editing/lazy-chunk';
import { useSettled } from '../../common/editing/use-settled';
import { isEmptyLink } from '../../common/link/link-value';
import { headingTag } from '../../common/saving/optional-text';
import { keepTyping } from '../../common/text/field-keys';
import { isBlank } from '../../common/text/rich-text';
import { linkFields, linkOf } from '../../common/link/link-fields';
import { TextField } from '../../common/text/text-field';
import { part, rootProps, type Attributes, type Feature } from './attributes';

const useTools = lazyChunk(
	() => import( /* webpackChunkName: "feature-list/tools" */ './tools' )
);

const NEW_FEATURE: Feature = {
	icon: 'check',
	title: '',
	description: '',
	isHighlighted: false,
};
const LevelContext = createContext( 0 );
const ToolsContext =
	createContext< ReturnType< typeof useTools > >( undefined );

function Item( { value, onChange, isActive }: ItemProps< Feature > ) {
	const tools = useContext( ToolsContext );
	const itemRef = useRef< HTMLDivElement >( null );
	const link = linkOf( value );
	// The field must not go from under the caret with its last letter.
	const [ hadLink, setHadLink ] = useState( false );
	if ( hadLink && ! isActive ) {
		setHadLink( false );
	}
	const hasLink = hadLink || ! isEmptyLink( link );
	const showEmpty =
		isActive || ( isBlank( value.title ) && isBlank( value.description ) );
	return (
		<div
			ref={ itemRef }
			className={ part( 'item' ) }
			data-highlighted={ value.isHighlighted ? '' : undefined }
		>
			{ tools ? (
				<tools.IconPicker { ...{ value, onChange } } />
			) : (
				<span className={ part( 'icon' ) } />
			) }
			<TextField
				showEmpty={ showEmpty }
				tagName={ headingTag( useContext( LevelContext ) ) }
				className={ part( 'title' ) }
				enterKeyHint="next"
				placeholder={ __( 'Feature', 'ashlar-blocks' ) }
				value={ value.title }
				onChange={ ( title ) => onChange( { title } ) }
			/>
			<TextField
				showEmpty={ showEmpty }
				className={ part( 'description' ) }
				placeholder={ __( 'Description', 'ashlar-blocks' ) }
				value={ value.description }
				onChange={ ( description ) => onChange( { description } ) }
			/>
			{ hasLink && (
				<ButtonWithLink
					variant="link"
					isOptional
					className={ part( 'link' ) }
					label={ __( 'Link text', 'ashlar-blocks' ) }
					value={ link }
					onChange={ ( next ) => {
						setHadLink( true );
						onChange( linkFields( next ) );
					} }
				/>
			) }
			{ isActive && tools && (
				<tools.ItemToolbar
					{ ...{ value, onChange, hasLink, itemRef } }
				/>
			) }
		</div>
	);
}

export function Edit( {
	attributes,
	setAttributes,
	isSelected,
}: BlockEditProps< Attributes > ) {
	const rootRef = useRef< HTMLElement >( null );
	const isOpen = useSettled( isSelected, rootRef );
	const tools = useTools( isSelected );
	const { items, level } = attributes;
	return (
		<div
			{ ...useBlockProps( { ...rootProps( attributes ), ref: rootRef } ) }
			onKeyDownCapture={ keepTyping }
		>
			{ tools && <tools.Controls { ...{ attributes, setAttributes } } /> }
			<LevelContext.Provider value={ level }>
				<ToolsContext.Provider value={ tools }>
					<Repeater
						className={ part( 'items' ) }
						addLabel={ __( 'Add feature', 'ashlar-blocks' ) }
						showControls={ isOpen || ! items.length }
						defaults={ NEW_FEATURE }
						item={ Item }
						value={ items }
						onChange={ ( next ) =>
							setAttributes( { items: next } )
						}
					/>
				</ToolsContext.Provider>
			</LevelContext.Provider>
		</div>
	);
}
