import {
	BlockControls,
	HeadingLevelDropdown,
	useBlockEditingMode,
} from '@wordpress/block-editor';
import { __ } from '@wordpress/i18n';
import { positionCenter, pullLeft } from '@wordpress/icons';
import { Choice } from '../../common/controls/choice';
import { ChoiceButtons } from '../../common/controls/choice-buttons';
import type { ControlProps } from '../../common/controls/control-props';
import { SettingsPanel } from '../../common/controls/settings-panel';
import type { Attributes } from './attributes';
import { fillFromUser } from './fill-from-user';
import { UserPicker } from './user-picker';

export function Controls( {
	attributes,
	setAttributes,
}: ControlProps< Attributes > ) {
	if ( useBlockEditingMode() !== 'default' ) {
		return null;
	}
	return (
		<>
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
				<Choice
					label={ __( 'Portrait shape', 'ashlar-blocks' ) }
					value={ attributes.portraitShape }
					options={ {
						round: __( 'Round', 'ashlar-blocks' ),
						square: __( 'Square', 'ashlar-blocks' ),
					} }
					onChange={ ( portraitShape ) =>
						setAttributes( { portraitShape } )
					}
				/>
			</SettingsPanel>
		</>
	);
}
