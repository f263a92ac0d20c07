import {
	BlockControls,
	HeadingLevelDropdown,
	useBlockEditingMode,
} from '@wordpress/block-editor';
import {
	Dropdown,
	FocalPointPicker,
	RangeControl,
	SelectControl,
	TextControl,
	ToolbarButton,
} from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { pullLeft, pullRight } from '@wordpress/icons';
import { useLock } from '../../common/bindings/locks';
import { ChoiceButtons } from '../../common/controls/choice-buttons';
import {
	CONTROL,
	FIELD,
	type ControlProps,
} from '../../common/controls/control-props';
import { icon } from '../../common/registration/icon';
import { focalPointOf } from '../../common/image/focal-point';
import type { Attributes } from './attributes';

const onTop = icon( 'M4 4h16v8H4Zm0 10.5h16V16H4Zm0 4h16V20H4Z' );
const RATIOS = [ '1/1', '4/3', '3/2', '16/9', '3/4', '2/3' ];

function ImageLink( {
	attributes,
	setAttributes,
}: ControlProps< Attributes > ) {
	const isLocked = !! useLock()( 'imageLinkUrl' );
	return (
		<TextControl
			{ ...FIELD }
			type="url"
			label={ __( 'Image links to', 'ashlar-blocks' ) }
			placeholder="https://"
			readOnly={ isLocked }
			help={
				isLocked &&
				__( 'Comes from a connected field.', 'ashlar-blocks' )
			}
			value={ attributes.imageLinkUrl ?? '' }
			onChange={ ( imageLinkUrl ) => setAttributes( { imageLinkUrl } ) }
		/>
	);
}

export function Toolbar( {
	attributes,
	setAttributes,
}: ControlProps< Attributes > ) {
	if ( useBlockEditingMode() !== 'default' ) {
		// There is no sidebar then, as in a synced pattern's use.
		return (
			!! attributes.imageUrl && (
				<BlockControls group="other">
					<Dropdown
						renderToggle={ ( { isOpen, onToggle } ) => (
							<ToolbarButton
								aria-haspopup="true"
								aria-expanded={ isOpen }
								onClick={ onToggle }
							>
								{ __( 'Image link', 'ashlar-blocks' ) }
							</ToolbarButton>
						) }
						renderContent={ () => (
							<div className="ashlar-controls is-in-popover">
								<ImageLink
									{ ...{ attributes, setAttributes } }
								/>
							</div>
						) }
					/>
				</BlockControls>
			)
		);
	}
	return (
		<BlockControls group="block">
			<HeadingLevelDropdown
				value={ attributes.level }
				onChange={ ( level ) => setAttributes( { level } ) }
			/>
			<ChoiceButtons
				value={ attributes.imagePosition }
				onChange={ ( imagePosition ) =>
					setAttributes( { imagePosition } )
				}
				choices={ [
					{
						value: 'left',
						icon: pullLeft,
						label: __( 'Image on the left', 'ashlar-blocks' ),
					},
					{
						value: 'right',
						icon: pullRight,
						label: __( 'Image on the right', 'ashlar-blocks' ),
					},
					{
						value: 'top',
						icon: onTop,
						label: __( 'Image on top', 'ashlar-blocks' ),
					},
				] }
			/>
		</BlockControls>
	);
}

export function ImageLayoutControls( {
	attributes,
	setAttributes,
}: ControlProps< Attributes > ) {
	return (
		<>
			{ attributes.imagePosition !== 'top' && (
				<RangeControl
					{ ...FIELD }
					label={ __( 'Width (%)', 'ashlar-blocks' ) }
					min={ 15 }
					max={ 85 }
					value={ attributes.imageWidth }
					onChange={ ( imageWidth = 50 ) =>
						setAttributes( { imageWidth } )
					}
				/>
			) }
			<SelectControl
				{ ...FIELD }
				label={ __( 'Aspect ratio', 'ashlar-blocks' ) }
				value={ attributes.aspectRatio ?? '' }
				options={ [
					{ value: '', label: __( 'Original', 'ashlar-blocks' ) },
					...RATIOS.map( ( value ) => ( {
						value,
						label: value.replace( '/', ':' ),
					} ) ),
				] }
				onChange={ ( ratio ) =>
					setAttributes( { aspectRatio: ratio || undefined } )
				}
			/>
			<FocalPointPicker
				{ ...CONTROL }
				label={ __( 'Focal point', 'ashlar-blocks' ) }
				help={ __(
					'Stays in view when the image is cropped to a ratio, or to the height of a long text.',
					'ashlar-blocks'
				) }
				url={ attributes.imageUrl ?? '' }
				value={ focalPointOf( attributes ) ?? { x: 0.5, y: 0.5 } }
				onChange={ ( focalPoint ) => setAttributes( { focalPoint } ) }
			/>
			<ImageLink { ...{ attributes, setAttributes } } />
		</>
	);
}
