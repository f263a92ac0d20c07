import { FormFileUpload } from '@wordpress/components';
import type { ReactElement } from 'react';

interface Props {
	/** The endings of the files to offer. */
	accept: string;
	onPick: ( file: File ) => void;
	/** Draws the button, given what opens the picker. */
	children: ( open: () => void ) => ReactElement;
}

export function FilePicker( { accept, onPick, children }: Props ) {
	return (
		<FormFileUpload
			accept={ accept }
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
