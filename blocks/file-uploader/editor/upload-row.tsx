import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { MouseEvent } from 'react';
import { keepFocusNear } from '../../../common/editing/keep-focus';
import { formatSize } from '../file-type';
import type { Queue, Upload } from '../upload/queue';

export function UploadRow( {
	upload,
	queue,
}: {
	upload: Upload;
	queue: Queue;
} ) {
	const { order, file, state, sent, reason } = upload;
	const amount = sprintf(
		/* translators: 1: how much has been sent, 2: the file's size. */
		__( '%1$s of %2$s', 'ashlar-blocks' ),
		formatSize( sent ),
		formatSize( file.size )
	);

	// The server can take long over an image's sizes.
	const progress =
		sent < file.size ? amount : __( 'Finishing…', 'ashlar-blocks' );

	const button = ( text: string, action: () => void ) => (
		<Button
			size="small"
			variant="secondary"
			aria-label={ `${ text }: ${ file.name }` }
			onClick={ ( event: MouseEvent ) => {
				keepFocusNear( event.currentTarget );
				action();
			} }
		>
			{ text }
		</Button>
	);

	return (
		<li className={ `ashlar-upload is-${ state }` }>
			<strong>{ file.name }</strong>
			<span>
				{ reason ??
					( state === 'waiting'
						? __( 'Waiting…', 'ashlar-blocks' )
						: progress ) }
			</span>
			{ state === 'failed' &&
				button( __( 'Retry', 'ashlar-blocks' ), () =>
					queue.retry( order )
				) }
			{ button(
				reason
					? __( 'Dismiss', 'ashlar-blocks' )
					: __( 'Cancel', 'ashlar-blocks' ),
				() => queue.remove( order )
			) }
			{ ! reason && (
				<progress
					aria-label={ file.name }
					aria-valuetext={ progress }
					max={ file.size }
					value={ sent }
				/>
			) }
		</li>
	);
}
