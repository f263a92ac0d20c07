import { useDispatch } from '@wordpress/data';
import { store as noticesStore } from '@wordpress/notices';

/** Gives a function that shows and announces an error, which stays until it is dismissed. */
export function useErrorNotice() {
	const { createErrorNotice } = useDispatch( noticesStore );
	return ( message: string ) =>
		// The id keeps a repeated error from piling up.
		void createErrorNotice( message, {
			id: message,
			type: 'snackbar',
			explicitDismiss: true,
		} );
}
