import {
	BlockControls,
	HeadingLevelDropdown,
	useBlockProps,
} from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { ToolbarButton } from '@wordpress/components';
import { createContext, useContext, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Repeater, type ItemProps } from '../../toolkit';
import { Choice } from '../../common/controls/choice';
import { ColumnsControl } from '../../common/controls/columns';
import { SettingsPanel } from '../../common/controls/settings-panel';
import { useSettled } from '../../common/editing/use-settled';
import { headingTag } from '../../common/saving/optional-text';
import { keepTyping } from '../../common/text/field-keys';
import { isBlank } from '../../common/text/rich-text';
import { TextField } from '../../common/text/text-field';
import { part, rootProps, type Attributes, type Feature } from './attributes';
import { IconPicker } from './icon-picker';

const NEW_FEATURE: Feature = {
	icon: 'check',
	title: '',
	description: '',
	isHighlighted: false,
};
const LevelContext = createContext( 0 );

function Item( { value, onChange, isActive }: ItemProps< Feature > ) {
	const showEmpty =
		isActive || ( isBlank( value.title ) && isBlank( value.description ) );
	return (
		<div
			className={ part( 'item' ) }
			data-highlighted={ value.isHighlighted ? '' : undefined }
		>
			<IconPicker
				value={ value.icon }
				onChange={ ( icon ) => onChange( { icon } ) }
			/>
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
			{ isActive && (
				<BlockControls group="other">
					<ToolbarButton
						isPressed={ value.isHighlighted }
						onClick={ () =>
							onChange( { isHighlighted: ! value.isHighlighted } )
						}
					>
						{ __( 'Highlight', 'ashlar-blocks' ) }
					</ToolbarButton>
				</BlockControls>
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
	const { items, display, columns, level } = attributes;
	return (
		<div
			{ ...useBlockProps( { ...rootProps( attributes ), ref: rootRef } ) }
			onKeyDownCapture={ keepTyping }
		>
			<BlockControls group="block">
				<HeadingLevelDropdown
					options={ [ 0, 2, 3, 4, 5, 6 ] }
					value={ level }
					onChange={ ( next ) => setAttributes( { level: next } ) }
				/>
			</BlockControls>
			<SettingsPanel title={ __( 'Settings', 'ashlar-blocks' ) }>
				<Choice
					label={ __( 'Show as', 'ashlar-blocks' ) }
					value={ display }
					options={ {
						grid: __( 'Grid', 'ashlar-blocks' ),
						list: __( 'List', 'ashlar-blocks' ),
					} }
					onChange={ ( next ) => setAttributes( { display: next } ) }
				/>
				{ display === 'grid' && (
					<ColumnsControl
						value={ columns }
						onChange={ ( next ) =>
							setAttributes( { columns: next } )
						}
					/>
				) }
			</SettingsPanel>
			<LevelContext.Provider value={ level }>
				<Repeater
					className={ part( 'items' ) }
					addLabel={ __( 'Add feature', 'ashlar-blocks' ) }
					showControls={ isOpen || ! items.length }
					defaults={ NEW_FEATURE }
					item={ Item }
					value={ items }
					onChange={ ( next ) => setAttributes( { items: next } ) }
				/>
			</LevelContext.Provider>
		</div>
	);
}
