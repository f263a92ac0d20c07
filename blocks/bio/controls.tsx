import { BlockControls, HeadingLevelDropdown } from '@wordpress/block-editor';
import { FocalPointPicker } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { positionCenter, pullLeft } from '@wordpress/icons';
import { lookOf } from '../../common/attributes/look';
import { withOwnStyle } from '../../common/attributes/own-style';
import { Choice } from '../../common/controls/choice';
import { ChoiceButtons } from '../../common/controls/choice-buttons';
import {
	CONTROL,
	type ControlProps,
} from '../../common/controls/control-props';
import { SettingsPanel } from '../../common/controls/settings-panel';
import { MoveToStyle } from '../../common/editing/move-to-style';
import { focalPointOf } from '../../common/image/focal-point';
import {
	LinkIcons,
	PortraitSize,
	shapeLabels,
} from '../../common/portrait/controls';
import { portraitShapeIn } from '../../common/portrait/shape';
import type { Attributes } from './attributes';
import { fillFromUser } from './fill-from-user';
import { shapeOf } from './markup';
import { UserPicker } from './user-picker';

export function Controls( {
	attributes,
	setAttributes,
	teamStyle,
}: ControlProps< Attributes > & { teamStyle: unknown } ) {
	const { style } = attributes;
	const withShape = ( shape: string ): Partial< Attributes > => ( {
		portraitShape: 'round',
		style: withOwnStyle( style, {
			portraitShape: shape === 'round' ? undefined : shape,
		} ),
	} );
	return (
		<>
			{ attributes.portraitShape !== 'round' && (
				<MoveToStyle change={ withShape( shapeOf( attributes ) ) } />
			) }
			<BlockControls group="block">
				<HeadingLevelDropdown
					options={ [ 0, 1, 2, 3, 4, 5, 6 ] }
					value={ attributes.level }
					onChange={ ( level ) => setAttributes( { level } ) }
				/>
				<ChoiceButtons
					value={ attributes.arrangement }
					onChange={ ( arrangement ) =>
						setAttributes( { arrangement } )
					}
					choices={ [
						{
							value: 'side',
							icon: pullLeft,
							label: __( 'Side by side', 'ashlar-blocks' ),
						},
						{
							value: 'centered',
							icon: positionCenter,
							label: __( 'Centered', 'ashlar-blocks' ),
						},
					] }
				/>
			</BlockControls>
			<SettingsPanel title={ __( 'Settings', 'ashlar-blocks' ) }>
				<UserPicker
					onPick={ ( user ) =>
						setAttributes(
							fillFromUser(
								user,
								attributes.links,
								__( 'Website', 'ashlar-blocks' )
							)
						)
					}
				/>
			</SettingsPanel>
			<SettingsPanel
				group="styles"
				title={ __( 'Portrait and links', 'ashlar-blocks' ) }
			>
				{ ! portraitShapeIn( teamStyle ) && (
					<Choice
						label={ __( 'Portrait shape', 'ashlar-blocks' ) }
						value={ shapeOf( attributes ) }
						options={ shapeLabels() }
						onChange={ ( shape ) =>
							setAttributes( withShape( shape ) )
						}
					/>
				) }
				<PortraitSize style={ style } onChange={ setAttributes } />
				{ lookOf( teamStyle, 'linkIcons' ) !== true && (
					<LinkIcons style={ style } onChange={ setAttributes } />
				) }
			</SettingsPanel>
		</>
	);
}

export function FocalPoint( {
	attributes,
	setAttributes,
}: ControlProps< Attributes > ) {
	return (
		<FocalPointPicker
			{ ...CONTROL }
			label={ __( 'Focal point', 'ashlar-blocks' ) }
			help={ __(
				'Stays in view when the portrait is cropped.',
				'ashlar-blocks'
			) }
			url={ attributes.imageUrl ?? '' }
			value={ focalPointOf( attributes ) ?? { x: 0.5, y: 0.5 } }
			onChange={ ( focalPoint ) => setAttributes( { focalPoint } ) }
		/>
	);
}
