import { __ } from '@wordpress/i18n';
import { Switch, switchesFor } from '../../common/controls/switch';
import { Section } from './section';
import type { SectionProps } from './types';

export function ExtensionsSection( { settings, onChange }: SectionProps ) {
	const { disabled_extensions: disabled } = settings;
	const toggle = switchesFor( settings, onChange );
	const labels = {
		table: __(
			'Table: header color, sticky column, buttons and more',
			'ashlar-blocks'
		),
		quote: __( 'Quote: Fancy quote and Testimonial', 'ashlar-blocks' ),
		paragraph: __( 'Paragraph: Lead', 'ashlar-blocks' ),
		button: __( 'Button: Primary and Secondary', 'ashlar-blocks' ),
		image: __( 'Image: Soft rounded', 'ashlar-blocks' ),
	};

	return (
		<Section
			title={ __( 'Additions to WordPress’s blocks', 'ashlar-blocks' ) }
		>
			{ Object.entries( labels ).map( ( [ name, label ] ) => (
				<Switch
					key={ name }
					label={ label }
					disabled={ name === 'button' && settings.brand_lock }
					checked={
						! disabled.includes( name ) ||
						( name === 'button' && settings.brand_lock )
					}
					onChange={ ( isOn ) =>
						onChange( {
							disabled_extensions: isOn
								? disabled.filter( ( other ) => other !== name )
								: [ ...disabled, name ],
						} )
					}
				/>
			) ) }
			{ ! disabled.includes( 'image' ) &&
				toggle(
					'replace_rounded',
					__(
						'Offer Soft rounded instead of Rounded',
						'ashlar-blocks'
					)
				) }
			{ toggle(
				'brand_lock',
				__( 'Brand lock', 'ashlar-blocks' ),
				__(
					'Buttons offer only Primary and Secondary, and no color, typography or spacing. Existing buttons stay as they are.',
					'ashlar-blocks'
				)
			) }
		</Section>
	);
}
