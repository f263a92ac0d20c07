// The looks that can be set for one person, and for a whole team.
import { __ } from '@wordpress/i18n';
import { lookOf } from '../attributes/look';
import { withOwnStyle } from '../attributes/own-style';
import { LookSize, type StyleProps } from '../controls/look-controls';
import { Switch } from '../controls/switch';

export const shapeLabels = () => ( {
	round: __( 'Round', 'ashlar-blocks' ),
	square: __( 'Square', 'ashlar-blocks' ),
} );

export function PortraitSize( props: StyleProps ) {
	return (
		<LookSize
			{ ...props }
			label={ __( 'Portrait size (px)', 'ashlar-blocks' ) }
			name="portraitSize"
			min={ 48 }
			max={ 320 }
			initialPosition={ 128 }
		/>
	);
}

export function LinkIcons( { style, onChange }: StyleProps ) {
	return (
		<Switch
			label={ __( 'Icons for known sites', 'ashlar-blocks' ) }
			help={ __(
				'Screen readers still read the link’s text.',
				'ashlar-blocks'
			) }
			checked={ lookOf( style, 'linkIcons' ) === true }
			onChange={ ( isOn ) =>
				onChange( {
					style: withOwnStyle( style, {
						linkIcons: isOn || undefined,
					} ),
				} )
			}
		/>
	);
}
