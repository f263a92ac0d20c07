import { speak } from '@wordpress/a11y';
import { store as editorStore } from '@wordpress/block-editor';
import { useRegistry } from '@wordpress/data';
import { useMemo, useSyncExternalStore } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { lockSaving } from '../../../common/editing/post-editor';
import type { Attributes } from '../attributes';
import { sorted } from '../editor/sort';
import { placeFile } from './place-file';
import { Queue } from './queue';
import { send } from './send';

type Registry = ReturnType< typeof useRegistry >;

/** By block. A queue outlives its component, which goes when the block is moved or the code editor opens. */
const queues = new Map< string, Queue >();

const warn = ( event: Event ) => event.preventDefault();

// While uploads run, publishing waits, leaving the page asks first, and removing the block ends them.
function guard( queue: Queue, clientId: string, registry: Registry ) {
	let stop: ( () => void ) | undefined;

	function checkBlock() {
		if (
			queue.isBusy &&
			! registry.select( editorStore ).getBlockAttributes( clientId )
		) {
			queue.remove();
			void registry
				.dispatch( noticesStore )
				.createInfoNotice(
					__(
						'The block is gone, so its uploads were canceled.',
						'ashlar-blocks'
					),
					{ type: 'snackbar' }
				);
		}
	}

	queue.subscribe( () => {
		if ( queue.isBusy === !! stop ) {
			return;
		}
		stop?.();
		stop = undefined;
		if ( queue.isBusy ) {
			const unsubscribe = registry.subscribe( checkBlock, editorStore );
			const listener = warn.bind( null );
			window.addEventListener( 'beforeunload', listener );
			stop = () => {
				unsubscribe();
				window.removeEventListener( 'beforeunload', listener );
			};
		}
		lockSaving( `ashlar-upload-${ clientId }`, queue.isBusy );
	} );
}

function createQueue( clientId: string, registry: Registry ): Queue {
	const orders = new Map< string, number >();
	const {
		updateBlockAttributes,
		__unstableMarkLastChangeAsPersistent: endStep,
	} = registry.dispatch( editorStore );

	const queue = new Queue( {
		send,
		onDone( { order, file, replaces }, listed ) {
			const attributes: Partial< Attributes > | null = registry
				.select( editorStore )
				.getBlockAttributes( clientId );
			const isLater = ( { url }: typeof listed ) =>
				( orders.get( url ) ?? -1 ) > order;
			if ( ! replaces ) {
				orders.set( listed.url, order );
			}
			// A step of its own, so that undoing it does not also undo what the author is typing.
			void endStep();
			void updateBlockAttributes( clientId, {
				files: sorted(
					placeFile( attributes?.files ?? [], listed, {
						replaces,
						isLater,
					} ),
					attributes?.sortBy
				),
			} );
			void endStep();
			/* translators: %s: a file's name. */
			const message = __( '%s uploaded.', 'ashlar-blocks' );
			speak( sprintf( message, file.name ) );
		},
		onFail: ( { file, reason } ) =>
			speak( `${ file.name }: ${ reason }`, 'assertive' ),
	} );
	guard( queue, clientId, registry );
	queues.set( clientId, queue );
	return queue;
}

export function useQueue( clientId: string ) {
	const registry = useRegistry();
	const queue = useMemo(
		() => queues.get( clientId ) ?? createQueue( clientId, registry ),
		[ clientId, registry ]
	);
	return {
		queue,
		uploads: useSyncExternalStore( queue.subscribe, () => queue.uploads ),
	};
}
