import { TextareaControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { CONTROL } from '../../common/controls/control-props';
import { Switch } from '../../common/controls/switch';
import { readHosts } from './host-names';
import { Section } from './section';
import type { SectionProps } from './types';

/** A sheet's address redirects to one of many hosts under the second. */
const GOOGLE_SHEETS = [ 'docs.google.com', '*.googleusercontent.com' ];

export function SourcesSection( { site, settings, onChange }: SectionProps ) {
	const hosts = settings.table_source_hosts;
	const [ text, setText ] = useState( hosts.join( '\n' ) );
	function change( typed: string ) {
		setText( typed );
		onChange( { table_source_hosts: readHosts( typed ) } );
	}

	const pattern = new RegExp(
		site.schema.table_source_hosts.items?.pattern ?? ''
	);
	const wrong = hosts.find( ( host ) => ! pattern.test( host ) );
	const invalid = wrong
		? sprintf(
				/* translators: %s: what was typed. */
				__(
					'“%s” is not a host’s name, such as data.example.com.',
					'ashlar-blocks'
				),
				wrong
			)
		: '';

	return (
		<Section title={ __( 'Table sources', 'ashlar-blocks' ) }>
			<p>
				{ __(
					'A table can keep itself current from a CSV file. Everyone who writes posts can have this site fetch files from the hosts that you allow here. The media library needs no entry.',
					'ashlar-blocks'
				) }
			</p>
			<Switch
				label={ __( 'Allow Google Sheets', 'ashlar-blocks' ) }
				checked={ GOOGLE_SHEETS.every( ( host ) =>
					hosts.includes( host )
				) }
				onChange={ ( isOn ) =>
					change(
						[
							...hosts.filter(
								( host ) => ! GOOGLE_SHEETS.includes( host )
							),
							...( isOn ? GOOGLE_SHEETS : [] ),
						].join( '\n' )
					)
				}
			/>
			<TextareaControl
				{ ...CONTROL }
				ref={ ( field ) => field?.setCustomValidity( invalid ) }
				dir="ltr"
				spellCheck={ false }
				aria-invalid={ !! invalid }
				label={ __( 'Allowed hosts', 'ashlar-blocks' ) }
				help={
					invalid ||
					__(
						'One to a line. *.example.com allows every host under that one. A host that an address redirects to has to be listed too.',
						'ashlar-blocks'
					)
				}
				value={ text }
				onChange={ change }
				onBlur={ () => setText( hosts.join( '\n' ) ) }
			/>
		</Section>
	);
}
