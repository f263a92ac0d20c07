import { speak } from '@wordpress/a11y';
import { MediaUpload, MediaUploadCheck } from '@wordpress/block-editor';
import { Modal } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { messageOf } from '../../../common/text/error-message';
import { siteLocale } from '../editor/site-locale';
import type { TableEditor } from '../editor/use-table-editor';
import { TooManyCells } from '../grid/shape';
import { ImportDialog, type Confirmation } from '../import/import-dialog';
import { tooManyCells } from '../messages';
import { toAddress } from './address';
import { askFile, askRefresh } from './api';
import { link } from './link';
import { SourceForm } from './source-form';
import type { Source } from './types';

const TYPES = [ 'text/csv', 'text/tab-separated-values', 'text/plain' ];

interface Props {
	editor: TableEditor;
	onClose: () => void;
}

// Asks for a source, shows the import's preview of it, and links the table.
export function LinkDialog( { editor, onClose }: Props ) {
	const [ address, setAddress ] = useState( () =>
		String( editor.getAttributes().source?.url ?? '' ).replaceAll(
			'&amp;',
			'&'
		)
	);
	const [ step, setStep ] = useState< 'form' | 'library' | 'busy' >( 'form' );
	const [ error, setError ] = useState( '' );
	const [ found, setFound ] = useState< { place: Source; file: File } >();
	const isOpenRef = useRef( false );
	useEffect( () => {
		isOpenRef.current = true;
		return () => void ( isOpenRef.current = false );
	}, [] );

	async function preview( place: Source, name: string ) {
		setStep( 'busy' );
		setError( '' );
		try {
			setFound( { place, file: await askFile( place, name ) } );
		} catch ( failure ) {
			setError( messageOf( failure ) );
		}
		setStep( 'form' );
	}

	// The cells are the server's, so that a file which it cannot keep current is never linked.
	const confirm: Confirmation[ 'run' ] = async ( table, choices ) => {
		const { encoding, separator, hasTitle } = choices;
		const source = {
			...found?.place,
			encoding,
			separator,
			hasTitle: hasTitle || undefined,
		};
		const { copy, failure } = await askRefresh( source );
		if ( failure || ! copy ) {
			throw new Error( failure );
		}
		if ( ! isOpenRef.current ) {
			return;
		}
		try {
			const before = editor.getAttributes();
			editor.commit( link( before, source, copy, table, siteLocale() ) );
		} catch ( cause ) {
			throw cause instanceof TooManyCells
				? new Error( tooManyCells() )
				: cause;
		}
		onClose();
		editor.select( { anchor: { row: 0, column: 0 } }, 'end' );
		speak( __( 'Table linked.', 'ashlar-blocks' ) );
	};

	if ( found ) {
		return (
			<ImportDialog
				file={ found.file }
				isReplacing={ editor.shape.width > 0 }
				onClose={ onClose }
				confirmation={ {
					title: sprintf(
						/* translators: %s: a file's name, or a host's. */
						__( 'Link to %s', 'ashlar-blocks' ),
						found.file.name
					),
					label: __( 'Link table', 'ashlar-blocks' ),
					run: confirm,
				} }
			/>
		);
	}

	// The library is a dialog too, so this one gives way to it.
	const form = ( openLibrary?: () => void ) => (
		<>
			{ step !== 'library' && (
				<Modal
					size="medium"
					title={ __( 'Link to a source', 'ashlar-blocks' ) }
					onRequestClose={ onClose }
				>
					<SourceForm
						{ ...{ address, error, onClose } }
						isBusy={ step === 'busy' }
						onType={ setAddress }
						onSubmit={ () => {
							const url = toAddress( address );
							void preview(
								{ url },
								url.split( '/' )[ 2 ] ?? ''
							);
						} }
						onLibrary={
							openLibrary &&
							( () => {
								setStep( 'library' );
								openLibrary();
							} )
						}
					/>
				</Modal>
			) }
		</>
	);
	return (
		<MediaUploadCheck fallback={ form() }>
			<MediaUpload
				allowedTypes={ TYPES }
				onClose={ () =>
					setStep( ( now ) => ( now === 'library' ? 'form' : now ) )
				}
				onSelect={ ( chosen ) => {
					const [ media ] = [ chosen ].flat();
					void preview(
						{ attachment: media?.id },
						media?.url
							?.split( /[?#]/ )[ 0 ]
							?.split( '/' )
							.at( -1 ) ?? ''
					);
				} }
				render={ ( { open } ) => form( open ) }
			/>
		</MediaUploadCheck>
	);
}
