import { RangeControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { FIELD, type ControlProps } from '../../common/controls/control-props';
import { LookColorPanel } from '../../common/controls/look-controls';
import { SettingsPanel } from '../../common/controls/settings-panel';
import { switchesFor } from '../../common/controls/switch';
import type { Attributes } from './attributes';

export function Controls( {
	attributes,
	setAttributes,
}: ControlProps< Attributes > ) {
	const { perView, speed, autoplay, interval, style } = attributes;
	return (
		<>
			<SettingsPanel title={ __( 'Settings', 'ashlar-blocks' ) }>
				<RangeControl
					{ ...FIELD }
					label={ __( 'Quotes in view', 'ashlar-blocks' ) }
					help={ __(
						'There are fewer where they would be too narrow.',
						'ashlar-blocks'
					) }
					min={ 1 }
					max={ 3 }
					value={ perView }
					onChange={ ( next = 1 ) =>
						setAttributes( { perView: next } )
					}
				/>
				<RangeControl
					{ ...FIELD }
					label={ __( 'Transition (milliseconds)', 'ashlar-blocks' ) }
					min={ 0 }
					max={ 2000 }
					step={ 50 }
					value={ speed }
					onChange={ ( next = 400 ) =>
						setAttributes( { speed: next } )
					}
				/>
				{ switchesFor( attributes, setAttributes )(
					'autoplay',
					__( 'Autoplay', 'ashlar-blocks' ),
					__(
						'Visitors can pause it. It does not start for those who prefer less motion.',
						'ashlar-blocks'
					)
				) }
				{ autoplay && (
					<RangeControl
						{ ...FIELD }
						label={ __(
							'Seconds per testimonial',
							'ashlar-blocks'
						) }
						min={ 2 }
						max={ 30 }
						value={ interval }
						onChange={ ( next = 7 ) =>
							setAttributes( { interval: next } )
						}
					/>
				) }
			</SettingsPanel>
			<LookColorPanel
				title={ __( 'Stars', 'ashlar-blocks' ) }
				label={ __( 'Star color', 'ashlar-blocks' ) }
				name="starColor"
				style={ style }
				onChange={ setAttributes }
			/>
		</>
	);
}
