import { __ } from '@wordpress/i18n';
import { Choice } from '../../common/controls/choice';
import { Section } from './section';
import type { SectionProps } from './types';

export function ChecksSection( {
	settings: { checks },
	onChange,
}: SectionProps ) {
	const labels = {
		table: __( 'Table without headers or caption', 'ashlar-blocks' ),
		alt: __( 'Image without alternative text', 'ashlar-blocks' ),
		link: __( 'Button or link without text or target', 'ashlar-blocks' ),
		heading: __( 'Skipped heading level', 'ashlar-blocks' ),
		marker: __( 'Map marker without a title', 'ashlar-blocks' ),
		file: __( 'Missing file', 'ashlar-blocks' ),
		target: __( 'Link to deleted or unpublished content', 'ashlar-blocks' ),
	};

	return (
		<Section title={ __( 'Content checks', 'ashlar-blocks' ) }>
			<p>
				{ __(
					'A warning is shown to the author. An error also keeps the post from being published.',
					'ashlar-blocks'
				) }
			</p>
			<div className="ashlar-settings__columns is-wide">
				{ Object.entries( labels ).map( ( [ name, label ] ) => (
					<Choice
						key={ name }
						label={ label }
						value={ checks[ name ] ?? 'warning' }
						options={ {
							warning: __( 'Warning', 'ashlar-blocks' ),
							error: __( 'Error', 'ashlar-blocks' ),
							off: __( 'Off', 'ashlar-blocks' ),
						} }
						onChange={ ( severity ) =>
							onChange( {
								checks: { ...checks, [ name ]: severity },
							} )
						}
					/>
				) ) }
			</div>
		</Section>
	);
}
