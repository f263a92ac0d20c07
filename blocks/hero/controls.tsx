import {
	BlockControls,
	HeadingLevelDropdown,
	InspectorControls,
	PanelColorSettings,
} from '@wordpress/block-editor';
import { RangeControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import {
	compressAttributes,
	updateDependentAttributes,
	type Dependencies,
} from '../../toolkit';
import { Choice } from '../../common/controls/choice';
import { usePalette } from '../../common/controls/color';
import { FIELD, type ControlProps } from '../../common/controls/control-props';
import { SettingsPanel } from '../../common/controls/settings-panel';
import {
	DEFAULT_DESIGN,
	designOf,
	type Attributes,
	type Design,
} from './attributes';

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
		setAttributes( {
			design: compressAttributes(
				{ ...design, ...changes },
				DEFAULT_DESIGN
			),
		} );
	const change = ( changes: Partial< Design > ) =>
		updateDependentAttributes( design, store, changes, FOLLOWS );
	const color = ( name: 'background' | 'overlay', label: string ) => ( {
		label,
		value: palette.shown( design[ name ] ),
		onChange: ( next?: string ) =>
			change( {
				[ name ]: palette.stored( next ) ?? DEFAULT_DESIGN[ name ],
			} ),
	} );
	const isBehind = design.layout === 'behind';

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
				{ isBehind && (
					<RangeControl
						{ ...FIELD }
						label={ __( 'Overlay opacity', 'ashlar-blocks' ) }
						min={ 0 }
						max={ 100 }
						value={ design.overlayOpacity }
						onChange={ (
							overlayOpacity = DEFAULT_DESIGN.overlayOpacity
						) => change( { overlayOpacity } ) }
					/>
				) }
			</SettingsPanel>
			<InspectorControls>
				<PanelColorSettings
					title={ __( 'Behind the text', 'ashlar-blocks' ) }
					colorSettings={ [
						color(
							'background',
							__( 'Background', 'ashlar-blocks' )
						),
						...( isBehind
							? [
									color(
										'overlay',
										__( 'Overlay', 'ashlar-blocks' )
									),
								]
							: [] ),
					] }
				/>
			</InspectorControls>
		</>
	);
}
