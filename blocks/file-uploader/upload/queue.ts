import { messageOf } from '../../../common/text/error-message';
import type { ListedFile } from '../attributes';

const AT_ONCE = 3;

export interface Upload {
	/** Rises in the order in which files were chosen. */
	readonly order: number;
	readonly file: File;
	/** The address of the listed file that it replaces. */
	readonly replaces?: string;
	/** `refused` was never sent, and cannot be retried. */
	readonly state: 'waiting' | 'sending' | 'failed' | 'refused';
	readonly sent: number;
	readonly reason?: string;
}

interface Options {
	send: (
		file: File,
		onProgress: ( fraction: number ) => void,
		signal: AbortSignal
	) => Promise< ListedFile >;
	onDone: ( upload: Upload, listed: ListedFile ) => void;
	onFail: ( upload: Upload ) => void;
}

/** The uploads of one block. They are not attributes: a file is stored only once it is whole. */
export class Queue {
	uploads: readonly Upload[] = [];
	private chosen = 0;
	private readonly running = new Map< number, AbortController >();
	private readonly listeners = new Set< () => void >();

	constructor( private readonly options: Options ) {}

	get isBusy(): boolean {
		return this.uploads.some(
			( { state } ) => state === 'waiting' || state === 'sending'
		);
	}

	subscribe = ( listener: () => void ) => {
		this.listeners.add( listener );
		return () => void this.listeners.delete( listener );
	};

	add(
		file: File,
		{ reason, replaces }: Pick< Upload, 'reason' | 'replaces' > = {}
	): void {
		const upload: Upload = {
			order: this.chosen++,
			file,
			replaces,
			reason,
			sent: 0,
			state: reason ? 'refused' : 'waiting',
		};
		this.set( [ ...this.uploads, upload ] );
		if ( reason ) {
			this.options.onFail( upload );
		}
	}

	retry( order: number ): void {
		this.change( order, { state: 'waiting', sent: 0, reason: undefined } );
	}

	// Cancels or dismisses one upload, or all.
	remove( order?: number ): void {
		const kept =
			order === undefined
				? []
				: this.uploads.filter( ( upload ) => upload.order !== order );
		for ( const [ running, controller ] of this.running ) {
			if ( running === ( order ?? running ) ) {
				controller.abort();
				this.running.delete( running );
			}
		}
		this.set( kept );
	}

	private change( order: number, change: Partial< Upload > ): void {
		this.set(
			this.uploads.map( ( upload ) =>
				upload.order === order ? { ...upload, ...change } : upload
			)
		);
	}

	private set( uploads: readonly Upload[] ): void {
		this.uploads = uploads;
		const next = uploads.find( ( { state } ) => state === 'waiting' );
		if ( next && this.running.size < AT_ONCE ) {
			void this.run( next );
		} else {
			this.listeners.forEach( ( listener ) => listener() );
		}
	}

	private async run( upload: Upload ): Promise< void > {
		const { order, file } = upload;
		const controller = new AbortController();
		this.running.set( order, controller );
		this.change( order, { state: 'sending' } );

		const result = await this.options
			.send(
				file,
				( fraction ) =>
					this.change( order, {
						sent: Math.round( fraction * file.size ),
					} ),
				controller.signal
			)
			.catch( messageOf );
		if ( controller.signal.aborted ) {
			return;
		}
		this.running.delete( order );
		if ( typeof result === 'string' ) {
			this.change( order, { state: 'failed', reason: result } );
			this.options.onFail( { ...upload, reason: result } );
		} else {
			// In this order, so that the post is not free to be published without the file.
			this.options.onDone( upload, result );
			this.remove( order );
		}
	}
}
