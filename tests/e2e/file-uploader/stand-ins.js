import { readFileSync } from 'node:fs';

export const FILES = 'ashlar/file-uploader';

// A picture that is over core's threshold of 2,560 px, unless a width is given.
export async function photo( site, width = 3000 ) {
	const data = await site.php(
		`$image = imagecreatetruecolor( $args[0], 200 );
		imagefilledellipse( $image, 300, 100, 500, 150, 0xcc6633 );
		ob_start();
		imagejpeg( $image, null, 100 );
		return base64_encode( ob_get_clean() );`,
		[ width ]
	);
	return {
		name: `photo${ Date.now() }.jpg`,
		mimeType: 'image/jpeg',
		buffer: Buffer.from( data, 'base64' ),
	};
}

// Puts a file in the library. `url` is the uploaded file, and `copy` what core names instead.
export const store = ( site, { name, mimeType, buffer }, parent = 0 ) =>
	site.php(
		`require_once ABSPATH . 'wp-admin/includes/admin.php';
		$upload = wp_upload_bits( $args['name'], null, base64_decode( $args['data'] ) );
		$id = wp_insert_attachment( array( 'post_title' => $args['name'], 'post_mime_type' => $args['mimeType'] ), $upload['file'], $args['parent'] );
		$data = wp_generate_attachment_metadata( $id, $upload['file'] );
		wp_update_attachment_metadata( $id, $data );
		return array( 'id' => (string) $id, 'url' => $upload['url'], 'path' => $upload['file'], 'copy' => wp_get_attachment_url( $id ), 'copySize' => (string) $data['filesize'] );`,
		{ name, mimeType, parent, data: buffer.toString( 'base64' ) }
	);

export const bytesOf = ( { path } ) => readFileSync( path ).length;

// Keeps uploads behind a stream wrapper, as S3 Uploads does, and counts what is asked of it.
export const BUCKET = `class Bucket {
	public static $calls = 0;
	public $context;
	public function url_stat( $path ) {
		++self::$calls;
		$file = substr( $path, strlen( 'bucket://' ) );
		return file_exists( $file ) ? stat( $file ) : false;
	}
}
stream_wrapper_register( 'bucket', 'Bucket' );
add_filter( 'upload_dir', fn ( $dir ) => array( 'basedir' => "bucket://{$dir['basedir']}", 'path' => "bucket://{$dir['path']}" ) + $dir );`;

// Serves attachments from another host, as WP Offload Media does.
export const CDN = `add_filter( 'wp_get_attachment_url', fn ( $url ) => 'https://cdn.example/' . basename( $url ) );`;
