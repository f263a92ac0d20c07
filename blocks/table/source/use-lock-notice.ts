import { useDispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';

/** Gives a function that says why a source's cell has not changed. */
export function useLockNotice() {
	const { createInfoNotice } = useDispatch( noticesStore );
	return () =>
		void createInfoNotice(
			__(
				'These cells come from the table’s source. Change them there, or unlink the table.',
				'ashlar-blocks'
			),
			{ id: 'ashlar-table-locked', type: 'snackbar' }
		);
}
