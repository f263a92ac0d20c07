import {
	BlockControls,
	HeadingLevelDropdown,
	InspectorControls,
	PanelColorSettings,
	useBlockEditingMode,
} from '@wordpress/block-editor';
import { FocalPointPicker, RangeControl } from '@wordpress/components';
import { __, isRTL } from '@wordpress/i18n';
import { pullLeft, pullRight } from '@wordpress/icons';
import { updateDependentAttributes, type Dependencies } from '../../toolkit';
import { Choice } from '../../common/controls/choice';
import { ChoiceButtons } from '../../common/controls/choice-buttons';
import { usePalette } from '../../common/controls/color';
import {
	CONTROL,
	FIELD,
	type ControlProps,
} from '../../common/controls/control-props';
import { SettingsPanel } from '../../common/controls/settings-panel';
import { MoveToStyle } from '../../common/editing/move-to-style';
import { focalPointOf } from '../../common/image/focal-point';
import {
	DEFAULT_DESIGN,
	designOf,
	type Attributes,
	type Design,
} from './attributes';
import { storeDesign } from './store-design';

const FOLLOWS: Dependencies< Design > = {
	textAlign: {
		from: [ 'layout' ],
		derive: ( { layout } ) => ( layout === 'split' ? 'start' : 'center' ),
	},
};

export function Controls( {
	attributes,
	setAttributes,
}: ControlProps< Attributes > ) {
	const design = designOf( attributes );
	const palette = usePalette();
	const canArrange = useBlockEditingMode() === 'default';
	const store = ( changes: Partial< Design > ) =>
		setAttributes( storeDesign( attributes, { ...design, ...changes } ) );
	const change = ( changes: Partial< Design > ) =>
		updateDependentAttributes( design, store, changes, FOLLOWS );
	const { background, overlay, overlayOpacity } = attributes.design ?? {};

	return (
		<>
			<BlockControls group="block">
				<HeadingLevelDropdown
					value={ attributes.level }
					onChange={ ( level ) => setAttributes( { level } ) }
				/>
				{ canArrange && design.layout === 'split' && (
					<ChoiceButtons
						value={ design.imageSide }
						onChange={ ( imageSide ) => change( { imageSide } ) }
						choices={ [
							{
								value: isRTL() ? 'end' : 'start',
								icon: pullLeft,
								label: __(
									'Image on the left',
									'ashlar-blocks'
								),
							},
							{
								value: isRTL() ? 'start' : 'end',
								icon: pullRight,
								label: __(
									'Image on the right',
									'ashlar-blocks'
								),
							},
						] }
					/>
				) }
			</BlockControls>
			<SettingsPanel title={ __( 'Design', 'ashlar-blocks' ) }>
				<Choice
					label={ __( 'Layout', 'ashlar-blocks' ) }
					value={ design.layout }
					options={ {
						split: __( 'Side by side', 'ashlar-blocks' ),
						centered: __( 'Centered', 'ashlar-blocks' ),
						behind: __( 'Image behind', 'ashlar-blocks' ),
					} }
					onChange={ ( layout ) => change( { layout } ) }
				/>
				<Choice
					label={ __( 'Text alignment', 'ashlar-blocks' ) }
					value={ design.textAlign }
					options={ {
						start: __( 'Start', 'ashlar-blocks' ),
						center: __( 'Center', 'ashlar-blocks' ),
						end: __( 'End', 'ashlar-blocks' ),
					} }
					onChange={ ( textAlign ) => change( { textAlign } ) }
				/>
			</SettingsPanel>
			{ ( background ?? overlay ?? overlayOpacity ) !== undefined && (
				<MoveToStyle change={ storeDesign( attributes, design ) } />
			) }
			{ design.layout === 'behind' && (
				<InspectorControls group="styles">
					<PanelColorSettings
						title={ __( 'Behind the text', 'ashlar-blocks' ) }
						colorSettings={ [
							{
								label: __( 'Overlay', 'ashlar-blocks' ),
								value: palette.shown( design.overlay ),
								onChange: ( next ) =>
									change( {
										overlay:
											palette.stored( next ) ??
											DEFAULT_DESIGN.overlay,
									} ),
							},
						] }
					>
						<div className="ashlar-controls is-under-colors">
							<RangeControl
								{ ...FIELD }
								label={ __(
									'Overlay opacity',
									'ashlar-blocks'
								) }
								min={ 0 }
								max={ 100 }
								value={ design.overlayOpacity }
								onChange={ (
									next = DEFAULT_DESIGN.overlayOpacity
								) => change( { overlayOpacity: next } ) }
							/>
						</div>
					</PanelColorSettings>
				</InspectorControls>
			) }
		</>
	);
}

export function FocalPointControl( {
	attributes,
	setAttributes,
}: ControlProps< Attributes > ) {
	return (
		<FocalPointPicker
			{ ...CONTROL }
			label={ __( 'Focal point', 'ashlar-blocks' ) }
			help={ __(
				'Stays in view when the image is behind the text, or fills a minimum height.',
				'ashlar-blocks'
			) }
			url={ attributes.imageUrl ?? '' }
			value={ focalPointOf( attributes ) ?? { x: 0.5, y: 0.5 } }
			onChange={ ( focalPoint ) => setAttributes( { focalPoint } ) }
		/>
	);
}
