import { __ } from '@wordpress/i18n';
import { Switch } from '../../common/controls/switch';
import { Section } from './section';
import type { SectionProps } from './types';

export function StructuredSection( { settings, onChange }: SectionProps ) {
	return (
		<Section title={ __( 'Structured output', 'ashlar-blocks' ) }>
			<p>
				{ __(
					'Apps and other front ends can read a post’s blocks as data, over REST and GraphQL. They get only what this site shows the same reader.',
					'ashlar-blocks'
				) }
			</p>
			<Switch
				label={ __(
					'Only for users who can edit the post',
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
