import {
	BlockControls,
	HeadingLevelDropdown,
	InspectorControls,
	PanelColorSettings,
} from '@wordpress/block-editor';
import { RangeControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import {
	updateDependentAttributes,
	type Dependencies,
} from '../../toolkit';
import { Choice } from '../../common/controls/choice';
import { usePalette } from '../../common/controls/color';
import { FIELD, type ControlProps } from '../../common/controls/control-props';
import { SettingsPanel } from '../../common/controls/settings-panel';
import { MoveToStyle } from '../../common/editing/move-to-style';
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
									change( { overlay: palette.stored( next ) ?? DEFAULT_DESIGN.overlay } ),
							},
						] }
					>
						<div className="ashlar-controls is-under-colors">
						<RangeControl
							{ ...FIELD }
							label={ __( 'Overlay opacity', 'ashlar-blocks' ) }
							min={ 0 }
							max={ 100 }
							value={ design.overlayOpacity }
							onChange={ ( next = DEFAULT_DESIGN.overlayOpacity ) => change( { overlayOpacity: next } ) }
						/>
						</div>
					</PanelColorSettings>
				</InspectorControls>
			) }
		</>
	);
}
