import { CheckboxControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { CONTROL } from '../../common/controls/control-props';
import { Section } from './section';
import type { SectionProps } from './types';

export function BlocksSection( {
	site,
	settings: { hidden_blocks: hidden },
	onChange,
}: SectionProps ) {
	const list = ( ours: boolean ) => (
		<div className="ashlar-settings__columns">
			{ Object.entries( site.blocks )
				.filter( ( [ name ] ) => name.startsWith( 'ashlar/' ) === ours )
				.sort( ( a, b ) => a[ 1 ].localeCompare( b[ 1 ] ) )
				.map( ( [ name, title ] ) => (
					<CheckboxControl
						{ ...CONTROL }
						key={ name }
						label={ title }
						checked={ ! hidden.includes( name ) }
						onChange={ ( isShown ) =>
							onChange( {
								hidden_blocks: isShown
									? hidden.filter(
											( other ) => other !== name
										)
									: [ ...hidden, name ],
							} )
						}
					/>
				) ) }
		</div>
	);

	return (
		<Section title={ __( 'Blocks in the inserter', 'ashlar-blocks' ) }>
			<p>
				{ __(
					'Clear a block to hide it. Content that already has it still opens and shows.',
					'ashlar-blocks'
				) }
			</p>
			{ list( true ) }
			<details>
				<summary>
					{ __(
						'Blocks from WordPress and other plugins',
						'ashlar-blocks'
					) }
				</summary>
				{ list( false ) }
			</details>
		</Section>
	);
}
