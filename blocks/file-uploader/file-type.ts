import { config } from '../../common/config/config';
import { localeOf } from '../../common/text/locale';

declare global {
	interface AshlarConfig {
		/** See blocks/file-uploader/server/FilesBlock.php. */
		files: {
			canUpload: boolean;
			endpoint: string;
			maxBytes: number;
			/** The MIME type and group of each extension that this user may upload. */
			types: Record< string, [ string, string ] >;
			/** What a file of each group is called. `%s` is its extension. */
			labels: Record< string, string >;
		};
	}
}

export const extensionOf = ( name: string ): string =>
	/\.([a-z0-9]{1,8})$/i.exec( name )?.[ 1 ]?.toUpperCase() ?? '';

export const withoutExtension = ( name: string ): string =>
	name.replace( /(?<=.)\.[a-z0-9]{1,8}$/i, '' );

export function fileName( url: string ): string {
	const name = url.split( /[?#]/ )[ 0 ]?.split( '/' ).at( -1 ) ?? '';
	try {
		return decodeURIComponent( name );
	} catch {
		return name;
	}
}

export const groupOf = ( extension: string ): string =>
	config( 'files' )?.types[ extension ]?.[ 1 ] ?? 'other';

/**
 * The extensions that a block takes, and their MIME types.
 *
 * @param allowed The block's groups and MIME types.
 */
export const allowedExtensions = ( allowed: string[] ): Map< string, string > =>
	new Map(
		Object.entries( config( 'files' )?.types ?? {} )
			.filter(
				( [ , type ] ) =>
					! allowed.length ||
					type.some( ( name ) => allowed.includes( name ) )
			)
			.map( ( [ extension, [ mime ] ] ) => [ extension, mime ] )
	);

// The server says 0 for a size that it does not know.
export const savedSize = ( bytes?: number ): string | undefined =>
	bytes ? String( bytes ) : undefined;

// As WordPress writes sizes: in steps of 1024.
export function formatSize( bytes: number ): string {
	const step = Math.min( 3, Math.floor( Math.log2( bytes || 1 ) / 10 ) );
	const amount = ( bytes / 1024 ** step ).toLocaleString( localeOf(), {
		maximumFractionDigits: step > 1 ? 1 : 0,
	} );
	return `${ amount } ${ [ 'B', 'KB', 'MB', 'GB' ][ step ] }`;
}

export const describe = ( extension: string, bytes: number ): string =>
	[
		config( 'files' )?.labels[ groupOf( extension ) ]?.replace(
			'%s',
			extension
		),
		bytes > 0 && formatSize( bytes ),
	]
		.filter( Boolean )
		.join( ' · ' );
