import { speak } from '@wordpress/a11y';
import {
	Button,
	Notice,
	Placeholder as Frame,
	TextControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FormEvent } from 'react';
import { FIELD } from '../../../common/controls/control-props';
import { switchesFor } from '../../../common/controls/switch';
import type { Attributes } from '../attributes';
import { pad, toRows } from '../grid/grid';
import { MAX_CELLS } from '../grid/shape';
import { tableIcon } from '../icons';
import { FilePicker } from '../../../common/import/file-picker';
import { ENDINGS } from '../import/endings';
import { tooManyCells } from '../messages';
import type { TableEditor } from './use-table-editor';

interface Props {
	attributes: Attributes;
	editor: TableEditor;
	onImport: ( file: File ) => void;
	onLink: () => void;
}

export function Placeholder( { attributes, editor, onImport, onLink }: Props ) {
	const [ size, setSize ] = useState( { rows: '3', columns: '3' } );
	const [ parts, setParts ] = useState( {
		hasCaption: attributes.hasCaption,
		hasColumnHeaders: true,
		hasRowHeaders: attributes.hasRowHeaders,
		hasFooter: attributes.hasFooter,
	} );
	const [ error, setError ] = useState( '' );
	const toggle = switchesFor( parts, ( change ) =>
		setParts( { ...parts, ...change } )
	);

	function create( event: FormEvent ) {
		event.preventDefault();
		const [ rows, columns ] = [
			Number( size.rows ),
			Number( size.columns ),
		];
		if ( rows * columns > MAX_CELLS ) {
			setError( tooManyCells() );
			return;
		}
		editor.commit( {
			...parts,
			rows: toRows( pad( [], rows, columns ) ),
			headerRows: 1,
			footerRows: 1,
		} );
		editor.select( { anchor: { row: 0, column: 0 } }, 'start' );
		speak( __( 'Table created.', 'ashlar-blocks' ) );
	}

	const count = ( key: keyof typeof size, label: string ) => (
		<TextControl
			{ ...FIELD }
			type="number"
			required
			min={ 1 }
			label={ label }
			value={ size[ key ] }
			onChange={ ( value ) => setSize( { ...size, [ key ]: value } ) }
		/>
	);

	return (
		<Frame
			icon={ tableIcon }
			label={ __( 'Accessible Table', 'ashlar-blocks' ) }
			instructions={ __(
				'Start with empty cells, paste from a spreadsheet, or drop a CSV or XLSX file.',
				'ashlar-blocks'
			) }
		>
			<form className="ashlar-table-form" onSubmit={ create }>
				{ count( 'rows', __( 'Rows', 'ashlar-blocks' ) ) }
				{ count( 'columns', __( 'Columns', 'ashlar-blocks' ) ) }
				{ toggle( 'hasCaption', __( 'Caption', 'ashlar-blocks' ) ) }
				{ toggle(
					'hasColumnHeaders',
					__( 'Column headers', 'ashlar-blocks' )
				) }
				{ toggle( 'hasFooter', __( 'Footer', 'ashlar-blocks' ) ) }
				{ toggle(
					'hasRowHeaders',
					__( 'Row headers', 'ashlar-blocks' )
				) }
				{ error && (
					<Notice status="error" isDismissible={ false }>
						{ error }
					</Notice>
				) }
				<div className="ashlar-table-form__actions">
					<Button
						__next40pxDefaultSize
						variant="primary"
						type="submit"
					>
						{ __( 'Create table', 'ashlar-blocks' ) }
					</Button>
					<FilePicker accept={ ENDINGS } onPick={ onImport }>
						{ ( open ) => (
							<Button
								__next40pxDefaultSize
								variant="secondary"
								onClick={ open }
							>
								{ __( 'Import a file', 'ashlar-blocks' ) }
							</Button>
						) }
					</FilePicker>
					<Button
						__next40pxDefaultSize
						variant="secondary"
						onClick={ onLink }
					>
						{ __( 'Link to a source', 'ashlar-blocks' ) }
					</Button>
				</div>
			</form>
		</Frame>
	);
}
