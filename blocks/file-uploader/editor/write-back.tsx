import { speak } from '@wordpress/a11y';
import { Button, TextareaControl } from '@wordpress/components';
import { store as coreStore, type Attachment } from '@wordpress/core-data';
import { useDispatch, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { CONTROL } from '../../../common/controls/control-props';
import { SettingsPanel } from '../../../common/controls/settings-panel';
import { messageOf } from '../../../common/text/error-message';
import { withoutFootnotes } from '../../../common/text/footnotes';
import { toPlainText } from '../../../common/text/plain-text';
import { escapeText } from '../../../common/text/rich-text';
import type { ListedFile } from '../attributes';

// Copies what the list says of a file to its attachment, for a user who may edit that.
export function WriteBack( { file }: { file: ListedFile } ) {
	const id = Number( file.id );
	const attachment = useSelect(
		( select ) =>
			select( coreStore ).canUser( 'update', {
				kind: 'postType',
				name: 'attachment',
				id,
			} )
				? select( coreStore ).getEntityRecord< Attachment >(
						'postType',
						'attachment',
						id
					)
				: undefined,
		[ id ]
	);
	const { saveEntityRecord } = useDispatch( coreStore );
	const [ alt, setAlt ] = useState< string >();
	const [ outcome, setOutcome ] = useState( '' );
	if ( ! attachment ) {
		return null;
	}

	async function save() {
		const record = {
			id,
			title: escapeText( toPlainText( file.name ) ),
			caption: withoutFootnotes( file.description ),
			alt_text: alt,
		};
		const message = await saveEntityRecord(
			'postType',
			'attachment',
			record,
			{ throwOnError: true }
		).then(
			() => __( 'Saved to the media library.', 'ashlar-blocks' ),
			messageOf
		);
		setOutcome( message );
		speak( message );
	}

	return (
		<SettingsPanel title={ __( 'Selected file', 'ashlar-blocks' ) }>
			{ attachment.media_type === 'image' && (
				<TextareaControl
					{ ...CONTROL }
					rows={ 2 }
					label={ __( 'Alternative text', 'ashlar-blocks' ) }
					value={ alt ?? attachment.alt_text }
					onChange={ setAlt }
				/>
			) }
			<Button __next40pxDefaultSize variant="secondary" onClick={ save }>
				{ __( 'Save to the media library', 'ashlar-blocks' ) }
			</Button>
			<p>
				{ outcome ||
					__(
						'The name becomes the file’s title there, and the description its caption.',
						'ashlar-blocks'
					) }
			</p>
		</SettingsPanel>
	);
}
