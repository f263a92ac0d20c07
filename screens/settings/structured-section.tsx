import { __ } from '@wordpress/i18n';
import { Switch } from '../../common/controls/switch';
import { Section } from './section';
import type { SectionProps } from './types';

export function StructuredSection( { settings, onChange }: SectionProps ) {
	return (
		<Section title={ __( 'Structured output', 'ashlar-blocks' ) }>
			<Switch
				label={ __( 'Only for editors', 'ashlar-blocks' ) }
				help={ __(
					'Only users who can edit a post get its blocks over REST and GraphQL. Otherwise others get what the site shows them.',
					'ashlar-blocks'
				) }
				checked={ settings.structured_editors_only }
				onChange={ ( isOn ) =>
					onChange( { structured_editors_only: isOn } )
				}
			/>
		</Section>
	);
}
