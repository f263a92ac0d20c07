import { FormFileUpload } from '@wordpress/components';
import type { ReactElement } from 'react';

interface Props {
	onPick: ( file: File ) => void;
	/** Draws the button, given what opens the picker. */
	children: ( open: () => void ) => ReactElement;
}

export function FilePicker( { onPick, children }: Props ) {
	return (
		<FormFileUpload
			accept=".csv,.tsv,.tab,.txt,.xlsx,.xlsm,.xls,.ods"
			render={ ( { openFileDialog } ) => children( openFileDialog ) }
			onChange={ ( { target } ) => {
				const file = target.files?.[ 0 ];
				// Otherwise choosing the same file again would be no change.
				target.value = '';
				if ( file ) {
					onPick( file );
				}
			} }
		/>
	);
}
