<?php
/**
 * Why a source gave no table.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

/**
 * It is stored as a code, and worded for whoever reads it later.
 */
final class Failure extends \RuntimeException {

	/**
	 * Describes a failure.
	 *
	 * @param string $cause  Its code. Those that the browser's reader has too are the same there.
	 * @param string $detail What the message names, as plain text.
	 */
	public function __construct( public readonly string $cause, public readonly string $detail = '' ) {
		parent::__construct( $cause );
	}

	/**
	 * Says what happened and what to do, as plain text.
	 */
	public function reason(): string {
		$message = match ( $this->cause ) {
			'address' => __( 'This is not a web address. It has to start with https:// or http://, and have no user name or password.', 'ashlar-blocks' ),
			/* translators: %s: a host's name. */
			'host' => __( '%s is not among the allowed hosts. An administrator can add it under Settings → Ashlar Blocks.', 'ashlar-blocks' ),
			/* translators: %s: a host's name. */
			'redirect' => __( 'The address leads on to %s, which is not among the allowed hosts. If that is a login page, make the file public. Otherwise an administrator can add the host under Settings → Ashlar Blocks.', 'ashlar-blocks' ),
			'loop' => __( 'The address redirects too often, or to something that is not a web address.', 'ashlar-blocks' ),
			/* translators: %s: a host's name. */
			'unsafe' => __( '%s cannot be found, or is in a private network, from which WordPress fetches nothing.', 'ashlar-blocks' ),
			/* translators: %s: the error of the connection. */
			'connection' => __( 'The server did not answer properly: %s', 'ashlar-blocks' ),
			/* translators: %s: an HTTP status code. */
			'login' => __( 'The server asks for a login (status %s). Use an address that anyone can open.', 'ashlar-blocks' ),
			/* translators: %s: an HTTP status code. */
			'status' => __( 'The server answered with status %s, and not with the file. Check the address, or try again later.', 'ashlar-blocks' ),
			'page' => __( 'The answer is a web page or a message, such as a login page, and not a CSV file. Use the address of the file itself, which anyone must be able to open.', 'ashlar-blocks' ),
			'missing' => __( 'The file is no longer in the media library, or cannot be read there.', 'ashlar-blocks' ),
			'forbidden' => __( 'The file is not in the media library, or you or the post’s author may not read it.', 'ashlar-blocks' ),
			'binary' => __( 'This is not a CSV or TSV file. Save it as one and try again.', 'ashlar-blocks' ),
			'empty' => __( 'The file is empty, or has only one row.', 'ashlar-blocks' ),
			'too-large' => __( 'The file is larger than 2 MB. Use one with only the cells that you need.', 'ashlar-blocks' ),
			'too-many-cells' => __( 'The file has more than 50,000 cells. Split the data into several tables.', 'ashlar-blocks' ),
			/* translators: %s: a line of the file. */
			'open-quote' => __( 'A quotation mark in line %s of the file is not closed properly. Mend that line.', 'ashlar-blocks' ),
			/* translators: %s: an encoding, such as UTF-8. */
			'encoding' => __( 'The file is not in the encoding %s. Save it in that, or link it with another encoding.', 'ashlar-blocks' ),
			'separator' => __( 'The separator does not split the file into its columns. Save the file as before, or link it with another separator.', 'ashlar-blocks' ),
			'title' => __( 'The file does not start with a title line, so its first row would be lost. Link it without one.', 'ashlar-blocks' ),
			'lines-above' => __( 'The file has new lines above its header. Remove them, or link it again.', 'ashlar-blocks' ),
			default => __( 'The server ran out of time, memory or space while it read the file. Try again, or use a smaller one.', 'ashlar-blocks' ),
		};
		return sprintf( $message, $this->detail );
	}
}
